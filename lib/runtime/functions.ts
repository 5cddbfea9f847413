/** The ways to parse a line. `argv` defaults to `process.argv.slice(2)`. */
import type { Class } from "../common/class";
import { UsageError } from "../common/errors";
import type { Issue } from "../common/issue";
import type { Match } from "../decorators/settings";
import { matchesOf } from "../parse/resolve/matches";
import type { Parse } from "../parse/state";
import type { Io } from "./io";
import { printed, stopOf } from "./outcome";
import { writeNow } from "./process/output";
import { runInProcess } from "./run/run";
import { parseNow, parseWaiting, PROCESS } from "./start";

/** What `tryParse` returns. `text` is what `parseOrExit` would print. */
export type ParseResult<T> =
  | { readonly kind: "ok"; readonly value: T; readonly matches: readonly Match[] }
  | { readonly kind: "error"; readonly issues: readonly Issue[]; readonly text: string; readonly exitCode: 2 }
  | { readonly kind: "exit"; readonly text: string; readonly exitCode: number };

/**
 * Parses into a new instance of a class, or into the given instance. Throws a `UsageError` on bad input, which
 * leaves a given instance untouched, and an `ExitRequest` for help or the version.
 */
export function parseInto<T extends object>(
  command: Class<T> | T,
  argv?: readonly string[],
  io: Io = PROCESS,
): T {
  return instanceOrThrow(parseNow(command, argv, io), io) as T;
}

/** Parses, and returns the instance, the issues or the exit as data. */
export function tryParse<T extends object>(
  command: Class<T> | T,
  argv?: readonly string[],
  io: Io = PROCESS,
): ParseResult<T> {
  const parse = parseNow(command, argv, io);
  const stop = stopOf(parse, io);
  if (!stop) return { kind: "ok", value: parse.root.draft.instance as T, matches: matchesOf(parse) };
  if (stop instanceof UsageError) return { kind: "error", issues: stop.issues, text: stop.text, exitCode: 2 };
  return { kind: "exit", text: stop.text, exitCode: stop.exitCode };
}

/** Returns the instance. Otherwise prints the issues and exits with 2, or the help or version and exits with 0. */
export function parseOrExit<T extends object>(
  command: Class<T> | T,
  argv?: readonly string[],
  io: Io = PROCESS,
): T {
  const parse = parseNow(command, argv, io);
  const stop = stopOf(parse, io);
  if (!stop) return parse.root.draft.instance as T;
  writeNow(io, ...printed(stop));
  process.exit(stop.exitCode);
}

/** Like `parseInto`, and allows lazy commands and asynchronous types, callbacks and plugins. */
export async function parseAsync<T extends object>(
  command: Class<T> | T,
  argv?: readonly string[],
  io: Io = PROCESS,
): Promise<T> {
  return instanceOrThrow(await parseWaiting(command, argv, io), io) as T;
}

/**
 * Parses, then calls the chosen command's `run(context)`, which may return an exit code or `exit()`. Sets
 * `process.exitCode`, and returns it once the output is flushed.
 */
export async function run<T extends object>(
  command: Class<T> | T,
  argv?: readonly string[],
  io: Io = PROCESS,
): Promise<number> {
  return runInProcess(() => parseWaiting(command, argv, io), io);
}

function instanceOrThrow(parse: Parse, io: Io): unknown {
  const stop = stopOf(parse, io);
  if (stop) throw stop;
  return parse.root.draft.instance;
}
