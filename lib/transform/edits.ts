/** Replaces parts of a text, and maps the result back to it. */
import type { Span } from "oxc-parser";

/** New text, or a span of the original, which is copied with the edits that lie inside it. */
export type Piece = string | Span;

export interface Edit extends Span {
  readonly pieces: readonly Piece[];
}

export const replace = ({ start, end }: Span, ...pieces: Piece[]): Edit => ({ start, end, pieces });
export const insert = (at: number, ...pieces: Piece[]): Edit => ({ start: at, end: at, pieces });

export interface Rewritten {
  readonly code: string;
  readonly map: {
    version: 3;
    sources: string[];
    sourcesContent: string[];
    names: string[];
    mappings: string;
  };
}

/** Text of the result, with the offset in the original that it starts at or, if it is new, stands for. */
type Chunk = [text: string, origin: number];

export function rewrite(path: string, text: string, edits: readonly Edit[]): Rewritten {
  const ordered = edits.toSorted((a, b) => a.start - b.start || a.end - b.end);

  /** One chunk for each word, so that columns are mapped too. */
  const copy = (start: number, end: number) =>
    Array.from(text.slice(start, end).matchAll(/\w+|[ \t]+|[^]/g), (word): Chunk => [
      word[0],
      start + word.index,
    ]);

  function render({ start, end }: Span, inside: readonly Edit[]): Chunk[] {
    const parts: Chunk[][] = [];
    let done = start;
    for (const edit of inside) {
      if (edit.start < done) continue;
      parts.push(copy(done, edit.start), ...edit.pieces.map((piece) => renderPiece(piece, edit.start)));
      done = edit.end;
    }
    return [...parts.flat(), ...copy(done, end)];
  }

  function renderPiece(piece: Piece, origin: number): Chunk[] {
    if (typeof piece === "string") return [[piece, origin]];
    return render(
      piece,
      ordered.filter(({ start, end }) => start > piece.start && end < piece.end),
    );
  }

  const chunks = render({ start: 0, end: text.length }, ordered);
  return {
    code: chunks.map(([part]) => part).join(""),
    map: {
      version: 3,
      sources: [path],
      sourcesContent: [text],
      names: [],
      mappings: mappingsOf(chunks, text),
    },
  };
}

/** Only a copied line end is ever a line end of the result: new text is written on one line. */
function mappingsOf(chunks: readonly Chunk[], original: string): string {
  const starts = [0, ...Array.from(original.matchAll(/\n/g), ({ index }) => index + 1)];
  const lines: string[][] = [[]];
  let [column, lastColumn, line, lastLine, lastOriginalColumn] = [0, 0, 0, 0, 0];
  for (const [text, origin] of chunks) {
    if (text === "\n") {
      lines.push([]);
      column = lastColumn = 0;
    } else if (text) {
      while (origin < (starts[line] as number)) line--;
      while (origin >= (starts[line + 1] ?? Infinity)) line++;
      const originalColumn = origin - (starts[line] as number);
      const steps = [column - lastColumn, 0, line - lastLine, originalColumn - lastOriginalColumn];
      lines.at(-1)?.push(steps.map(vlq).join(""));
      [lastColumn, lastLine, lastOriginalColumn] = [column, line, originalColumn];
      column += text.length;
    }
  }
  return lines.map((segments) => segments.join()).join(";");
}

const BASE_64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** Five bits to a digit, the lowest first. The sixth says that more follow, and the lowest of all is the sign. */
function vlq(number: number): string {
  const digits = (bits: number): string =>
    bits < 32 ? BASE_64.charAt(bits) : BASE_64.charAt(32 | (bits & 31)) + digits(bits >>> 5);
  return digits(number < 0 ? (-number << 1) | 1 : number << 1);
}

/** The code with its map in a comment, which is how compilers take a map with their input. */
export const withInlineMap = ({ code, map }: Rewritten): string =>
  `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`;
