import { classOf, type Class } from "../common/class";
import { failDefinition, UsageError } from "../common/errors";
import { printable } from "../common/escape";
import type { Issue } from "../common/issue";
import type { Match } from "../decorators/settings";
import { renderHelp, type HelpLayout } from "../help/help";
import { fullUsage } from "../help/usage";
import { isStale } from "../model/build";
import { childNode, rootNode, withDefaults, type CommandNode } from "../model/tree";
import { matchesOf } from "../parse/resolve/matches";
import { runStages } from "../parse/pipeline";
import { newParse, type Parse, type Surroundings } from "../parse/state";
import { pageFor, surroundingsOf, type Io } from "./io";
import { printed, stopOf } from "./outcome";
import { writeNow } from "./output";
import { processArgv, programName } from "./program";
import { runInProcess } from "./run";

/** What `tryParse` returns. `text` is what `parseOrExit` would print. */
export type ParseResult<T> =
  | { readonly kind: "ok"; readonly value: T; readonly matches: readonly Match[] }
  | { readonly kind: "error"; readonly issues: readonly Issue[]; readonly text: string; readonly exitCode: 2 }
  | { readonly kind: "exit"; readonly text: string; readonly exitCode: number };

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
export function createParser<T extends object>(command: Class<T> | T, io: Io = {}): Parser<T> {
  const { start, root } = starter(command, io);
  const parseNow = (argv: readonly string[] | undefined) => {
    const parse = start(argv, false);
    void runStages(parse);
    return parse;
  };
  const valueOf = (parse: Parse) => parse.root.draft.instance as T;
  const valueOrThrow = (parse: Parse) => {
    const stop = stopOf(parse, io);
    if (stop) throw stop;
    return valueOf(parse);
  };
  return {
    parseInto: (argv) => valueOrThrow(parseNow(argv)),
    tryParse(argv) {
      const parse = parseNow(argv);
      const stop = stopOf(parse, io);
      if (!stop) return { kind: "ok", value: valueOf(parse), matches: matchesOf(parse) };
      if (stop instanceof UsageError)
        return { kind: "error", issues: stop.issues, text: stop.text, exitCode: 2 };
      return { kind: "exit", text: stop.text, exitCode: stop.exitCode };
    },
    parseOrExit(argv) {
      const parse = parseNow(argv);
      const stop = stopOf(parse, io);
      if (!stop) return valueOf(parse);
      writeNow(io, ...printed(stop));
      process.exit(stop.exitCode);
    },
    parseAsync: async (argv) => valueOrThrow(await parseWaiting(start, argv)),
    run: (argv) => runInProcess(() => parseWaiting(start, argv), io),
    help: (path, layout) =>
      renderHelp(nodeAt(root(), path), pageFor(io, "stdout"), { ...io.help, ...layout }),
    usage: (path) =>
      fullUsage(nodeAt(root(), path))
        .map((terms) => printable(terms.join(" ")))
        .join("\n"),
  };
}

type Start = (argv: readonly string[] | undefined, canWait: boolean) => Parse;

export function starter(
  command: object,
  io: Io,
  nameOf = programName,
): { start: Start; root: () => CommandNode } {
  if (Object(command) !== command)
    failDefinition([`Expected a class or an instance, not ${typeof command}.`]);
  const target = typeof command === "function" ? undefined : command;
  const type = target ? classOf(target) : (command as Class);
  const surroundings: Surroundings = surroundingsOf(io);
  let node = rootNode(type, nameOf);
  const root = () => (isStale(node.model) ? (node = rootNode(type, nameOf)) : node);
  return {
    root,
    start(argv = processArgv(), canWait) {
      checkArgv(argv);
      return newParse(root(), argv, surroundings, canWait, target);
    },
  };
}

export async function parseWaiting(start: Start, argv: readonly string[] | undefined): Promise<Parse> {
  const parse = start(argv, true);
  await runStages(parse);
  return parse;
}

const isNoWord = (word: unknown): boolean => typeof word !== "string";

function checkArgv(argv: unknown): void {
  if (!Array.isArray(argv) || argv.findIndex(isNoWord) >= 0) {
    failDefinition(['argv must be an array of strings, such as ["--port", "80"].']);
  }
}

function nodeAt(root: CommandNode, path: string | readonly string[] = []): CommandNode {
  const names = typeof path === "string" ? path.split(" ").filter(Boolean) : path;
  return names.reduce((node, name) => {
    for (const owner of withDefaults(node)) {
      const entry = owner.model.subcommands.byName.get(name);
      if (entry) return childNode(owner, entry);
    }
    failDefinition([`'${node.path.join(" ")}' has no command '${name}'.`]);
  }, root);
}
