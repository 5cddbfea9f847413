/** A program that takes calls: parses whose command is chosen already, and whose values come as data. */
import { lineOf, withDefaults, type CommandNode } from "../../model/tree";
import { STAGES } from "../../parse/pipeline";
import { activatePlugins } from "../../parse/plugins/hooks";
import { inheritOptions } from "../../parse/resolve/inherit";
import { scan } from "../../parse/scan/scan";
import { newFrame, newParse, type Frame, type Parse } from "../../parse/state";
import { peek } from "../../parse/words";
import type { PluginContext } from "../../plugin";
import { surroundingsOf, type Io } from "../../runtime/io";
import { resolve } from "../../parse/resolve/resolve";
import { takerOf, tryWords } from "../line/trial";

export interface Host {
  readonly root: CommandNode;
  /** The options that the program was started with. Every call begins with them. */
  readonly words: readonly string[];
  readonly io: Io;
  /** The instance that the program gave in place of a class. */
  readonly target: object | undefined;
}

/** A line that names a plugin's command. */
export interface OptionsBeside {
  readonly asksForHelp: boolean;
  /** The other words, unless some are no options. */
  readonly options: readonly string[] | undefined;
}

export function optionsBeside(
  context: PluginContext,
  argv: readonly string[],
  name: string,
): OptionsBeside | undefined {
  const scanned = (words: readonly string[]) => tryWords({ context, words });
  const takerAt = (index: number) =>
    takerOf({ words: argv.slice(0, index) }, scanned(argv.slice(0, index + 1)));
  const index = argv.findIndex(
    (word, at) => word === name && hasOnlyOptions(scanned(argv.slice(0, at))) && !takerAt(at)?.name,
  );
  if (index < 0) return undefined;
  const others = argv.toSpliced(index, 1);
  const parse = scanned(others);
  if (withDefaults(parse.root.node).some(({ model }) => model.subcommands.byName.has(name))) return undefined;
  const options = hasOnlyOptions(parse) ? others : undefined;
  // Before further arguments, it is the first of them, if the program takes any.
  return !options && takerAt(index) ? undefined : { asksForHelp: parse.request === "help", options };
}

const hasOnlyOptions = ({ words, mode, frames, occurrences, diagnostics }: Parse): boolean =>
  peek(words) === undefined &&
  (mode === "options" || mode === "topic") &&
  !Number.isFinite(diagnostics?.unreadFrom) &&
  !diagnostics?.issues.some(({ code }) => code === "unexpected-argument") &&
  frames.every(({ position }) => position < 0) &&
  occurrences.every(({ name }) => name);

export function newCall({ root, words, io, target }: Host): Parse {
  // A parse fills its target in place, and calls overlap, so each gets a copy.
  const copy = target && Object.assign(new root.model.shape.type(), target);
  return newParse(root, words, surroundingsOf(io), true, copy);
}

/** Where the stages go on, once all that has the rank of a word is in the drafts. */
export const afterWords = (): number => STAGES.indexOf(inheritOptions);

/** Reads the host's words, and chooses the command with no word for it. */
export async function readHostWords(parse: Parse, command: CommandNode): Promise<void> {
  activatePlugins(parse, parse.root);
  await scan(parse);
  const line = lineOf(command);
  // The end of the words chose the default commands.
  const isOnLine = ({ node }: Frame) => line.includes(node);
  keep(parse.frames, isOnLine);
  keep(parse.plugins, ({ frame }) => isOnLine(frame));
  keep(parse.occurrences, ({ frame }) => isOnLine(frame));
  parse.frame = parse.frames.at(-1) as Frame;
  parse.frame.children.length = 0;
  for (const node of line.slice(parse.frames.length)) {
    const frame = newFrame(node, parse.frame, node.name ? parse.words.next : -1);
    parse.frame.children.push(frame);
    parse.frames.push((parse.frame = frame));
    activatePlugins(parse, frame);
  }
  if (!parse.request) await resolve(parse);
}

function keep<T>(items: T[], isKept: (item: T) => boolean): void {
  items.splice(0, Infinity, ...items.filter(isKept));
}
