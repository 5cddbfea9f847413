/** What a file's value means to a field's type. */
import { isCollection, itemType, separatorOf, splitText } from "../../values/collections";
import type { RawValue, ValueType } from "../../values/value-type";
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
  if (data.type === "escaped") return text;
  // Some files put quotes around every value, so they change nothing about a list.
  if (data.type === "plain" || data.type === "quoted")
    return isCollection(type) ? looseItems(type, text) : text;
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
export function isBracketedList(type: ValueType, node: Node): boolean {
  if (node.kind !== "scalar" || node.type !== "plain" || !isCollection(type)) return false;
  // `[::1]` and `[a-z]` are items.
  const inner = /^\[([^\]]*)\]$/.exec(node.text)?.[1];
  return inner !== undefined && (/^\s*($|["'])/.test(inner) || inner.includes(separatorOf(type)));
}

/** `a, "b c"` is `a` and `b c`: people put spaces and quotes around the items of a list. */
function looseItems(type: ValueType, text: string): RawValue[] {
  const separator = separatorOf(type);
  const tighten = (part: string) => {
    const pieces = part.split(separator);
    const trimmed = pieces.map((piece, index) => (index ? piece.trimStart() : piece));
    return trimmed
      .map((piece, index) => (index < pieces.length - 1 ? piece.trimEnd() : piece))
      .join(separator);
  };
  const tight = text.split('"').map((part, index) => (index % 2 ? part : tighten(part)));
  return splitText(type, tight.join('"')).map((item) =>
    typeof item === "string" ? item.replace(/^(["'])(.*)\1$/, "$2") : item,
  );
}

function jsonText(data: Data): string {
  if (data.kind === "list") return `[${data.items.map(jsonText).join()}]`;
  if (data.kind === "table")
    return `{${data.entries.map(({ key, value }) => `${JSON.stringify(key)}:${jsonText(value)}`).join()}}`;
  if (data.type === "null") return "null";
  if (data.type === "boolean") return data.text.toLowerCase();
  if (data.type === "number" && /^-?[1-9]\d*$/.test(data.text)) return data.text;
  // What JSON cannot hold, such as `.inf`, becomes `NaN`, which the type then refuses.
  return data.type === "number"
    ? String(Number(data.text)).replace(/^0$/, data.text.startsWith("-") ? "-0" : "0")
    : JSON.stringify(data.text);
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
      : type.kind === "list" && repeatsKeys && entries.every(({ value }) => value.kind === "scalar");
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
  return (typeof whole === "string" ? splitText(type, whole) : (whole as RawValue[])).map((raw) => ({
    raw,
    start,
  }));
}

function splitPair(raw: RawValue, start: number): Item | undefined {
  const equals = typeof raw === "string" ? raw.indexOf("=") : 0;
  return typeof raw === "string" && equals > 0
    ? { key: raw.slice(0, equals), raw: raw.slice(equals + 1), start }
    : undefined;
}
