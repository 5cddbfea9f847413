/** Part of `toArgv`: the real scanner checks that it reads the words as they are meant. */
import { english } from "../../common/messages";
import type { Parameter, Shape } from "../../model/model";
import { lineOf, type CommandNode } from "../../model/tree";
import { scan } from "../../parse/scan/scan";
import { newParse } from "../../parse/state";

/** The words of one occurrence, and what the scanner should take them for. */
export interface Piece {
  readonly target: Parameter | CommandNode;
  readonly words: readonly string[];
  readonly opens?: Shape | undefined;
}

export function firstMisread(
  root: CommandNode,
  pieces: readonly Piece[],
  words: readonly string[],
): Piece | undefined {
  const parse = newParse(root, words, { env: {}, cwd: "", messages: english }, false);
  void scan(parse);
  const read = new Map<number, Parameter | CommandNode>();
  for (const { position, node } of parse.frames) read.set(position, node);
  const opened = new Map<number, Shape | undefined>();
  for (const { position, parameter, element, isRefused } of parse.occurrences) {
    if (parameter && !isRefused) read.set(position, parameter);
    if (element) opened.set(position, element);
  }
  const inGrammar = new Set(parse.frames.flatMap(({ node }) => [...(node.model.grammar?.fields ?? [])]));
  const valueWords = new Set(
    parse.occurrences.flatMap(({ position, textPosition, more = [] }) =>
      textPosition > position ? [textPosition, ...more] : more,
    ),
  );

  let position = 0;
  const dashes = pieces.findIndex(({ target, words: own }) => "model" in target && own[0] === "--");
  return pieces.find(({ target, words: own, opens }, index) => {
    const start = position;
    position += own.length;
    if (index === dashes) return valueWords.has(start) || read.has(start);
    if (!own.length) return !parse.frames.some(({ node }) => node === target);
    const isExposed = (dashes < 0 || index < dashes) && "field" in target && target.kind !== "option";
    return (
      read.get(start) !== target ||
      ("field" in target && inGrammar.has(target.field) && opened.get(start) !== opens) ||
      own.some((_, offset) => offset > 0 && !valueWords.has(start + offset)) ||
      (isExposed && isPluginWord(parse.frame.node, own, start))
    );
  });
}

/** The scanner alone does not know of words that plugins take: their commands, or `@file`. */
function isPluginWord(node: CommandNode, words: readonly string[], position: number): boolean {
  return lineOf(node)
    .flatMap(({ model }) => model.plugins)
    .some(
      (plugin) =>
        ("expand" in plugin && words.some((word) => word.startsWith("@"))) ||
        (position === 0 && plugin.commands?.some(({ name }) => name === words[0])),
    );
}
