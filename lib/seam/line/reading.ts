/** What the scanner makes of one word, some way into a command. */
import { english } from "../../common/messages";
import { fewestWords, mostWords } from "../../model/members";
import type { CommandEntry, Parameter } from "../../model/model";
import type { Spelled } from "../../model/names";
import { lineOf, withDefaults, type CommandNode } from "../../model/tree";
import { shortJoin } from "../../parse/scan/joined";
import { abbreviatedBy, recognise } from "../../parse/scan/recognise";
import { scan } from "../../parse/scan/scan";
import { newFrame, newParse, type Parse } from "../../parse/state";
import { itemType } from "../../values/items";
import { readOccurrence, spreadTuple } from "../../values/occurrence";
import { BLANK } from "./trial";

export type Reading =
  | { readonly kind: "options"; readonly spelled: readonly Spelled[]; readonly node: CommandNode }
  | { readonly kind: "value"; readonly parameter: Parameter; readonly converts: boolean }
  | { readonly kind: "command"; readonly entry: CommandEntry; readonly node: CommandNode }
  | { readonly kind: "plugin" | "help" }
  /** `rivals` are the long names that the word is the start of. */
  | { readonly kind: "refused"; readonly rivals: readonly string[] };

const SURROUNDINGS = { env: {}, cwd: "", messages: english };

export function readingOf(node: CommandNode, word: string, position: number): Reading {
  const { plugins } = node.model;
  const isFirst = !node.parent && position === 0;
  if (isFirst && plugins.some(({ commands = [] }) => commands.some(({ name }) => name === word)))
    return { kind: "plugin" };

  const refused: Reading = { kind: "refused", rivals: abbreviatedBy(node, word).map(({ name }) => name) };
  const parse = scanAt(node, [...Array<string>(position).fill(BLANK), word]);
  // The value of an option would have come next.
  if (parse.diagnostics?.issues.some(({ code }) => code !== "missing-value")) return refused;
  const chosen = parse.frames.find((frame) => frame.position === position)?.node;
  if (chosen?.entry) return { kind: "command", entry: chosen.entry, node: chosen };

  const plain = parse.occurrences.find((occurrence) => occurrence.position === position && !occurrence.name);
  if (plain) {
    const { parameter, frame } = plain;
    const places = parameter?.kind === "unmatched" ? [parameter] : placesFrom(frame.node, parameter);
    const holder = places.find((place) => mayHold(place, word));
    const taker = holder ?? places[0];
    return taker ? { kind: "value", parameter: taker, converts: holder !== undefined } : refused;
  }
  for (const read of [recognise, shortJoin]) {
    for (const owner of withDefaults(node)) {
      const spelled = read(owner, word);
      if (spelled) return { kind: "options", spelled, node: owner };
    }
  }
  return parse.request ? { kind: "help" } : refused;
}

/** Scans words as if the commands down to `node` had been named before them. */
function scanAt(node: CommandNode, words: readonly string[]): Parse {
  const [root = node, ...below] = lineOf(node);
  const parse = newParse(root, words, SURROUNDINGS, false);
  parse.wildcard = BLANK;
  for (const command of below) parse.frame = newFrame(command, parse.frame, -1);
  if (below.length) parse.frames.push(parse.frame);
  void scan(parse);
  return parse;
}

/** The argument that took the word, and those that could in a line with more words around it. */
function placesFrom({ model }: CommandNode, first: Parameter | undefined): Parameter[] {
  const start = model.arguments.findIndex(
    (argument) => argument === first || mostWords(argument) > fewestWords(argument),
  );
  const others = model.arguments.slice(Math.max(0, start)).filter(({ settings }) => !settings.afterDashes);
  return first ? [first, ...others] : others;
}

export function mayHold({ field: { type } }: Parameter, word: string): boolean {
  const tuple = spreadTuple(type);
  return (tuple?.items ?? [type]).some((_, index) => {
    try {
      readOccurrence(tuple ? itemType(tuple, index) : type, word, SURROUNDINGS);
      return true;
    } catch {
      return false;
    }
  });
}
