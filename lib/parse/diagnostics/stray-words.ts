/** Part of scanning: plain words that no argument takes and that name no command. */
import { quote } from "../../common/escape";
import type { Origin } from "../../common/issue";
import { suggest } from "../../common/suggest";
import { takesOneItem } from "../../model/members";
import { withDefaults, type CommandNode } from "../../model/tree";
import { withForms } from "../branches/misfits";
import { recognise } from "../scan/recognise";
import { namesPassedCommand } from "../scan/suspects";
import { diagnosticsOf, report, type Parse } from "../state";
import { advance, originAt, peek, textAt } from "../words";
import {
  attachedForm,
  commandsInReach,
  didYouMean,
  MOST_SUGGESTIONS,
  optionBehind,
  splitHint,
  withHint,
} from "./hints";

export function reportUnknownCommand(parse: Parse, word: string): void {
  const { messages } = parse.surroundings;
  const { node } = parse.frame;
  const owners = commandsInReach(node);
  const nearest = suggest(word, [...owners.flatMap(commandNames), "help"]);
  // A known name that chose nothing is a plugin's command, which is answered only as the first word.
  const hint =
    slipHint(parse, word, parse.words.next) ??
    (nearest === word ? messages.misplacedOption(quote(parse.root.node.name)) : didYouMean(parse, nearest)) ??
    expectedCommands(parse, owners);
  const origin = originAt(parse.words, advance(parse.words));
  report(parse, "unknown-command", withHint(parse, messages.unknownCommand(quote(word)), hint), origin);
  abandon(parse);
}

function commandNames({ model }: CommandNode): string[] {
  const declared = [...model.subcommands.byName].flatMap(([name, { summary }]) =>
    summary.hidden ? [] : name,
  );
  return [...declared, ...model.plugins.flatMap(({ commands = [] }) => commands.map(({ name }) => name))];
}

/** Names the commands to choose from, if they are few enough for one line. */
export function expectedCommands(parse: Parse, owners: readonly CommandNode[]): string | undefined {
  const { messages } = parse.surroundings;
  const names = owners.flatMap(({ model }) =>
    model.subcommands.entries.flatMap(({ summary }) => (!summary.hidden && summary.name) || []),
  );
  return names.length > 0 && names.length <= 8 ? messages.expected(messages.choices(names)) : undefined;
}

/** Gives up on the remaining words, whose meaning cannot be known. Only a call for help still counts. */
export function abandon(parse: Parse): void {
  const { words, frame } = parse;
  const diagnostics = diagnosticsOf(parse);
  diagnostics.unreadFrom = words.next;
  diagnostics.isIncomplete = true;
  let areOptions = parse.mode === "options" || parse.mode === "topic";
  for (let word; (word = peek(words)) !== undefined;) {
    advance(words);
    areOptions &&= word !== "--";
    if (areOptions && frame.node.names.exact.get(word)?.target === "help") parse.request = "help";
  }
}

/** Surplus words in a row are one mistake. */
export function reportStrayWord(parse: Parse, word: string): void {
  const { words, frame } = parse;
  const { messages } = parse.surroundings;
  const position = advance(words);
  const origin = originAt(words, position);
  const last = parse.occurrences.at(-1);
  const previous = diagnosticsOf(parse).issues.at(-1);
  if (previous?.code === "unexpected-argument" && (last?.textPosition ?? -1) < position - 1) {
    ((previous as { related?: Origin[] }).related ??= []).push(origin);
    return;
  }
  if (parse.mode === "positional" && blameDashes(parse, position)) return;
  const problem = messages.unexpectedArgument(quote(word));
  const undashed = frame.node.names.exact.get(`--${word}`);
  const followsItem = last?.parameter && last.textPosition === position - 1 && takesOneItem(last.parameter);
  const hint =
    slipHint(parse, word, position) ??
    didYouMean(parse, undashed?.name) ??
    (followsItem && messages.repeatOption(quote(last.name)));
  const { model } = frame.node;
  const message =
    !hint && model.grammar ? withForms(messages, problem, model) : withHint(parse, problem, hint);
  report(parse, "unexpected-argument", message, origin);
}

/** What a word that nothing took was probably meant to be. */
function slipHint(parse: Parse, word: string, position: number): string | undefined {
  if (parse.mode !== "options" || diagnosticsOf(parse).issues.length >= MOST_SUGGESTIONS) return undefined;
  const { frame, surroundings } = parse;
  const last = parse.occurrences.at(-1);
  const meant =
    (last?.position === position - 1 ? attachedForm(last, word) : undefined) ??
    optionBehind(frame.node, word)?.name;
  return (
    splitHint(parse, word) ??
    didYouMean(parse, meant) ??
    (namesPassedCommand(frame, word) ? surroundings.messages.commandFirst : undefined)
  );
}

/** Some package managers pass on the `--` of `run app -- show 7`, which turns all that follows into arguments. */
function blameDashes(parse: Parse, stray: number): boolean {
  const { words, frame, frames } = parse;
  let dashes = 0;
  while (textAt(words, dashes) !== "--") dashes++;
  const word = textAt(words, dashes + 1);
  const isCommand = frames.some(({ node }) => commandNames(node).includes(word));
  // After an argument, the user has more likely typed the `--` on purpose.
  const takers = frame.positionals < stray - dashes ? withDefaults(frame.node) : [];
  const shown = isCommand ? word : takers.flatMap((node) => recognise(node, word) ?? [])[0]?.binding.name;
  if (!shown) return false;
  const origin = originAt(words, dashes);
  report(parse, "unexpected-argument", parse.surroundings.messages.afterDashes(quote(shown)), origin);
  abandon(parse);
  return true;
}
