/** The smallest edits that make the entries of one field hold a value. */
import { isPromise } from "../../common/awaitable";
import { sameValue } from "../../common/same-value";
import { itemType, readRaw } from "../../values/collections";
import type { RawValue, ValueType } from "../../values/value-type";
import type { Data, Entry, List, Node, Pair, Table } from "../document";
import { effectiveEntries, rawOf, rawOfEntries } from "../read/raw";
import type { Folders } from "./data";
import { surplusOf, type Edit } from "./plan";
import type { Standing } from "./target";

export interface Saving extends Folders, Standing {
  readonly repeatsKeys: boolean | undefined;
}

/** What a type makes of a raw value. For one that would need waiting for, the raw value stands in. */
export function load(type: ValueType, raw: RawValue, folders: Folders): unknown {
  const value = readRaw(type, raw, folders);
  if (!isPromise(value)) return value;
  value.then(undefined, () => undefined);
  return raw;
}

/** `60s` in a file is the `1m` that would be written, and so stays. */
function readsAs(type: ValueType, raw: RawValue, data: Data, folders: Folders): boolean {
  const wanted = rawOf(type, data);
  try {
    return sameValue(raw, wanted) || sameValue(load(type, raw, folders), load(type, wanted, folders));
  } catch {
    return false;
  }
}

export const holds = (saving: Saving, type: ValueType, entries: readonly Entry[], data: Data): boolean =>
  readsAs(type, rawOfEntries(type, effectiveEntries(type, entries, saving.repeatsKeys)).raw, data, saving);

const remove = (name: string, node: Node): Edit => ({ kind: "remove", name, node });

/** A section cannot be overwritten in place. Once it is gone, the next round adds the value. */
const rewrite = (name: string, node: Node, data: Data): Edit =>
  node.kind !== "scalar" && node.layout === "section"
    ? remove(name, node)
    : { kind: "replace", name, node, data };

/** A dotted key such as `define.a` is a table of one entry, which has no text apart from that entry's. */
export const writtenNodeOf = ({ value }: Entry): Node =>
  value.kind === "table" &&
  value.start === value.end &&
  value.layout === "implied" &&
  value.entries.length === 1
    ? (value.entries[0] as Entry).value
    : value;

/** For entries that do not hold the value yet. */
export function valueEdits(
  saving: Saving,
  name: string,
  type: ValueType,
  entries: readonly Entry[],
  data: Data,
): Edit[] {
  const nodes = entries.map(({ value }) => value);
  const last = nodes.at(-1) as Node;
  if (type.kind === "map" && data.kind === "table" && nodes.every((node) => node.kind === "table")) {
    const edits = mapEdits(saving, name, itemType(type), nodes, data.entries);
    if (edits) return edits;
  }
  if (writtenNodeOf(entries.at(-1) as Entry) !== last)
    return entries.map((entry) => remove(name, writtenNodeOf(entry)));
  // A key that the last one only overrides is left as it is.
  const others = effectiveEntries(type, entries, saving.repeatsKeys).slice(0, -1);
  if (others.length) return others.map((entry) => remove(name, writtenNodeOf(entry)));
  const isByItem = last.kind === "list" && data.kind === "list" && /flow|block/.test(last.layout);
  if (isByItem && type.kind !== "json" && data.items.length)
    return listEdits(saving, name, type, last, data.items);
  return [rewrite(name, last, data)];
}

/** Item by item, so that the comments between them survive. */
function listEdits(
  saving: Saving,
  name: string,
  type: ValueType,
  list: List,
  items: readonly Data[],
): Edit[] {
  const matches = (node: Node, index: number) =>
    readsAs(itemType(type, index), rawOf(itemType(type, index), node), items[index] as Data, saving);
  const surplus = surplusOf(list.items, items.length, matches);
  if (surplus.length) return surplus.map((node) => remove(name, node));
  return items.flatMap((value, index): Edit | [] => {
    const node = list.items[index];
    if (!node) return { kind: "add", name, node: list, addition: { value } };
    return matches(node, index) ? [] : rewrite(name, node, value);
  });
}

/** Key by key, unless that would leave the table empty or cannot give the map's order. */
function mapEdits(
  saving: Saving,
  name: string,
  type: ValueType,
  tables: readonly Table[],
  pairs: readonly Pair[],
): Edit[] | undefined {
  const entries = tables.flatMap((table) => table.entries);
  const home = tables.findLast(({ layout }) => layout !== "implied");
  const wanted = new Set(pairs.map(({ key }) => key));
  const kept = new Map(entries.filter(({ key }) => wanted.has(key)).map((entry) => [entry.key, entry]));
  const isInOrder = [...kept.keys()].every((key, index) => pairs[index]?.key === key);
  const lacksRoom = pairs.length > kept.size && home !== tables.at(-1);
  // Brackets or a header can stand empty; a YAML block cannot.
  const wouldVanish = !kept.size && (!home || home.layout === "block");
  if (!isInOrder || lacksRoom || wouldVanish || entries.some(({ isInherited }) => isInherited))
    return undefined;

  const stale = entries.filter(({ key }) => !wanted.has(key)).map(({ value }) => remove(name, value));
  const fresh = pairs.flatMap((pair): Edit | [] => {
    const node = kept.get(pair.key)?.value;
    if (!node) return { kind: "add", name, node: home as Table, addition: pair };
    return readsAs(type, rawOf(type, node), pair.value, saving) ? [] : rewrite(name, node, pair.value);
  });
  return [...stale, ...fresh];
}
