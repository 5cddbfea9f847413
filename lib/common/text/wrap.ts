import { characters, displayWidth } from "./width";

/**
 * Breaks text into lines of `width` cells, keeping its own line breaks and indentation. A word is never cut, since
 * it may be a URL, a path or a name that the reader will copy: one that is too long overflows.
 */
export function wrap(text: string, width: number): string[] {
  return text.split("\n").flatMap((paragraph) => {
    if (displayWidth(paragraph) <= width) return paragraph.trimEnd();
    const indent = /^ */.exec(paragraph)?.[0].slice(0, width >> 1) ?? "";
    return fill(breakable(paragraph.trim()), width - indent.length).map((line) => indent + line);
  });
}

/** Packs pieces into lines. A piece brings its own trailing space, and is taken apart only if no line could hold it. */
export function fill(pieces: readonly string[], width: number): string[] {
  const lines: string[] = [];
  let line = "";
  let used = 0;
  const fits = (piece: string, after = 0) => after + displayWidth(piece.trimEnd()) <= width;
  for (const piece of pieces.flatMap((whole) => (fits(whole) ? whole : breakable(whole)))) {
    if (used > 0 && !fits(piece, used)) {
      lines.push(line.trimEnd());
      [line, used] = ["", 0];
    }
    if (used === 0 && piece === " ") continue;
    line += piece;
    used += displayWidth(piece);
  }
  return [...lines, line.trimEnd()];
}

/** Cuts text wherever a line may break: after a space, and inside the scripts that are written without spaces. */
function breakable(text: string): string[] {
  return text.split(/(?<= )(?! )/).flatMap((word) => {
    if (!/[^ -~]/.test(word)) return word;
    // A URL or a path stays whole up to the next punctuation mark, whatever its script.
    return word
      .split(/((?:[a-z][a-z\d+.-]{0,20}:\/|^[~.]*)\/[^、。，；！？）」』】]*[、。，；！？）」』】 ]*)/i)
      .flatMap((part, index) => (index % 2 ? part : besideWideCharacters(part).flatMap(dictionaryWords)));
  });
}

function besideWideCharacters(text: string): string[] {
  const pieces: string[] = [];
  let followsWide = false;
  for (const character of characters(text)) {
    const isWide = displayWidth(character.replace(/(?<=^.).*/su, "")) > 1;
    // Japanese and Chinese typesetting never starts a line with a closing mark.
    const breaks = (followsWide || isWide) && !/^[ 、。，．：；！？）」』】ー]/.test(character);
    pieces.push((breaks ? "" : (pieces.pop() ?? "")) + character);
    followsWide = isWide;
  }
  return pieces;
}

/** Thai, Lao, Burmese and Khmer break between words, which only a dictionary can find. */
function dictionaryWords(text: string): string[] {
  const unspaced = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/;
  if (!unspaced.test(text)) return [text];
  const pieces: string[] = [];
  for (const { segment } of new Intl.Segmenter(undefined, { granularity: "word" }).segment(text))
    pieces.push((unspaced.test(segment) ? "" : (pieces.pop() ?? "")) + segment);
  return pieces;
}
