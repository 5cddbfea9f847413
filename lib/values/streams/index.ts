/** `t.input` and `t.output`: a file, or `-` for the standard stream. */
import type { ValueContext, ValueType } from "../value-type";
import { inputAt } from "./input";
import { outputAt } from "./output";

/** A file to read, or stdin. It is opened each time that it is read, and yields its bytes in chunks. */
export interface InputFile extends AsyncIterable<Uint8Array> {
  /** As `t.path` would give it, or `-`. */
  readonly path: string;
  bytes(): Promise<Uint8Array>;
  /** UTF-8, or UTF-16 with a byte order mark. */
  text(): Promise<string>;
  /** The text's lines as they arrive, without their ends. */
  lines(): AsyncIterable<string>;
}

export type Chunk = string | Uint8Array;

/** A file to write, or stdout. What is written replaces the file when the command succeeds, or at `close`. */
export interface OutputFile {
  /** As `t.path` would give it, or `-`. */
  readonly path: string;
  /** Adds to the output. A Node stream or a generator fits. */
  write(data: Chunk | Iterable<Chunk> | AsyncIterable<Chunk>): Promise<void>;
  /** Declares the output complete, and replaces the file now. */
  close(): Promise<void>;
}

/** Its `parse` never waits, so `t.input().parse("-")` can be a field's default. */
export interface StreamType<T> extends ValueType<T> {
  parse(text: string, context?: ValueContext): T;
}

function streamType<T>(stream: "input" | "output", parse: StreamType<T>["parse"]): StreamType<T> {
  return { kind: "path", hint: "file", constraints: { stream }, parse, format: String };
}

/** A file to read, or `-` for stdin. It is checked when parsed, and opened when used. */
export function input(): StreamType<InputFile> {
  return streamType("input", (text, context) => inputAt(text, context));
}

/** A file to write, or `-` for stdout. It is checked when parsed, and replaced only when the output is complete. */
export function output(): StreamType<OutputFile> {
  return streamType("output", (text, context) => outputAt(text, context));
}

export const holdsStreams = ({ constraints, items }: ValueType): boolean =>
  constraints.stream !== undefined || !!items?.some(holdsStreams);
