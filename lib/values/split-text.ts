/** The one set of rules for a list, tuple or map that is written as one text, wherever that text comes from. */
import {
  isFlatList,
  isJsonCollection,
  joinItems,
  splitItems,
  type ListStyle,
} from "../common/text/separated";
import { itemType, separatorOf } from "./items";
import type { RawValue, ValueType } from "./value-type";

/** The items of a text, which may stand in brackets. */
export function splitText(type: ValueType, text: string): Exclude<RawValue, string> {
  // In a row of texts such as `--replace ' :_'`, every character is meant.
  const isVerbatim =
    type.kind === "tuple" && type.constraints.separator && type.items?.some(({ kind }) => kind === "string");
  if (isVerbatim) return splitPlain(type, text, "exact");
  // Between other separators than commas, `[1,2]` is one whole item to a type that reads JSON.
  if (separatorOf(type) !== "," && /json|schema|custom/.test(itemType(type).kind))
    return splitPlain(type, text, "spaced");
  if (isJsonCollection(text) && (type.kind === "map" || text.trim().startsWith("[")))
    return splitJson(type, text.trim());
  return isFlatList(text, separatorOf(type))
    ? splitPlain(type, text.trim().slice(1, -1), "loose")
    : splitPlain(type, text, "spaced");
}

/** The items of a text in which brackets mean nothing. */
export function splitPlain(type: ValueType, text: string, style: ListStyle): RawValue[] {
  const parts = splitItems(text, separatorOf(type), style);
  const item = itemType(type);
  // In `1,2,3,4` the one separator parts both the rows and their members.
  const isFlatRows =
    type.kind === "list" &&
    item.kind === "tuple" &&
    separatorOf(item) === separatorOf(type) &&
    !text.includes('"');
  const size = (isFlatRows && item.items?.length) || 1;
  // A separator at either end adds no item. In a row, an empty member holds a place.
  if (style !== "exact" && type.kind !== "tuple") {
    if (parts.at(-1) === "" && !/["']$/.test(text.trim()) && (parts.length - 1) % size === 0) parts.pop();
    if (parts[0] === "" && !/^\s*["']/.test(text) && size === 1) parts.shift();
  }
  if (size === 1) return parts;
  return Array.from({ length: Math.ceil(parts.length / size) }, (_, row) =>
    parts.slice(row * size, (row + 1) * size),
  );
}

/** Cuts valid JSON into the texts of its members, since `JSON.parse` would round their numbers. */
function splitJson(type: ValueType, text: string): Exclude<RawValue, string> {
  const parts: string[] = [];
  let [depth, start] = [0, 1];
  for (const { 0: token, index } of text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{},:]/g)) {
    if ("[{".includes(token)) depth++;
    else if ("]}".includes(token) ? --depth === 0 : depth === 1 && token.length === 1) {
      const part = text.slice(start, index).trim();
      if (part) parts.push(part);
      start = index + 1;
    }
  }
  if (text.startsWith("["))
    return parts.map((part, index) => rawOfJson(type.kind === "map" ? type : itemType(type, index), part));
  const table = new Map<string, RawValue>();
  for (let index = 0; index < parts.length; index += 2)
    table.set(
      JSON.parse(parts[index] as string) as string,
      rawOfJson(itemType(type), parts[index + 1] as string),
    );
  return table;
}

function rawOfJson({ kind }: ValueType, json: string): RawValue {
  if (kind === "json") return json;
  if (json.startsWith('"')) return JSON.parse(json) as string;
  // No single value is a list, so a type that takes no structure refuses this.
  return /^[[{n]/.test(json) && !/list|tuple|map|schema|custom/.test(kind) ? [] : json;
}

export const joinText = (type: ValueType, items: readonly string[]): string =>
  joinItems(items, separatorOf(type));
