/** Which words of a line hold a secret, or may have been meant to. */
import { suggest } from "../../common/suggest";
import { bareName, isOpen, type Vocabulary } from "../../model/secrets";
import { dashIn, MOST_SUGGESTIONS } from "../diagnostics/hints";
import type { Occurrence, Parse } from "../state";
import { textAt } from "../words";
import { secretStart } from "./names";

/** By the position of a word: where its hidden part starts. */
export function hiddenInWords(parse: Parse, vocabulary: Vocabulary): Map<number, number> {
  const { words, frames, diagnostics } = parse;
  const takers = takersOf(parse);
  const commands = new Set(frames.map(({ position }) => position));
  const nearest = nearestIn(vocabulary);
  const hidden = new Map<number, number>();
  /** What the word before ended in. */
  let last: "name" | "secret" | undefined;

  const startIn = (word: string, position: number): number | undefined => {
    const taker = takers.get(position);
    const isOption = !!taker?.name && taker.position === position;
    const attached = taker?.textPosition === position ? taker.text : undefined;
    if (commands.has(position) || (isOption && attached === undefined)) return undefined;
    if (taker?.parameter?.field.secret) return word.length - (attached ?? word).length;
    if (position >= (diagnostics?.unreadFrom ?? Infinity)) return 0;
    if (last === "name" && !isOption && !/^(--[a-z-]+|-[a-z])(=|$)/.test(word)) return 0;
    // An unquoted secret with a space in it spills into words that nothing takes.
    if (last && !taker && !word.startsWith("-") && !nearest(word)) return 0;
    // A letter may be the start of a long name that lost a dash, as in `-password`.
    const from = isOption && taker.name.length > 2 ? taker.name.length : 0;
    const found = secretStart(word.slice(from), vocabulary);
    if (found !== undefined) return from + found;
    return (
      (isOption ? undefined : startAfterOption(word, !taker, vocabulary, nearest)) ??
      startAfterLetter(word, vocabulary)
    );
  };

  // The echo leaves out the words that were not read, but a line of a file would still show them.
  const end = words.expanded ? words.next : Math.min(words.next, (diagnostics?.unreadFrom ?? Infinity) + 1);
  for (let position = 0; position < end; position++) {
    const word = textAt(words, position);
    if (word === "--" && !takers.has(position)) continue;
    const start = startIn(word, position);
    if (start !== undefined && start < word.length) hidden.set(position, start);
    // `-token` may be `-t oken` to the scanner, and still have its value in the next word.
    const awaitsValue =
      /^\W?$/.test(word.slice(start)) ||
      (/^-\w/.test(word) && vocabulary.secret.has(bareName(word)) && !!start);
    last = start === undefined ? undefined : awaitsValue ? "name" : "secret";
  }
  return hidden;
}

function takersOf({ occurrences }: Parse): Map<number, Occurrence> {
  const takers = new Map<number, Occurrence>();
  for (const occurrence of occurrences) {
    const { position, textPosition, more = [] } = occurrence;
    // A later word of an argument's tuple has an occurrence of its own, which names no field.
    for (const at of [position, textPosition, ...more]) if (!takers.get(at)?.more) takers.set(at, occurrence);
  }
  return takers;
}

type Nearest = (name: string) => string | undefined;

function nearestIn({ open, secret }: Vocabulary): Nearest {
  const names = [...secret, ...open];
  let left = MOST_SUGGESTIONS;
  return (name) => (left-- > 0 ? suggest(bareName(name), names) : undefined);
}

/** A word in the form of an option hides its value if it may be a secret's name misspelt, or is like no name at all. */
function startAfterOption(
  word: string,
  isUnknown: boolean,
  vocabulary: Vocabulary,
  nearest: Nearest,
): number | undefined {
  const [label, dashes = "", name = ""] =
    new RegExp(`^\\s*(${dashIn(word)}+)([^\\s=:]+)[\\s=:]*`, "u").exec(word) ?? [];
  if (!label || isOpen(name, vocabulary)) return undefined;
  const meant = nearest(name);
  if (meant) return vocabulary.secret.has(meant) ? label.length : undefined;
  // In a cluster, a value may start after the first letter that is not plainly another option's.
  const at = name.split("").findIndex((letter) => !isOpen(letter, vocabulary));
  if (!isUnknown && !vocabulary.secret.has(name.charAt(at))) return undefined;
  const isCluster = dashes.length === 1 && vocabulary.secret.size > 0 && at >= 0 && at < name.length - 1;
  return isCluster ? word.indexOf(name) + at + 1 : label.length;
}

/** A secret's letter that lost its dash (`t`), or ran into the word before it (`80-t`, `80 -t x`). `my-tool` is neither. */
function startAfterLetter(word: string, { secret }: Vocabulary): number | undefined {
  const letters = [...secret].filter((name) => /^\w$/.test(name)).join("");
  const found = new RegExp(
    `(?<![a-zA-Z])[${letters}]$|(?<=[^a-zA-Z])-[a-z]?[${letters}](?=.{0,20}\\d)|\\s-[${letters}][\\s=]`,
  ).exec(word);
  return found ? found.index + found[0].length : undefined;
}
