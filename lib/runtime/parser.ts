import type { Class } from "../common/class";
import type { HelpLayout } from "../help/help";
import { helpText, nodeAt, usageText } from "./explain";
import { parseAsync, parseInto, parseOrExit, run, tryParse, type ParseResult } from "./functions";
import type { Io } from "./io";
import { rootOf } from "./start";

/** A class made ready for parsing, any number of times. `argv` defaults to `process.argv.slice(2)`. */
export interface Parser<T extends object> {
  /** Returns the instance. Throws a `UsageError` on bad input, and an `ExitRequest` for help or the version. */
  parseInto(argv?: readonly string[]): T;
  /** Returns the outcome as data. */
  tryParse(argv?: readonly string[]): ParseResult<T>;
  /** Returns the instance, or prints the issues, help or version and exits. */
  parseOrExit(argv?: readonly string[]): T;
  /** Like `parseInto`, and allows lazy commands and asynchronous types, callbacks and plugins. */
  parseAsync(argv?: readonly string[]): Promise<T>;
  /** Parses, calls the chosen command's `run(context)`, then sets and returns the exit code. */
  run(argv?: readonly string[]): Promise<number>;
  /** The help of the command at `path`, such as `"remote add"` or `["remote", "add"]`. */
  help(path?: string | readonly string[], layout?: HelpLayout): string;
  /** The grammar of the command at `path`, with every option spelled out, and a line for each form. */
  usage(path?: string | readonly string[]): string;
}

/** Builds the parser of a class, or one that fills an instance. Throws a `DefinitionError` for a faulty class. */
export function createParser<T extends object>(command: Class<T> | T, io?: Io): Parser<T> {
  rootOf(command);
  return {
    parseInto: (argv) => parseInto(command, argv, io),
    tryParse: (argv) => tryParse(command, argv, io),
    parseOrExit: (argv) => parseOrExit(command, argv, io),
    parseAsync: (argv) => parseAsync(command, argv, io),
    run: (argv) => run(command, argv, io),
    help: (path, layout) => helpText(nodeAt(rootOf(command), path), io ?? {}, "stdout", layout),
    usage: (path) => usageText(nodeAt(rootOf(command), path)),
  };
}
