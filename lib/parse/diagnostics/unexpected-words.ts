/** Part of scanning: words that fit no rule. Each is reported once, and what it drags along is kept quiet. */
import { MASK, printable, quote } from "../../common/escape";
import type { Issue, Origin } from "../../common/issue";
import { suggest } from "../../common/suggest";
import { attach, isListed, takesOneItem } from "../../model/members";
import type { Parameter } from "../../model/model";
import type { Binding } from "../../model/names";
import { valueSynopsis } from "../../model/synopsis";
import { lineOf, withDefaults, type CommandNode } from "../../model/tree";
import { abbreviatedBy, looksLikeOption, recognise, splitAtEquals, takesValue } from "../scan/recognise";
import { concealSpill, concealStray, hasSecrets, maySeeSecrets } from "./secrets";
import { report, diagnosticsOf, type Parse } from "../state";
import { advance, nextWord, originAt, peek } from "../words";

// Past this many issues nobody reads the suggestions, and finding them is the slow part.
export const MOST_SUGGESTIONS = 100;

export function reportUnknownOption(parse: Parse, word: string): void {
  const { words, frame } = parse;
  const { messages } = parse.surroundings;
  const { concealed, early, excused, issues } = diagnosticsOf(parse);
  const origin = originAt(words, advance(words));
  const [, ownName, rest] = /^(\w+[=:])(.*)/s.exec(word) ?? [];
  const [name, attached] = ownName ? [ownName, rest] : splitAtEquals(word);
  const { node } = frame;

  const ambiguous = node.abbreviations && name.startsWith("--") ? abbreviatedBy(node, name) : [];
  const owner = lineOf(node).findLast(({ names }) => names.exact.has(name));
  const guess =
    owner?.names.exact.get(name) ??
    (issues.length < MOST_SUGGESTIONS ? nearestOption(node, name) : undefined);
  const meant = ambiguous.length ? ambiguous : guess ? [guess] : [];
  const fields = meant.flatMap(({ target }) => (typeof target === "object" ? target.field : []));
  for (const field of fields) excused.add(field);
  // With nothing to go by, the value may be meant for a secret of this command or of one further on.
  const hidesValue = meant.length ? fields.some((field) => field.secret) : maySeeSecrets(parse);

  const letterAt = meant.length || !/^-[^-]/.test(name) ? 0 : firstUnknownLetter(node, name);
  const letter = Array.from(name.slice(letterAt, letterAt + 2))[0] ?? "";
  const shownUpTo = letterAt && hasSecrets(node) ? letterAt + letter.length : name.length;
  const shown = shownUpTo < name.length ? name.slice(0, shownUpTo) + MASK : name;
  if (shown !== name) concealed.push({ origin, offset: shownUpTo });
  else if (hidesValue && attached) concealed.push({ origin, offset: word.length - attached.length });

  const problem = ambiguous.length
    ? messages.ambiguousOption(quote(name))
    : letterAt > 1
      ? messages.unknownLetter(quote(`-${letter}`), quote(shown))
      : messages.unknownOption(quote(shown));
  const hint = owner
    ? messages.misplacedOption(quote(owner.path.join(" ")))
    : meant.length
      ? messages.didYouMean(meant.map((binding) => quote(binding.name)))
      : letterAt === 1 && name.length > 2 && frame.positionals < node.model.words.max && messages.asArgument;
  if (!owner && issues.length < MOST_SUGGESTIONS) early.push({ name, problem, index: issues.length });
  report(parse, "unknown-option", hint ? messages.withHint(problem, hint) : problem, origin);

  if (attached === undefined && (!meant.length || meant.some(takesValue)))
    skipLikelyValue(parse, meant, hidesValue);
}

/** An unknown option may turn out to be one of a command further on, typed too early. */
export function explainEarlyOptions(parse: Parse, { names, path }: CommandNode): void {
  const { messages } = parse.surroundings;
  const { early, excused, issues } = diagnosticsOf(parse);
  for (const unknown of early.splice(0)) {
    const { name, problem, index } = unknown;
    const target = names.exact.get(name)?.target;
    if (typeof target !== "object") {
      early.push(unknown);
      continue;
    }
    const message = messages.withHint(problem, messages.misplacedOption(quote(path.join(" "))));
    issues[index] = { ...(issues[index] as Issue), message };
    excused.add(target.field);
  }
}

export function nearestOption(node: CommandNode, name: string): Binding | undefined {
  const offered = withDefaults(node)
    .flatMap(({ names }) => [...names.exact.values()])
    .filter(
      ({ target, negated }) =>
        (typeof target === "string" || isListed(target)) && (!negated || /^-+no/.test(name)),
    );
  const nearest = suggest(
    name,
    offered.map((binding) => binding.name),
  );
  return offered.find((binding) => binding.name === nearest);
}

function firstUnknownLetter({ names }: CommandNode, cluster: string): number {
  let at = 1;
  while (names.letters.has(cluster.charAt(at))) at++;
  return at;
}

/** The words after a misspelt option are most likely its value, and no mistakes of their own. */
function skipLikelyValue(parse: Parse, meant: readonly Binding[], hidden: boolean): void {
  const { words, frame } = parse;
  const { node } = frame;
  const option = meant.find(takesValue)?.target as Parameter | undefined;
  const most = !option
    ? 1
    : option.valueFrom === "attached"
      ? 0
      : option.variadic
        ? Infinity
        : option.arity.max;
  for (let count = 0, word; count < most && (word = peek(words)) !== undefined; count++) {
    const isCommand = lineOf(node).some(
      ({ model }) => (model === node.model || model.subcommands.repeat) && model.subcommands.byName.has(word),
    );
    const isOption =
      recognise(node, word) ?? (looksLikeOption(node, word) && !(option?.field.secret && word !== "--"));
    if (isOption || (isCommand && !option)) return;
    const origin = originAt(words, advance(words));
    if (hidden) diagnosticsOf(parse).concealed.push({ origin, offset: 0 });
    // It may have been an argument or a command after all.
    if (!option) diagnosticsOf(parse).excused.add(frame);
  }
}

export function reportUnknownCommand(parse: Parse, word: string): void {
  const { messages } = parse.surroundings;
  const { node } = parse.frame;
  const owners = lineOf(node).filter((owner) => owner === node || owner.model.subcommands.repeat);
  const names = owners.flatMap(commandNames);
  const nearest = suggest(word, [...names, "help"]);
  // A plugin's command is answered only as the first word.
  const hint =
    nearest === word
      ? messages.misplacedOption(quote(parse.root.node.name))
      : nearest
        ? messages.didYouMean([quote(nearest)])
        : expectedCommands(parse, owners);
  const origin = originAt(parse.words, advance(parse.words));
  const problem = messages.unknownCommand(quote(!nearest && concealSpill(parse, origin) ? MASK : word));
  report(parse, "unknown-command", hint ? messages.withHint(problem, hint) : problem, origin);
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
  const { origin } = nextWord(words);
  diagnostics.unreadFrom =
    origin.kind === "argv" && peek(words) !== undefined ? origin.index : words.argv.length;
  diagnostics.isIncomplete = true;
  let areOptions = parse.mode === "options" || parse.mode === "topic";
  for (let word; (word = peek(words)) !== undefined;) {
    const skipped = originAt(words, advance(words));
    if (skipped.kind !== "argv") diagnostics.concealed.push({ origin: skipped, offset: 0 });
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
  const shown = concealStray(parse, word, origin);
  const last = parse.occurrences.at(-1);
  const previous = diagnosticsOf(parse).issues.at(-1);
  if (previous?.code === "unexpected-argument" && (last?.textPosition ?? -1) < position - 1) {
    ((previous as { related?: Origin[] }).related ??= []).push(origin);
    return;
  }
  const problem = messages.unexpectedArgument(quote(shown));
  const meant = [`--${word.replace(/^[–—]/, "")}`, word.replace(/^[–—]/, "-")].find(
    (name) => name !== word && frame.node.names.exact.has(name),
  );
  const followsItem = last?.parameter && last.textPosition === position - 1 && takesOneItem(last.parameter);
  const hint =
    meant && shown === word
      ? messages.didYouMean([quote(meant)])
      : followsItem && messages.repeatOption(quote(last.name));
  report(parse, "unexpected-argument", hint ? messages.withHint(problem, hint) : problem, origin);
}

export function reportMissingValue(parse: Parse, option: Parameter, name: string, position: number): void {
  const { messages } = parse.surroundings;
  const next = peek(parse.words);
  const origin = originAt(parse.words, position);
  const problem = messages.missingValue(quote(name), printable(valueSynopsis(option)));
  const isAttachedOnly = option.valueFrom === "attached";
  const suggestsNext = next !== undefined && (!isAttachedOnly || !recognise(parse.frame.node, next));
  // The next word may be, or may hold, a secret.
  const value =
    option.field.secret || (!isAttachedOnly && hasSecrets(parse.frame.node) && mayHoldValue(parse, next))
      ? MASK
      : next;
  const message = suggestsNext
    ? messages.withHint(problem, messages.attachValue(quote(attach(name, value ?? ""))))
    : problem;
  report(parse, "missing-value", message, origin);
  diagnosticsOf(parse).excused.add(option.field);
  if (suggestsNext && isAttachedOnly && next !== "--") {
    const skipped = originAt(parse.words, advance(parse.words));
    if (option.field.secret) diagnosticsOf(parse).concealed.push({ origin: skipped, offset: 0 });
  }
}

const mayHoldValue = (parse: Parse, word = ""): boolean =>
  recognise(parse.frame.node, word)?.at(-1)?.attached !== undefined;
