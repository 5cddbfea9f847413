/** What can come next in an unfinished line. */
import { after, type Awaitable } from "../../common/awaitable";
import type { CommandEntry, Parameter } from "../../model/model";
import type { Binding } from "../../model/names";
import { classOfEntry } from "../../model/subcommands";
import type { CommandNode } from "../../model/tree";
import { looksLikeOption, recognise } from "../../parse/scan/recognise";
import { peek } from "../../parse/words";
import type { PluginContext } from "../../plugin";
import { sortsInto } from "./branches";
import { namedCommand, optionWords, type OptionWord } from "./option-words";
import { attachedSlot, openSlots, owedSlot, type Slot } from "./slots";
import { BLANK, isAtCursor, nodesAround, readLine, takerOf, tryWords, type Line } from "./trial";

/** The place after some words. `typed` is always the start of the word that stands there. */
export interface Cursor {
  readonly root: CommandNode;
  /** The last command that a word named. */
  readonly command: CommandNode;
  /** Every command whose options and subcommands might be in reach, from the innermost. */
  readonly around: readonly CommandNode[];
  /** Whether an unknown command came before, so that no word has a meaning. */
  readonly isLost: boolean;
  /** The value that an earlier option cannot do without. */
  owedSlot(): Slot | undefined;
  /** The value that the typed word has opened itself: `--mode=`, `-Xmx`. */
  attachedSlot(typed: string): Slot | undefined;
  /** The values that may come next, unless an option or a command does. */
  openSlots(): Slot[];
  /** The words that start as typed and would be accepted for an option's name, given the words before. */
  optionWords(binding: Binding, typed: string): OptionWord[];
  /** Whether a word would choose the subcommand. A lazy one stays unloaded. */
  selects(word: string, entry: CommandEntry): boolean;
  /** Whether `help` would begin `help <command>`. */
  opensHelp(): boolean;
  /** Whether an option that nobody declares would be taken as a value, as it is after `--`. */
  takesAnyWord(): boolean;
  /** Whether a value would be read as an option instead, if it stood as a word of its own. */
  mistakesForOption(word: string, parameter: Parameter): boolean;
  /** Whether a value has the form that the parameter takes, and no other would take it first. */
  sortsInto(word: string, parameter: Parameter): boolean;
  /** Whether a plugin would replace a word that starts so, as `responseFiles` does for `@`. */
  expands(start: string): boolean;
}

export function readToCursor(context: PluginContext, words: readonly string[]): Awaitable<Cursor> {
  return after(readLine(context, words), (line): Cursor => ({
    root: line.parse.root.node,
    command: namedCommand(line),
    around: nodesAround(line),
    isLost: Number.isFinite(line.parse.diagnostics?.unreadFrom),
    owedSlot: () => owedSlot(line),
    attachedSlot: (typed) => attachedSlot(line, typed),
    openSlots: () => openSlots(line),
    optionWords: (binding, typed) => optionWords(line, binding, typed),
    selects: (word, entry) => selects(line, word, entry),
    opensHelp: () => line.parse.mode !== "topic" && tryWords(line, "help").mode === "topic",
    takesAnyWord: () => takerOf(line, tryWords(line, `--${BLANK}`)) !== undefined,
    mistakesForOption: (word, parameter) => mistakesForOption(line, word, parameter),
    sortsInto: (word, parameter) =>
      !line.parse.frames.some(({ node }) => node.model.grammar) || sortsInto(line, word, parameter),
    expands: (start) =>
      tryWords(line, start + BLANK).words.expanded?.read.every(({ text }) => !text.includes(BLANK)) ?? false,
  }));
}

function selects(line: Line, word: string, entry: CommandEntry): boolean {
  const tried = tryWords(line, word);
  if (!classOfEntry(entry)) return peek(tried.words) === word;
  return tried.frames.some(({ node, position }) => node.entry === entry && isAtCursor(line, tried, position));
}

function mistakesForOption(line: Line, word: string, { kind }: Parameter): boolean {
  const { node } = line.parse.frame;
  if (!looksLikeOption(node, word) && !recognise(node, word)) return false;
  const taker = takerOf(line, tryWords(line, word));
  return taker?.parameter?.kind !== kind || (taker.name !== "" && taker.position === taker.textPosition);
}
