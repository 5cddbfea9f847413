import { characters, displayWidth } from "./width";

// Japanese and Chinese typesetting never starts a line with one of these.
const CLOSING_MARK = /^[、。，．：；！？）」』】ー]/;

/** Breaks text into lines of at most `width` cells. Its own line breaks and indentation are kept. */
export function wrap(text: string, width: number): string[] {
  return text.split("\n").flatMap((paragraph) => {
    if (displayWidth(paragraph) <= width) return paragraph.trimEnd();
    const indent = /^ */.exec(paragraph)?.[0].slice(0, width >> 1) ?? "";
    return fill(breakable(paragraph.trim()), width - indent.length).map((line) => indent + line);
  });
}

/** Packs pieces into lines. A piece brings its own trailing space, and is cut only if no line could hold it. */
export function fill(pieces: readonly string[], width: number): string[] {
  const lines: string[] = [];
  let line = "";
  let used = 0;
  const add = (piece: string) => {
    if (used > 0 && used + displayWidth(piece.trimEnd()) > width) {
      lines.push(line.trimEnd());
      [line, used] = ["", 0];
    }
    if (used === 0 && piece === " ") return;
    line += piece;
    used += displayWidth(piece);
  };
  const place = (piece: string): void => {
    if (displayWidth(piece.trimEnd()) <= width) {
      add(piece);
      return;
    }
    const parts = breakable(piece);
    if (parts.length > 1) parts.forEach(place);
    else characters(piece).forEach(add);
  };
  pieces.forEach(place);
  return [...lines, line.trimEnd()];
}

/** Text may break after a space, and on either side of a wide character. */
function breakable(text: string): string[] {
  const pieces: string[] = [];
  let mayBreak = true;
  for (const character of characters(text)) {
    const isWide = displayWidth(character) > 1;
    const breaks = (mayBreak || isWide) && character !== " " && !CLOSING_MARK.test(character);
    pieces.push((breaks ? "" : (pieces.pop() ?? "")) + character);
    mayBreak = isWide || character === " ";
  }
  return pieces;
}
