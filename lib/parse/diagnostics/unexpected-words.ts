/** Part of scanning: options that are unknown or lack their value. Mistakes that only follow from these are not reported. */
import { MASK, printable, quote } from "../../common/escape";
import type { Issue } from "../../common/issue";
import { attach } from "../../model/members";
import type { Parameter } from "../../model/model";
import type { Binding } from "../../model/names";
import { valueSynopsis } from "../../model/synopsis";
import { lineOf, type CommandNode } from "../../model/tree";
import { abbreviatedBy, looksLikeOption, recognise, splitAtEquals, takesValue } from "../scan/recognise";
import { commandsInReach, MOST_SUGGESTIONS, nearestOption, optionBehind, splitHint, withHint } from "./hints";
import { report, diagnosticsOf, type Parse } from "../state";
import { advance, originAt, peek } from "../words";

export function reportUnknownOption(parse: Parse, word: string): void {
  const { words, frame } = parse;
  const { messages } = parse.surroundings;
  const { early, excused, issues } = diagnosticsOf(parse);
  const origin = originAt(words, advance(words));
  // A name with no dash, such as `if=`, includes its separator.
  const [, ownName, rest] = /^(\w+[=:])(.*)/s.exec(word) ?? [];
  const [name, attached] = ownName ? [ownName, rest] : splitAtEquals(word);
  const { node } = frame;

  const ambiguous = node.abbreviations && name.startsWith("--") ? abbreviatedBy(node, name) : [];
  const owner = lineOf(node).findLast(({ names }) => names.exact.has(name));
  const unnegated = name.startsWith("--no-") ? node.names.exact.get(`--${name.slice(5)}`) : undefined;
  // Completion tries words that nobody typed, and reads no hint for them.
  const isWorthGuessing =
    issues.length < MOST_SUGGESTIONS && !(parse.wildcard && word.includes(parse.wildcard));
  const guess =
    owner?.names.exact.get(name) ??
    unnegated ??
    (isWorthGuessing
      ? (optionBehind(node, word) ?? nearestOption(node, name.replace(/:.+/s, "")))
      : undefined);
  const meant = ambiguous.length ? ambiguous : guess ? [guess] : [];
  for (const { target } of meant) if (typeof target === "object") excused.add(target.field);

  const letterAt = meant.length || !/^-[^-]/.test(name) ? 0 : firstUnknownLetter(node, name);
  const letter = Array.from(name.slice(letterAt, letterAt + 2))[0] ?? "";

  const problem = ambiguous.length
    ? messages.ambiguousOption(quote(name))
    : letterAt > 1
      ? messages.unknownLetter(quote(`-${letter}`), quote(name))
      : messages.unknownOption(quote(name));
  const hint =
    (owner && messages.misplacedOption(quote(owner.path.join(" ")))) ??
    (unnegated && messages.notNegatable(quote(unnegated.name))) ??
    splitHint(parse, word) ??
    (meant.length
      ? messages.didYouMean(meant.map((binding) => quote(binding.name)))
      : letterAt === 1 && name.length > 2 && frame.positionals < node.model.words.max && messages.asArgument);
  if (!owner && issues.length < MOST_SUGGESTIONS) early.push({ name, problem, index: issues.length });
  report(parse, "unknown-option", withHint(parse, problem, hint), origin);

  if (attached === undefined && !/[:\s]./.test(name) && (!meant.length || meant.some(takesValue)))
    skipLikelyValue(parse, meant);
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

function firstUnknownLetter({ names }: CommandNode, cluster: string): number {
  let at = 1;
  while (names.letters.has(cluster.charAt(at))) at++;
  return at;
}

const mostWordsAfter = ({ valueFrom, variadic, arity }: Parameter): number =>
  valueFrom === "attached" ? 0 : variadic ? Infinity : arity.max;

/** The words after a misspelt option are most likely its value, and no mistakes of their own. */
function skipLikelyValue(parse: Parse, meant: readonly Binding[]): void {
  const { words, frame } = parse;
  const { node } = frame;
  const option = meant.find(takesValue)?.target as Parameter | undefined;
  const most = option ? mostWordsAfter(option) : 1;
  for (let count = 0, word; count < most && (word = peek(words)) !== undefined; count++) {
    const isCommand = commandsInReach(node).some(({ model }) => model.subcommands.byName.has(word));
    const isOption =
      recognise(node, word) ?? (looksLikeOption(node, word) && !(option?.field.secret && word !== "--"));
    if (isOption || (isCommand && !option)) return;
    advance(words);
    // It may have been an argument or a command after all.
    if (!option) diagnosticsOf(parse).excused.add(frame);
  }
}

export function reportMissingValue(parse: Parse, option: Parameter, name: string, position: number): void {
  const { messages } = parse.surroundings;
  const next = peek(parse.words);
  const origin = originAt(parse.words, position);
  const problem = messages.missingValue(quote(name), printable(valueSynopsis(option)));
  const isAttachedOnly = option.valueFrom === "attached";
  const suggestsNext = next !== undefined && (!isAttachedOnly || !recognise(parse.frame.node, next));
  const message = suggestsNext
    ? messages.withHint(problem, messages.attachValue(quote(attach(name, option.field.secret ? MASK : next))))
    : problem;
  report(parse, "missing-value", message, origin, { member: option.field });
  diagnosticsOf(parse).excused.add(option.field);
  if (suggestsNext && isAttachedOnly && next !== "--") advance(parse.words);
}
