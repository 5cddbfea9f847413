/** A parsed file to the values of a layer. */
import { quote } from "../../common/escape";
import type { IssueCode } from "../../common/issue";
import { suggest } from "../../common/suggest";
import type { LayerValue, PluginContext } from "../../plugin";
import { isNull, type Entry, type Node, type Table } from "../document";
import type { TextFile } from "../files/text-file";
import { checkDepth } from "../format";
import {
  fold,
  isSettable,
  SCHEMA_KEY,
  type CommandKey,
  type FieldKey,
  type GroupKey,
  type Key,
} from "../keys";
import type { Wording } from "../messages";
import type { Masks } from "./masks";
import { matchEntries, routesTo } from "./match";
import { effectiveEntries, isBracketedList, numbersInOtherBase, rawOfEntries } from "./raw";
import { elementsOf, isRepeated, keysBelow, tablesOf } from "./sections";

export interface Reading {
  readonly context: PluginContext;
  readonly messages: Wording;
  readonly file: TextFile;
  readonly repeatsKeys: boolean | undefined;
  readonly masks: Masks;
  readonly values: LayerValue[];
  warnings: number;
}

export interface Section {
  readonly keys: readonly Key[];
  readonly parent?: Section;
  /** Its keys from the top, for messages. */
  readonly names: readonly string[];
  readonly path: LayerValue["path"];
}

// Reports show fewer than this, and finding suggestions is the slow part.
const MOST_HINTS = 100;

export function readSection(reading: Reading, section: Section, tables: readonly Table[]): void {
  const { found, unknown } = matchEntries(section.keys, tables);
  for (const entry of unknown)
    if (section.parent || entry.key !== SCHEMA_KEY) warnUnknown(reading, section, entry);
  for (const [key, entries] of found) {
    if (key.kind === "field") readField(reading, section, key, entries);
    else readBelow(reading, section, key, entries);
  }
}

const nameIn = ({ names }: Section, key: string): string => quote([...names, key].join("."));

function warn(reading: Reading, message: string, offset: number): void {
  reading.warnings++;
  reading.context.warn(message, reading.file.originAt(offset));
}

function report({ context, file }: Reading, code: IssueCode, message: string, offset: number): void {
  context.report({ code, message, origin: file.originAt(offset) });
}

function readField(reading: Reading, section: Section, { field }: FieldKey, all: readonly Entry[]): void {
  const { messages, file, masks } = reading;
  const { type, parameters, defaultValue } = field;
  const entries = effectiveEntries(type, all, reading.repeatsKeys);
  const { key, start, value } = entries[0] as Entry;
  if (field.secret) for (const entry of all) masks.hide(entry.value);
  if (field.cliOnly) return warn(reading, messages.cliOnlyKey(nameIn(section, key)), start);

  const replaced = entries.length < all.length ? all.at(-2) : undefined;
  if (replaced && !replaced.isInherited)
    warn(reading, messages.repeatedKey(nameIn(section, key), file.lineOf(replaced.start)), start);
  const empty = entries.find((entry) => lacksValue(entry.value, type.kind));
  if (empty) {
    // `null` is how JSON and YAML say "not set", which only a field with no default can be.
    if (!isNull(value) || (defaultValue !== undefined && defaultValue !== null))
      report(reading, "missing-value", messages.keyWithoutValue(nameIn(section, key)), empty.start);
    return;
  }
  const refuse = (node: Node, reason: string) =>
    report(reading, "invalid-value", messages.invalidSetting(nameIn(section, key), reason), node.start);
  const [unclear] = entries.flatMap((entry) => numbersInOtherBase(type, entry.value));
  if (unclear) return refuse(unclear, messages.unclearBase);
  const bracketed = entries.find((entry) => isBracketedList(type, entry.value));
  if (bracketed) return refuse(bracketed.value, messages.bracketedList);
  const { raw, starts } = rawOfEntries(type, entries);
  reading.values.push({
    // Two classes of an either-or, or of a registry, may have a field of one name, but not an option.
    path: [...section.path, parameters[0].names[0] ?? field.key],
    value: raw,
    origin: file.originAt(start),
    itemOrigins: starts.map((offset) => file.originAt(offset)),
  });
}

const lacksValue = (node: Node, kind: string): boolean =>
  node.kind === "scalar" && (isNull(node) ? kind !== "json" : node.type === "absent" && kind !== "boolean");

function readBelow(
  reading: Reading,
  parent: Section,
  key: GroupKey | CommandKey,
  entries: readonly Entry[],
): void {
  const { messages, masks } = reading;
  const keys = keysBelow(key);
  const nodes = entries.map(({ value }) => value);
  if (!keys) return nodes.forEach(masks.doubt);
  // A dotted key can go on for ever in a command that is its own subcommand.
  checkDepth(parent.names.length, (entries[0] as Entry).start);
  const refuse = (node: Node, what: string) => {
    masks.doubt(node);
    report(
      reading,
      "invalid-value",
      messages.invalidSetting(nameIn(parent, key.name), messages.expected(what)),
      node.start,
    );
  };
  const read = (parts: readonly Node[], ...index: number[]) => {
    for (const node of parts) if (node.kind !== "table" && !isNull(node)) refuse(node, messages.aTable);
    const path = [...parent.path, key.kind === "group" ? key.group.key : key.name, ...index];
    readSection(reading, { keys, parent, names: [...parent.names, key.name], path }, tablesOf(parts));
  };
  if (!isRepeated(key)) return read(nodes);

  const last = entries.at(-1) as Entry;
  const replaced = reading.repeatsKeys ? undefined : entries.at(-2);
  if (replaced && !replaced.isInherited) {
    nodes.slice(0, -1).forEach(masks.doubt);
    warn(
      reading,
      messages.repeatedKey(nameIn(parent, last.key), reading.file.lineOf(replaced.start)),
      last.start,
    );
  }
  const elements = elementsOf(entries, reading.repeatsKeys);
  if (!elements) refuse(last.value, messages.aListOfTables);
  elements?.forEach((element, index) => read([element], index));
}

function warnUnknown(reading: Reading, section: Section, entry: Entry): void {
  const { messages, masks } = reading;
  const { key, start, value } = entry;
  masks.doubt(value);
  const hint = reading.warnings < MOST_HINTS && hintFor(messages, section, key);
  const problem = messages.unknownKey(nameIn(section, hint ? key : masks.unknownKey(entry)));
  warn(reading, hint ? messages.withHint(problem, hint) : problem, start);
}

function hintFor(messages: Wording, section: Section, typed: string): string | undefined {
  const offered = section.keys.filter((key) => key.kind !== "field" || isOffered(key));
  const around = [...sectionsAbove(section), ...sectionsBelow(section)];
  const homes = around.filter(({ keys }) => routesTo(keys, typed).length).map(({ names }) => names.join("."));
  if (homes.length)
    return messages.misplacedKey(
      homes.includes("") ? undefined : messages.choices(homes.slice(0, 5).map((name) => quote(name))),
    );
  const negated = /^no[-_]?(.+)/i.exec(typed)?.[1];
  const flag = negated && routesTo(offered, negated)[0]?.at(-1);
  if (flag && flag.kind === "field" && flag.field.type.kind === "boolean")
    return messages.negatedKey(nameIn(section, negated));
  // `--fast` names a value of its field, and so no key.
  const storing = offered.find(
    (key) =>
      key.kind === "field" &&
      key.field.parameters.some(({ names }) =>
        names.some((name) => fold(name.replace(/^\W+/, "")) === fold(typed)),
      ),
  );
  const nearest =
    storing?.name ??
    suggest(
      typed.replaceAll("_", "-"),
      offered.map(({ name }) => name),
    );
  return nearest && messages.didYouMean([nameIn(section, nearest)]);
}

const isOffered = ({ field }: FieldKey): boolean =>
  isSettable(field) && field.parameters.some(({ settings }) => !settings.hidden);

const sectionsAbove = ({ parent }: Section): Section[] => (parent ? [parent, ...sectionsAbove(parent)] : []);

const sectionsBelow = ({ keys, names }: Section): Pick<Section, "keys" | "names">[] =>
  keys.flatMap((key) =>
    key.kind === "field" ? [] : { keys: keysBelow(key) ?? [], names: [...names, key.name] },
  );
