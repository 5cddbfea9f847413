/** The masker's work, which a program with no secret never loads. */
import { MASK, visible } from "../../common/escape";
import type { Origin } from "../../common/issue";
import { isOpen, type Vocabulary } from "../../model/secrets";
import type { Parse } from "../state";
import { originAt, textAt } from "../words";
import type { Masker } from "./masker";
import { cutAt, maskAfterNames, secretStart } from "./names";
import { maskExcerpts, maskValues, secretValuesOf } from "./values";
import { hiddenInWords } from "./words";

/** One value or word of the user's, up to where a secret may start. */
export const maskInput = (text: string, vocabulary: Vocabulary): string =>
  cutAt(text, secretStart(text, vocabulary));

const placeOf = (origin?: Origin): string =>
  origin?.kind === "file"
    ? `${origin.line}:${origin.path}`
    : origin?.kind === "argv"
      ? `${origin.index}`
      : "";

export function withMasks({ wordAt, lineAt }: Masker, parse: Parse, vocabulary: Vocabulary): Masker {
  const { words, diagnostics } = parse;
  const values = secretValuesOf(parse);
  // By word or line: the ends of its words that are hidden.
  const hidden = new Map<string, string[]>();
  for (const origin of diagnostics?.concealed ?? []) hidden.set(placeOf(origin), []);
  for (const [position, start] of hiddenInWords(parse, vocabulary)) {
    const place = placeOf(originAt(words, position));
    const ends = hidden.get(place) ?? [];
    ends.push(textAt(words, position).slice(start));
    hidden.set(place, ends);
  }

  return {
    message(text, origin) {
      const line = (origin?.kind === "file" && lineAt(origin.path, origin.line)) || "";
      const guesses = [...(hidden.get(placeOf(origin)) ?? []), wordAfterName(line, vocabulary)];
      // Long input is quoted without its middle.
      const masked = text.includes("…")
        ? maskExcerpts(text, [...values, ...guesses])
        : maskValues(text, values);
      return maskAfterNames(guesses.reduce(maskGuess, masked), vocabulary);
    },
    wordAt(index) {
      const [word, [end = ""] = []] = [wordAt(index), hidden.get(`${index}`)];
      return maskValues(cutAt(word, word.endsWith(end) ? word.length - end.length : 0), values);
    },
    lineAt(path, line) {
      const text = hidden.has(placeOf({ kind: "file", path, line })) ? undefined : lineAt(path, line);
      return text && maskValues(cutAt(text, secretStart(text, vocabulary, true)), values);
    },
  };
}

function wordAfterName(line: string, vocabulary: Vocabulary): string {
  const start = secretStart(line, vocabulary, true) ?? line.length;
  const word =
    line
      .slice(start, start + 10_000)
      .split(/[\s"',{}[\]]/)
      .find((part) => /[^\W_]/.test(part)) ?? "";
  return isOpen(word, vocabulary) ? "" : word;
}

/** A guess may be a common word, so it is masked only at the end of a quotation. An option is quoted up to its `=`. */
function maskGuess(sentence: string, guess: string): string {
  return [guess, guess.replace(/=.*/s, "")].reduce((text, form) => {
    const opening = form.length < 3 ? "'" : "";
    return form ? text.replaceAll(`${opening}${visible(form)}'`, `${opening}${MASK}'`) : text;
  }, sentence);
}
