/**
 * The words before the cursor, and the one way to ask about the next: put a word there, and see what the real
 * scanner makes of it. No rule of the grammar is restated, so completion cannot disagree with parsing.
 */
import { after, type Awaitable } from "../../common/awaitable";
import { DefinitionError } from "../../common/errors";
import { lineOf, rootNode, withDefaults, type CommandNode } from "../../model/tree";
import { activatePlugins } from "../../parse/plugins/hooks";
import { scan } from "../../parse/scan/scan";
import { newParse, type Occurrence, type Parse } from "../../parse/state";
import { originAt } from "../../parse/words";
import type { PluginContext } from "../../plugin";

export interface Line {
  readonly context: PluginContext;
  readonly words: readonly string[];
  /** The scan of `words` alone. */
  readonly parse: Parse;
}

/** A plain word that names nothing: no argv can hold it. */
export const BLANK = "\0";

export const rootOf = ({ command, path }: PluginContext): CommandNode =>
  rootNode(command, () => path.join(" "));

function start(context: PluginContext, words: readonly string[], canWait: boolean): Parse {
  const parse = newParse(rootOf(context), words, context, canWait);
  parse.wildcard = BLANK;
  activatePlugins(parse, parse.root);
  return parse;
}

/** Waits only to load the lazy commands that the words name. */
export function readLine(context: PluginContext, words: readonly string[]): Awaitable<Line> {
  const parse = start(context, words, true);
  return after(scan(parse), () => ({ context, words, parse }));
}

/** Scans the line with more words. It stops short of a lazy command among them, which stays unloaded. */
export function tryWords({ context, words }: Pick<Line, "context" | "words">, ...more: string[]): Parse {
  const parse = start(context, [...words, ...more], false);
  try {
    void scan(parse);
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
  }
  return parse;
}

/** Whether a position of a tried line holds the word at the cursor, or what a plugin made of it. */
export function isAtCursor({ words }: Pick<Line, "words">, tried: Parse, position: number): boolean {
  const origin = originAt(tried.words, position);
  return origin.kind === "argv" && origin.index === words.length;
}

/** The positions of the words of an occurrence's value. */
export const valuePositions = ({ textPosition, more = [] }: Occurrence): number[] => [textPosition, ...more];

/** The use of an option or argument that took the word at the cursor. Of a cluster, the last. */
export function takerOf(line: Pick<Line, "words">, tried: Parse): Occurrence | undefined {
  return tried.occurrences.findLast(
    (occurrence) =>
      occurrence.parameter &&
      valuePositions(occurrence).some((position) => isAtCursor(line, tried, position)),
  );
}

/** Every command whose names might be in reach, from the innermost. Trying a name tells whether it is. */
export function nodesAround({ parse }: Line): CommandNode[] {
  const { node } = parse.frame;
  return [...lineOf(node), ...withDefaults(node).slice(1)].reverse();
}
