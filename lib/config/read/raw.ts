/** What a file's value means to a field's type. */
import { isFlatList, type ListStyle } from "../../common/text/separated";
import type { RawValue, ValueType } from "../../index";
import { isCollection, itemType, jsonNumber, separatorOf, splitValue } from "../../seam/index";
import { childrenOf, type Data, type Entry, type Node } from "../document";

type ScalarData = Extract<Data, { kind: "scalar" }>;

export function rawOf(type: ValueType, data: Data): RawValue {
  if (data.kind === "scalar") return rawOfScalar(type, data);
  if (type.kind === "json" || type.kind === "schema") return jsonText(data);
  if (data.kind === "list") return data.items.map((item, index) => rawOf(itemType(type, index), item));
  return new Map(data.entries.map(({ key, value }) => [key, rawOf(itemType(type), value)]));
}

function rawOfScalar(type: ValueType, data: ScalarData): RawValue {
  const { text } = data;
  if (data.type === "escaped") return iniItems(type, text, "exact");
  // Some files put quotes around every value, so they change nothing about a list.
  if (data.type === "plain" || data.type === "quoted") return iniItems(type, text, "loose");
  if (type.kind === "json" && data.type !== "absent") return jsonText(data);
  if (data.type === "absent" && type.kind === "boolean") return "true";
  // No single value is a list, so the type refuses this where a value is missing.
  if (data.type === "null" || data.type === "absent") return type.kind === "schema" ? "null" : [];
  if (data.type === "number" && type.kind === "number") return text.replace(/\.(?=inf|nan)/i, "");
  // The format has lists of its own, so a string is split only as one word of argv would be.
  const isOneItem = type.kind === "map" || (type.kind === "list" && type.constraints.separator === undefined);
  return isOneItem ? [type.kind === "map" ? text : rawOfScalar(itemType(type), data)] : text;
}

/** JSON's `644` is decimal, and a type in base 8 reads it as octal. There is no telling which was meant. */
export function numbersInOtherBase(type: ValueType, node: Node): Node[] {
  if (node.kind !== "scalar")
    return isCollection(type)
      ? childrenOf(node).flatMap((item, index) => numbersInOtherBase(itemType(type, index), item))
      : [];
  const { base = 10 } = itemType(type).constraints;
  return base !== 10 && base !== "c" && node.type === "number" && /^[+-]?[1-9]\d+$/.test(node.text)
    ? [node]
    : [];
}

/** Whether an INI list is written as in JSON, which would leave the brackets in its first and last items. */
export const isBracketedList = (type: ValueType, node: Node): boolean =>
  node.kind === "scalar" &&
  node.type === "plain" &&
  isCollection(type) &&
  isFlatList(node.text, separatorOf(type));

/** Saved INI files leave brackets unquoted, and the spaces in an inner list too, so there both are text. */
function iniItems(type: ValueType, raw: RawValue, style: ListStyle): RawValue {
  if (!isCollection(type)) return raw;
  const items = (typeof raw === "string" ? splitValue(type, raw, style) : raw) as RawValue[];
  if (type.kind !== "map") return items.map((item, index) => iniItems(itemType(type, index), item, "exact"));
  const pairs = items.flatMap((item) => splitPair(item, 0) ?? []);
  if (!isCollection(itemType(type)) || pairs.length < items.length) return items;
  return new Map(pairs.map(({ key, raw }) => [key, iniItems(itemType(type), raw, "exact")]));
}

function jsonText(data: Data): string {
  if (data.kind === "list") return `[${data.items.map(jsonText).join()}]`;
  if (data.kind === "table")
    return `{${data.entries.map(({ key, value }) => `${JSON.stringify(key)}:${jsonText(value)}`).join()}}`;
  if (data.type === "null") return "null";
  if (data.type === "boolean") return data.text.toLowerCase();
  return data.type === "number" ? jsonNumber(data.text) : JSON.stringify(data.text);
}

/** Of the entries that name one field, those that count: the last, or all if each adds to it. */
export function effectiveEntries(
  type: ValueType,
  entries: readonly Entry[],
  repeatsKeys = false,
): readonly Entry[] {
  const addUp =
    type.kind === "map"
      ? repeatsKeys || entries.every(({ value, isInherited }) => value.kind === "table" && !isInherited)
      : type.kind === "list" && repeatsKeys && entries.every(({ value }) => value.kind !== "table");
  return addUp ? entries : entries.slice(-1);
}

/** The value of a field's effective entries, and where each of its items starts. */
export function rawOfEntries(
  type: ValueType,
  entries: readonly Entry[],
): { raw: RawValue; starts: number[] } {
  const [first] = entries;
  if (first && entries.length === 1 && (first.value.kind !== "table" || type.kind !== "map")) {
    const { value } = first;
    const items: readonly Node[] = value.kind === "list" && isCollection(type) ? value.items : [];
    return { raw: rawOf(type, value), starts: items.map(({ start }) => start) };
  }
  const items = entries.flatMap((entry) => itemsOf(type, entry));
  if (type.kind === "list")
    return { raw: items.map(({ raw }) => raw), starts: items.map(({ start }) => start) };
  const pairs = items.map(({ key, raw, start }) =>
    key === undefined ? splitPair(raw, start) : { key, raw, start },
  );
  const byKey = new Map(pairs.map((pair) => [pair?.key, pair]));
  // The type says what is wrong with an item that is no pair.
  const stray = items.find((_, index) => !pairs[index]);
  if (stray) return { raw: [stray.raw], starts: [stray.start] };
  const kept = [...byKey.values()] as Required<Item>[];
  return { raw: new Map(kept.map(({ key, raw }) => [key, raw])), starts: kept.map(({ start }) => start) };
}

interface Item {
  readonly key?: string;
  readonly raw: RawValue;
  readonly start: number;
}

function itemsOf(type: ValueType, { value, start }: Entry): Item[] {
  if (value.kind === "table")
    return value.entries.map((entry) => ({
      key: entry.key,
      raw: rawOf(itemType(type), entry.value),
      start: entry.start,
    }));
  const whole = rawOf(type, value);
  const items = typeof whole === "string" ? splitValue(type, whole) : whole;
  return Array.isArray(items)
    ? items.map((raw: RawValue) => ({ raw, start }))
    : Array.from(items as ReadonlyMap<string, RawValue>, ([key, raw]) => ({ key, raw, start }));
}

function splitPair(raw: RawValue, start: number): Required<Item> | undefined {
  const equals = typeof raw === "string" ? raw.indexOf("=") : 0;
  return typeof raw === "string" && equals > 0
    ? { key: raw.slice(0, equals), raw: raw.slice(equals + 1), start }
    : undefined;
}
