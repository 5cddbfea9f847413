/** Words that meant one thing, and now mean another or nothing: lost names, and the side effects of new ones. */
import { quote } from "../../common/escape";
import {
  lineOf,
  mayHold,
  readingOf,
  type CommandEntry,
  type CommandNode,
  type Parameter,
  type Reading,
  type Spelled,
} from "../../seam/index";
import { breaking, nameOf, type Finding } from "./finding";
import type { Pair } from "./pair";
import { positionsFor, probesFor } from "./probes";

type Part = Parameter | CommandEntry;

/** What each part became, anywhere in the program. */
export type Twins = ReadonlyMap<Part, ReadonlySet<Part>>;

export function twinsIn(pairs: readonly Pair[]): Twins {
  const twins = new Map<Part, Set<Part>>();
  for (const { parameters, commands, after } of pairs) {
    // A name that several classes share is bound to any one of them.
    const shared = [...parameters].flatMap(([from, to]) =>
      (after.model.grammar?.namesakes.get(to) ?? []).map((other) => [from, other] as const),
    );
    for (const [from, to] of [...parameters, ...commands, ...shared])
      twins.set(from, (twins.get(from) ?? new Set()).add(to));
  }
  return twins;
}

export function compareWords(pair: Pair, twins: Twins): Finding[] {
  const { before, after } = pair;
  const findings: Finding[] = [];
  const mentioned = new Set<unknown>();
  const positions = positionsFor(pair);
  for (const { word, isDerived, isStandIn } of probesFor(pair)) {
    for (const [from, to] of positions) {
      const was = readingOf(before, word, from);
      const [about] = partsOf(was);
      if (was.kind === "value" && !was.converts && !isStandIn) continue;
      if (!worked(was, twins) || (isDerived && mentioned.has(about))) continue;
      const now = readingOf(after, word, to);
      if (isSame(was, now, twins) || isReportedElsewhere(pair, was, now)) continue;
      mentioned.add(about);
      findings.push(
        breaking(`${isStandIn ? "an undeclared word" : quote(word)} ${explain(word, was, now, pair)}`, about),
      );
      break;
    }
  }
  return findings;
}

function partsOf(reading: Reading): (Part | string)[] {
  if (reading.kind === "options") return reading.spelled.map(({ binding }) => binding.target);
  if (reading.kind === "value") return [reading.parameter];
  return [reading.kind === "command" ? reading.entry : reading.kind];
}

/** Whether the word was accepted, for parts that are still there. Those that are gone have their own finding. */
function worked(reading: Reading, twins: Twins): boolean {
  const isRefused = ({ binding: { target }, attached }: Spelled) =>
    typeof target === "object" && (target.field.readOnly || (!!attached && !mayHold(target, attached)));
  if (reading.kind === "refused" || (reading.kind === "options" && reading.spelled.some(isRefused)))
    return false;
  return partsOf(reading).every((part) => typeof part === "string" || twins.has(part));
}

function isSame(was: Reading, now: Reading, twins: Twins): boolean {
  const spelling = (reading: Reading) =>
    reading.kind === "options" &&
    JSON.stringify(reading.spelled.map(({ binding, attached }) => [binding.negated, attached ?? ""]));
  const others = partsOf(now);
  return (
    was.kind === now.kind &&
    spelling(was) === spelling(now) &&
    partsOf(was).every((part, index) =>
      typeof part === "string" ? part === others[index] : twins.get(part)?.has(others[index] as Part),
    )
  );
}

/** A value whose argument is gone, or a word that moved because the command's arguments changed. */
function isReportedElsewhere({ before, after }: Pair, was: Reading, now: Reading): boolean {
  const isOwnArgument = (reading: Reading, { model }: CommandNode) =>
    reading.kind === "value" && model.arguments.includes(reading.parameter);
  if (was.kind === "value" && now.kind === "refused") return true;
  if (after.model.words.min > before.model.words.min && was.kind !== "options") return true;
  return isOwnArgument(was, before) && isOwnArgument(now, after);
}

function explain(word: string, was: Reading, now: Reading, { before, after }: Pair): string {
  if (now.kind !== "refused") {
    const withOwner = meaningOf(was) === meaningOf(now);
    return `was ${meaningOf(was, withOwner)}, and is now ${meaningOf(now, withOwner)}`;
  }
  const rivals = now.rivals.map(quote);
  if (after.abbreviations && rivals.length > 1)
    return `was ${meaningOf(was)}, and is now ambiguous: ${rivals.join(", ")}`;
  const owner = lineOf(after)[before.names.exact.get(word)?.depth ?? after.depth];
  const wentLocal = owner !== after && owner?.names.exact.has(word);
  return `was ${meaningOf(was)}, and is no longer accepted${wentLocal ? " after a subcommand" : ""}`;
}

function meaningOf(reading: Reading, withOwner = false): string {
  const of = (node: CommandNode | undefined) =>
    withOwner && node ? ` of ${quote(node.path.join(" "))}` : "";
  switch (reading.kind) {
    case "options": {
      const owner = lineOf(reading.node)[reading.spelled[0]?.binding.depth ?? 0];
      return reading.spelled.map(optionMeaning).join(" then ") + of(owner);
    }
    case "value":
      return `a value of ${nameOf(reading.parameter)}`;
    case "command":
      return `the command ${quote(reading.entry.summary.name)}${of(reading.node.parent)}`;
    default:
      return reading.kind === "plugin" ? "a plugin's command" : "a request for help";
  }
}

function optionMeaning({ binding: { target, negated }, attached }: Spelled): string {
  if (typeof target === "string")
    return target === "help" ? "a request for help" : "a request for the version";
  const value = attached ? ` with the value ${quote(attached)}` : "";
  return `the ${negated ? "negation of" : "option"} ${nameOf(target)}${value}`;
}
