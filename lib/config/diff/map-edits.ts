/** The edits inside a `t.map`. */
import { itemType } from "../../seam/index";
import type { Entry, List, Node, Pair, Scalar, Table } from "../document";
import type { Edit } from "../edit/plan";
import { partText, stringData } from "../edit/values";
import type { FileContext } from "./data";
import { means, type Goal } from "./means";
import { respelled } from "./scalar-edits";
import { sequenceEdits } from "./sequence";

/** A map that is written as a list of `key=value`, as Compose files do. */
export function pairListEdits(
  file: FileContext,
  { name, type, data }: Goal,
  list: List,
  pairs: readonly Pair[],
): Edit[] | undefined {
  const nodes = list.items;
  const pairAt = (to: number) => pairs[to] as Pair;
  const item = (pair: Pair) => stringData(partText(pair));
  const canHold = means(file, type, { kind: "list", items: pairs.map(item) }, data);
  if (!pairs.length || !canHold || !nodes.every((node) => node.kind === "scalar")) return undefined;
  return sequenceEdits({
    name,
    nodes,
    count: pairs.length,
    tests: [(from, to) => !!nodes[from]?.text.startsWith(`${pairAt(to).key}=`)],
    change(from, to) {
      const [node, { key, value }] = [nodes[from] as Scalar, pairAt(to)];
      const old: Scalar = { ...node, type: "escaped", text: node.text.slice(key.length + 1) };
      const isSameKey = node.text.startsWith(`${key}=`);
      if (isSameKey && means(file, itemType(type), old, value)) return [];
      const spelt =
        isSameKey && value.kind === "scalar" ? respelled(file, itemType(type), old, value) : value;
      return [{ kind: "replace", name, node, data: item({ key, value: spelt }) }];
    },
    append: (indexes) =>
      indexes.map((to) => ({ kind: "add", name, node: list, addition: { value: item(pairAt(to)) } })),
  });
}

/** Key by key, unless that would leave the table empty or cannot give the map's order. */
export function mapEdits(
  file: FileContext,
  { name, type }: Goal,
  tables: readonly Table[],
  pairs: readonly Pair[],
  editsFor: (goal: Goal, node: Node) => Edit[],
): Edit[] | undefined {
  const entries = tables.flatMap((table) => table.entries);
  const host = tables.findLast(({ layout }) => layout !== "implied");
  const indexes = new Map(pairs.map(({ key }, index) => [key, index]));
  const kept = new Map(entries.filter(({ key }) => indexes.has(key)).map((entry) => [entry.key, entry]));
  const goalAt = (to: number): Goal => ({ name, type: itemType(type), data: (pairs[to] as Pair).value });
  // After `env.A = 1`, a new key is `env.B`.
  const dotted = host === tables.at(-1) ? undefined : entries.at(-1);
  const prefix = dotted?.written?.key.slice(0, dotted.written.key.length - dotted.key.length);
  const append = (added: number[]) =>
    added.map((to): Edit => {
      const { key, value } = pairs[to] as Pair;
      return dotted && prefix
        ? { kind: "addBeside", name, node: dotted.value, addition: { key: prefix + key, value } }
        : { kind: "add", name, node: host as Table, addition: { key, value } };
    });

  const isPlain = ({ key, value, isInherited }: Entry) =>
    !isInherited &&
    (value.kind === "scalar" || value.layout !== "section") &&
    (kept.get(key)?.value ?? value) === value;
  const isInOrder = [...kept.keys()].every((key, index) => indexes.get(key) === index);
  if (!isInOrder && !(tables.length === 1 && host && entries.every(isPlain))) return undefined;
  if (tables.some(({ anchor }) => anchor) || (pairs.length > kept.size && host !== tables.at(-1) && !prefix))
    return undefined;
  const mustChange = ({ key, value }: Entry) =>
    !kept.has(key) || !means(file, itemType(type), value, goalAt(indexes.get(key) as number).data);
  if (entries.some((entry) => entry.isInherited && mustChange(entry))) return undefined;
  // Brackets or a header can stand empty. A block cannot, even between two rounds.
  if (!kept.size && (!host || host.layout === "block"))
    return host || prefix ? append([...indexes.values()]) : undefined;

  const members = [...kept.values(), ...entries.filter(({ key }) => !kept.has(key))];
  const nodes = members.map(({ value }) => value);
  const change = (from: number, to: number) => editsFor(goalAt(to), nodes[from] as Node);
  return sequenceEdits(
    { name, nodes, count: pairs.length, tests: [], change, append },
    members.map(({ key }) => indexes.get(key)),
  );
}
