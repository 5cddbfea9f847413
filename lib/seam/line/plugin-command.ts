/** Whether a line is for a command that a plugin answers, or for the program. */
import type { PluginContext } from "../../plugin";
import { rootOf, takerOf, tryWords } from "./trial";

/**
 * The words after the command's name; for `help <name>`, those that ask it for help. A subcommand of that name always
 * wins. A program that would take the name as a value loses only the lines that `isUnmistakable` accepts.
 */
export function wordsForCommand(
  context: PluginContext,
  name: string,
  argv: readonly string[],
  isUnmistakable: (words: readonly string[]) => boolean,
): readonly string[] | undefined {
  const isTopic = argv[0] === "help" && argv[1] === name;
  if ((argv[0] !== name && !isTopic) || rootOf(context).model.subcommands.byName.has(name)) return undefined;
  const line = { context, words: [] };
  const tried = tryWords(line, argv[0] as string);
  if (isTopic) return tried.mode === "topic" ? [...argv.slice(2), "--help"] : undefined;
  const words = argv.slice(1);
  return isUnmistakable(words) || !takerOf(line, tried) ? words : undefined;
}
