/** A parsed file to the values of a layer. */
import { quote } from "../../common/escape";
import type { IssueCode } from "../../common/issue";
import type { LayerValue, PluginContext } from "../../plugin";
import type { Annotate } from "../compose/interpolate";
import type { ConfigFileSettings } from "../config-file";
import { childrenOf, isNull, type Entry, type Node, type Table } from "../document";
import type { TextFile } from "../files/text-file";
import { isNegation, SCHEMA_KEY, type CommandKey, type FieldKey, type GroupKey } from "../keys";
import { checkDepth } from "../limits";
import type { Wording } from "../messages";
import { hintFor } from "./hints";
import type { Masks } from "./masks";
import { matchEntries } from "./match";
import { effectiveEntries, isBracketedList, numbersInOtherBase, rawOfEntries } from "./raw";
import { elementsOf, isRepeated, keysBelow, nameIn, tablesOf, type Section } from "./sections";

export interface Reading {
  readonly context: PluginContext;
  /** Loaded on first use, which a good file never comes to. */
  readonly messages: Wording;
  readonly file: TextFile;
  readonly repeatsKeys: boolean | undefined;
  readonly unknownKeys: ConfigFileSettings["unknownKeys"];
  /** Adds to a value what only the expansion of its variables knows. */
  readonly annotate: Annotate | undefined;
  readonly masks: Masks;
  readonly values: LayerValue[];
  warnings: number;
}

// Reports show fewer than this, and finding suggestions is the slow part.
const MOST_HINTS = 100;

export function readSection(reading: Reading, section: Section, tables: readonly Table[]): void {
  const { found, unknown } = matchEntries(section.keys, tables);
  for (const entry of unknown)
    if (section.parent || entry.key !== SCHEMA_KEY) noteUnknown(reading, section, entry);
  for (const [key, entries] of found) {
    if (key.kind === "field") readField(reading, section, key, entries);
    else readBelow(reading, section, key, entries);
  }
}

function warn(reading: Reading, message: string, offset: number): void {
  reading.warnings++;
  reading.context.warn(message, reading.file.originAt(offset));
}

function report(
  { context, file }: Reading,
  path: Section["path"],
  code: IssueCode,
  message: string,
  offset: number,
): void {
  context.report({ code, message, origin: file.originAt(offset), path });
}

function readField(reading: Reading, section: Section, key: FieldKey, all: readonly Entry[]): void {
  const { field } = key;
  const { file, masks } = reading;
  const { type, parameters, defaultValue } = field;
  const entries = effectiveEntries(type, all, reading.repeatsKeys);
  const { start, value } = entries[0] as Entry;
  const name = writtenPath(section, entries[0] as Entry).join(".");
  const path = [...section.path, field.key];
  if (field.secret) for (const entry of all) masks.hide(entry.value);
  if (field.cliOnly) return warn(reading, reading.messages.cliOnlyKey(quote(name)), start);

  const replaced = entries.length < all.length ? all.at(-2) : undefined;
  if (replaced && !replaced.isInherited)
    warn(reading, reading.messages.repeatedKey(quote(name), file.lineOf(replaced.start)), start);
  for (const entry of entries) warnOfSlips(reading, name, entry.value);
  // 1.0.0 saved `cache = false` as `no-cache = false`, so that key cannot mean its opposite.
  if (isNegation(key, (entries[0] as Entry).key) && isOn(value))
    warn(reading, reading.messages.negativeKey(quote(name), quote(key.name)), start);
  const empty = entries.find((entry) => lacksValue(entry.value, type.kind));
  // `null` is how JSON and YAML say "not set", which only a field with no default can be.
  if (empty && isNull(value) && (defaultValue === undefined || defaultValue === null)) return;
  // A YAML key whose items are all commented out has none.
  if (empty && !(isNull(value) && value.start === value.end && field.accumulates))
    return report(reading, path, "missing-value", reading.messages.keyWithoutValue(quote(name)), empty.start);
  const refuse = (node: Node, reason: string) =>
    report(reading, path, "invalid-value", reading.messages.invalidSetting(quote(name), reason), node.start);
  const [unclear] = entries.flatMap((entry) => numbersInOtherBase(type, entry.value));
  if (unclear) return refuse(unclear, reading.messages.unclearBase);
  const bracketed = entries.find((entry) => isBracketedList(type, entry.value));
  if (bracketed) return refuse(bracketed.value, reading.messages.bracketedList);
  const { raw, starts } = rawOfEntries(type, entries);
  const given: LayerValue = {
    // Two classes of an either-or, or of a registry, may have a field of one name, but not an option.
    path: [...section.path, parameters[0].names[0] ?? field.key],
    value: raw,
    name,
    origin: file.originAt(start),
    itemOrigins: starts.map((offset) => file.originAt(offset)),
  };
  reading.values.push(reading.annotate?.(given, field, entries, file) ?? given);
}

/** The keys that lead to an entry, as the file spells them. */
const writtenPath = (section: Section, { key, written }: Entry): string[] => [
  ...section.written.slice(0, section.written.length - (written?.sections ?? 0)),
  written?.key ?? key,
];

const isInCurlyQuotes = (text: string): boolean => /(^|, ?)[“”„‘]/.test(text) && /[“”’](,|$)/.test(text);

function warnOfSlips(reading: Reading, name: string, node: Node): void {
  const { file } = reading;
  const isCurly =
    node.kind === "scalar" &&
    isInCurlyQuotes(node.text) &&
    !/^(e?"|['|>])/.test(file.source.slice(node.start, node.end));
  const warning = node.warning?.(reading.messages) ?? (isCurly && reading.messages.curlyQuotes);
  if (warning && reading.warnings < MOST_HINTS)
    warn(reading, reading.messages.aboutKey(quote(name), warning), node.start);
  for (const child of childrenOf(node)) warnOfSlips(reading, name, child);
}

const isOn = (node: Node): boolean =>
  node.kind === "scalar" && (node.type === "absent" || /^(true|yes|on|1)$/i.test(node.text));

const lacksValue = (node: Node, kind: string): boolean =>
  node.kind === "scalar" && (isNull(node) ? kind !== "json" : node.type === "absent" && kind !== "boolean");

function readBelow(
  reading: Reading,
  parent: Section,
  key: GroupKey | CommandKey,
  entries: readonly Entry[],
): void {
  const { masks } = reading;
  const keys = keysBelow(key);
  const nodes = entries.map(({ value }) => value);
  if (!keys) return nodes.forEach(masks.mayHide);
  // A dotted key can go on for ever in a command that is its own subcommand.
  checkDepth(parent.names.length, (entries[0] as Entry).start);
  const path = [...parent.path, key.kind === "group" ? key.group.key : key.name];
  const refuse = (node: Node, what: string) => {
    masks.mayHide(node);
    report(
      reading,
      path,
      "invalid-value",
      reading.messages.invalidSetting(nameIn(parent, key.name), reading.messages.expected(what)),
      node.start,
    );
  };
  const written = [...parent.written, (entries.at(-1) as Entry).key];
  const read = (parts: readonly Node[], ...index: number[]) => {
    for (const node of parts)
      if (node.kind !== "table" && !isNull(node)) refuse(node, reading.messages.aTable);
    readSection(
      reading,
      { keys, parent, names: [...parent.names, key.name], written, path: [...path, ...index] },
      tablesOf(parts),
    );
  };
  if (!isRepeated(key)) return read(nodes);

  const last = entries.at(-1) as Entry;
  const replaced = reading.repeatsKeys ? undefined : entries.at(-2);
  if (replaced && !replaced.isInherited) {
    nodes.slice(0, -1).forEach(masks.mayHide);
    warn(
      reading,
      reading.messages.repeatedKey(nameIn(parent, last.key), reading.file.lineOf(replaced.start)),
      last.start,
    );
  }
  const elements = elementsOf(entries, reading.repeatsKeys);
  if (!elements) refuse(last.value, reading.messages.aListOfTables);
  elements?.forEach((element, index) => read([element], index));
}

function noteUnknown(reading: Reading, section: Section, entry: Entry): void {
  const { messages, masks } = reading;
  const { key, start, value } = entry;
  masks.mayHide(value);
  if (reading.unknownKeys === "ignore") return;
  if (value.kind === "scalar" && value.type === "absent" && value.warning)
    return warn(reading, value.warning(messages), start);
  const hint = reading.warnings < MOST_HINTS && hintFor(messages, section, key);
  const problem = messages.unknownKey(nameIn(section, hint ? key : masks.unknownKey(entry)));
  const message = hint ? messages.withHint(problem, hint) : problem;
  if (reading.unknownKeys !== "error") return warn(reading, message, start);
  reading.warnings++;
  reading.context.report({ code: "unknown-option", message, origin: reading.file.originAt(start) });
}
