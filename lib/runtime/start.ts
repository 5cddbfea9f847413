/** From a class and its words to a finished parse. */
import { classOf, type Class } from "../common/class";
import { failDefinition } from "../common/errors";
import { rootNode, type CommandNode } from "../model/tree";
import { runStages } from "../parse/pipeline";
import { newParse, type Parse, type Surroundings } from "../parse/state";
import { surroundingsOf, type Io } from "./io";
import { processArgv, programName } from "./process/program";

/** The `io` of a caller who gave none. */
export const PROCESS: Io = {};

export function rootOf(command: object, nameOf = programName): CommandNode {
  if (typeof command === "function") return rootNode(command as Class, nameOf);
  if (Object(command) !== command)
    failDefinition([`Expected a class or an instance, not ${typeof command}.`]);
  return rootNode(classOf(command), nameOf);
}

// An object with getters takes as long to make as a whole parse, so the last one is kept.
let last: { io: Io; surroundings: Surroundings } | undefined;

function surroundingsFor(io: Io): Surroundings {
  // These are merged once, and the caller may change them between parses.
  if (io.messages) return surroundingsOf(io);
  if (last?.io !== io) last = { io, surroundings: surroundingsOf(io) };
  return last.surroundings;
}

function startParse(
  command: object,
  argv: readonly string[] = processArgv(),
  io: Io,
  canWait: boolean,
  nameOf?: () => string,
): Parse {
  const root = rootOf(command, nameOf);
  if (!Array.isArray(argv) || argv.findIndex(isNoWord) >= 0)
    failDefinition(['argv must be an array of strings, such as ["--port", "80"].']);
  return newParse(
    root,
    argv,
    surroundingsFor(io),
    canWait,
    typeof command === "function" ? undefined : command,
  );
}

const isNoWord = (word: unknown): boolean => typeof word !== "string";

export function parseNow(command: object, argv: readonly string[] | undefined, io: Io): Parse {
  const parse = startParse(command, argv, io, false);
  void runStages(parse);
  return parse;
}

export async function parseWaiting(
  command: object,
  argv: readonly string[] | undefined,
  io: Io,
  nameOf?: () => string,
): Promise<Parse> {
  const parse = startParse(command, argv, io, true, nameOf);
  await runStages(parse);
  return parse;
}
