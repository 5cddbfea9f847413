/** Changes to a text. What no splice covers cannot change. */
import type { Span } from "../document";
import { lineStart, nextLine, skip } from "../syntax/lines";

export interface Splice extends Span {
  /** With `\n` for whatever ends a line in the file. */
  readonly text: string;
  /** Among insertions at one place, the deepest goes first, since it continues what stands before it. */
  readonly depth?: number;
}

/** In the order of the text, with no overlaps, and with the text's own line ends. */
function arranged(text: string, splices: readonly Splice[]): Splice[] {
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
  const depthOf = ({ depth = Number.MAX_SAFE_INTEGER }: Splice) => depth;
  let at = 0;
  return splices
    .toSorted((a, b) => a.start - b.start || depthOf(b) - depthOf(a))
    .map((splice) => ({
      start: Math.max(at, splice.start),
      end: (at = Math.max(at, splice.end)),
      text: splice.text.replace(/\r?\n/g, lineEnd),
    }));
}

export function applySplices(text: string, splices: readonly Splice[]): string {
  let [edited, at] = ["", 0];
  for (const splice of arranged(text, splices)) {
    edited += text.slice(at, splice.start) + splice.text;
    at = splice.end;
  }
  return edited + text.slice(at);
}

/** Where ascending offsets are once the splices are applied. `undefined` for one that a splice covers. */
export function moveOffsets(
  text: string,
  splices: readonly Splice[],
  offsets: readonly number[],
): (number | undefined)[] {
  const all = arranged(text, splices);
  let [next, shift] = [0, 0];
  return offsets.map((offset) => {
    for (let splice; (splice = all[next]) && splice.end <= offset; next++)
      shift += splice.text.length - (splice.end - splice.start);
    return (all[next]?.start ?? Infinity) <= offset ? undefined : offset + shift;
  });
}

export const insert = (at: number, text: string, depth?: number): Splice => ({
  start: at,
  end: at,
  text,
  depth,
});

export const overwrite = ({ start, end }: Span, text: string): Splice => ({ start, end, text });

const BLANKS = /[ \t]*/y;

export function indentAt(text: string, offset: number): string {
  const start = lineStart(text, offset);
  return text.slice(start, skip(text, start, BLANKS));
}

/** One step of indentation, as the file has it. */
export const indentUnit = (text: string): string => /^[ \t]+(?=[^\s#/*])/m.exec(text)?.[0] ?? "  ";

/** Whole lines, at the start of a line or the end of the text. A missing final line end stays missing. */
export function insertLines(text: string, at: number, lines: readonly string[], depth?: number): Splice {
  const isOpen = at > 0 && text[at - 1] !== "\n";
  return insert(at, lines.map((line) => (isOpen ? `\n${line}` : `${line}\n`)).join(""), depth);
}

/** Removes a span, with its line if nothing else is on it. A comment beside it stays. */
export function cut(text: string, { start, end }: Span): Splice {
  let before = start;
  while (text[before - 1] === " " || text[before - 1] === "\t") before--;
  const after = skip(text, end, BLANKS);
  const endsLine = after === text.length || text[after] === "\n" || text[after] === "\r";
  if (!endsLine) return { start, end: after, text: "" };
  const isAlone = before === 0 || text[before - 1] === "\n";
  return { start: before, end: isAlone ? nextLine(text, after) : after, text: "" };
}
