/** Finds a secret in text by the name before it, however the sign, dash or quote between them was typed. */
import { MASK } from "../../common/escape";
import { bareName, isOpen, type Vocabulary } from "../../model/secrets";
import { dashIn } from "../diagnostics/hints";

const LONGEST_NAME = 64;

/** A pattern for the secrets' names of more than one letter, in any spelling. It fits nothing if there are none. */
function namePattern({ secret }: Vocabulary): string {
  const names = [...secret].filter((name) => name.length > 1).sort((a, b) => b.length - a.length);
  const spell = (name: string) =>
    Array.from(name, (letter) => letter.replace(/[$(-+.?[-^{-}]/, "\\$&")).join("[-_]?");
  return names.map(spell).join("|") || "[]";
}

/**
 * Where the text after a secret's name starts, in one word or in a line of a file. It is the length of the text
 * if the name ends it. A group's or a variable's prefix may stand before the name.
 */
export function secretStart(text: string, vocabulary: Vocabulary, isLine = false): number | undefined {
  for (const { 0: name, index } of text.matchAll(new RegExp(namePattern(vocabulary), "giu"))) {
    const end = index + name.length;
    const [before, after] = [
      text.slice(Math.max(0, index - LONGEST_NAME), index),
      text.slice(end, end + LONGEST_NAME),
    ];
    const [head = "", tail = ""] = [/[\w-]*$/.exec(before)?.[0], /^[\w-]*/.exec(after)?.[0]];
    // `--token-file` and `monkey` may be the names of other things.
    if (isOpen(head + name + tail, vocabulary) || isOpen(name + tail, vocabulary)) continue;

    const sign = /^["'’”]?\s*[=:]\s*/.exec(after)?.[0];
    if (sign) return end + sign.length;
    const isOption = new RegExp(`((^|[\\s"'‘“])${dashIn(before)}|--)[\\w-]*$`, "u").test(before);
    const isAlone = !/[a-z./\\]$/i.test(before) && !vocabulary.open.has(bareName(name));
    const gap = /^[^\sa-zA-Z\d]?\s+|^["'’”]|^$/.exec(after)?.[0];
    if (gap !== undefined && (isOption || isAlone)) return end + gap.length;
    // A line that goes on to a sign of its own starts with a longer key, and not with a value that lost its sign.
    const isKey = isLine && /^[\s{,"']*$/.test(before) && !/^[\w.-]+["']?(\s+=|[=:]\s)/.test(after);
    // One or two more letters are a misspelling, as in `--tokens`.
    if ((isOption || isKey) && after.length > 2) return end + Number(/^\W/.test(after));
  }
  return undefined;
}

/** The text up to `start`. The rest goes whole, since nothing says where a mistyped secret ends. */
export const cutAt = (text: string, start = text.length): string =>
  start < text.length ? text.slice(0, start) + MASK : text;

/**
 * In a sentence, quotes hold the user's input. Outside them `token=x` shows a secret, but `token has expired` and
 * the placeholder `key=value` do not.
 */
export function maskAfterNames(sentence: string, vocabulary: Vocabulary): string {
  const name = `(?:${namePattern(vocabulary)})`;
  const label = `${name}(?:"?\\s*=\\s*|":\\s*|:(?=\\S))|(?:${name}:|${dashIn(sentence)}${name}) (?=\\S*\\d)`;
  return sentence.replace(
    new RegExp(`(?<!\\w)'(.*?)'(?!\\w)|(${label})(?!value\\b)(?:"[^"]*"|'[^']*'|\\S+)`, "giu"),
    (_, quoted: string | undefined, found: string) => {
      if (quoted === undefined) return found + MASK;
      // An escaped tab or line end, or a code point, parts a name from its value as a space does.
      const spaced = quoted.replace(/\\[nrt]|<U\+\w+>/g, (escape) => " ".repeat(escape.length));
      return `'${cutAt(quoted, secretStart(spaced, vocabulary) ?? secretStart(quoted, vocabulary))}'`;
    },
  );
}
