/** A file's text, and the places in it. */
import { quote } from "../../common/escape";
import { readBytes } from "../../common/files/read";
import type { Issue, Origin } from "../../common/issue";
import type { Span } from "../document";
import { faultOf, refuseFile, type Wording } from "../messages";
import { decode, type Decoded } from "./encoding";

export interface TextFile extends Decoded {
  readonly path: string;
  /** `text` with a line feed for each lone carriage return, which parsers do not take for a line end. */
  readonly source: string;
  lineOf(offset: number): number;
  originAt(offset: number): Origin;
  spanOf(line: number): Span;
}

export const STDIN = "/dev/stdin";

/** Whether a path stands for an open descriptor, as the shell's `<(…)` does, and so is in no folder. */
export const isStream = (path: string): boolean => /^\/(dev\/stdin|(dev|proc\/\w+)\/fd\/\d+)$/.test(path);

/** `shown` is what messages call the file. */
export function readTextFile(path: string, shown: string): TextFile {
  // By its descriptor, since Windows has no such path, and a socket cannot be opened again.
  const decoded = decode(readBytes(path === STDIN ? 0 : path, shown));
  return textFile(path, decoded ?? refuseFile((messages) => messages.unknownEncoding(quote(shown))));
}

export function textFile(path: string, { text, encoding }: Decoded): TextFile {
  const source = text.replace(/\r(?!\n)/g, "\n");
  let starts: Uint32Array | undefined;
  let origin = { kind: "file" as const, path, line: 1 };
  const lineOf = (offset: number) => {
    starts ??= lineStarts(source);
    let [low, high] = [1, starts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((starts[middle] as number) <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return {
    path,
    text,
    encoding,
    source,
    lineOf,
    originAt(offset) {
      const line = lineOf(offset);
      // The values of one line share an origin.
      return origin.line === line ? origin : (origin = { ...origin, line });
    },
    spanOf(line) {
      starts ??= lineStarts(source);
      return { start: starts[line - 1] ?? source.length, end: starts[line] ?? source.length };
    },
  };
}

function lineStarts(text: string): Uint32Array {
  let count = 1;
  // A final line end starts no line, so that a mistake at the end of the file is shown on the last one.
  const eachStart = (use: (start: number) => void) => {
    for (let at = 0; (at = text.indexOf("\n", at) + 1) && at < text.length;) use(at);
  };
  eachStart(() => count++);
  const starts = new Uint32Array(count);
  count = 1;
  eachStart((start) => (starts[count++] = start));
  return starts;
}

/** The issue for a refusal. One with no place in `file` is put down to `fallback`, which named the file. */
export function issueOf(
  error: unknown,
  messages: Wording,
  file: TextFile | undefined,
  fallback: Origin,
): Issue {
  const { code, reason, offset } = faultOf(error);
  return {
    code,
    message: reason(messages),
    origin: file && offset !== undefined ? file.originAt(offset) : fallback,
  };
}

/** Stands for a file as a whole. */
export const topOf = (path: string): Origin => ({ kind: "file", path, line: 1 });
