/** Each method of `Parser` as a function. `argv` defaults to `process.argv.slice(2)`. */
import type { Class } from "../common/class";
import type { Io } from "./io";
import { createParser, type ParseResult } from "./parser";

/**
 * Parses into a new instance of a class, or into the given instance. Throws a `UsageError` on bad input, which
 * leaves a given instance untouched, and an `ExitRequest` for help or the version.
 */
export function parseInto<T extends object>(command: Class<T> | T, argv?: readonly string[], io?: Io): T {
  return createParser(command, io).parseInto(argv);
}

/** Parses, and returns the instance, the issues or the exit as data. */
export function tryParse<T extends object>(
  command: Class<T> | T,
  argv?: readonly string[],
  io?: Io,
): ParseResult<T> {
  return createParser(command, io).tryParse(argv);
}

/** Returns the instance. Otherwise prints the issues and exits with 2, or the help or version and exits with 0. */
export function parseOrExit<T extends object>(command: Class<T> | T, argv?: readonly string[], io?: Io): T {
  return createParser(command, io).parseOrExit(argv);
}

/** Like `parseInto`, and allows lazy commands and asynchronous types, callbacks and plugins. */
export async function parseAsync<T extends object>(
  command: Class<T> | T,
  argv?: readonly string[],
  io?: Io,
): Promise<T> {
  return createParser(command, io).parseAsync(argv);
}

/**
 * Parses, then calls the chosen command's `run(context)`, which may return an exit code or `exit()`. Sets
 * `process.exitCode`, and returns it once the output is flushed.
 */
export async function run<T extends object>(
  command: Class<T> | T,
  argv?: readonly string[],
  io?: Io,
): Promise<number> {
  return createParser(command, io).run(argv);
}
