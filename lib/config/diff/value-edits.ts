/** The smallest edits that make the entries of one field hold a value. */
import { itemType } from "../../seam/index";
import {
  flatText,
  type Data,
  type Entry,
  type List,
  type Node,
  type Pair,
  type Scalar,
  type Table,
} from "../document";
import type { Edit } from "../edit/plan";
import { editText } from "../edit/rounds";
import { syntaxOf } from "../format";
import { effectiveEntries, rawOf } from "../read/raw";
import { json } from "../syntax/json";
import type { FileContext } from "./data";
import { jsonEdits } from "./json-edits";
import { mapEdits, pairListEdits } from "./map-edits";
import { load, means, type Goal } from "./means";
import { orUndefined } from "../../common/or-undefined";
import { repeatedKeyEdits } from "./repeated-keys";
import { respelled } from "./scalar-edits";
import { rewrite, sequenceEdits } from "./sequence";

/** A dotted key such as `define.a` is a table of one entry, which has no text apart from that entry's. */
export const writtenNodeOf = ({ value }: Entry): Node =>
  value.kind === "table" &&
  value.start === value.end &&
  value.layout === "implied" &&
  value.entries.length === 1
    ? (value.entries[0] as Entry).value
    : value;

/** For entries that do not hold the value yet. */
export function valueEdits(file: FileContext, goal: Goal, entries: readonly Entry[]): Edit[] {
  const { name, type, data } = goal;
  const remove = (entry: Entry): Edit => ({ kind: "remove", name, node: writtenNodeOf(entry) });
  const nodes = entries.map(({ value }) => value);
  const last = nodes.at(-1) as Node;
  if (type.kind === "map" && data.kind === "table" && nodes.every((node) => node.kind === "table")) {
    const edits = tableEdits(file, goal, nodes, data.entries);
    if (edits?.length) return edits;
  }
  if (writtenNodeOf(entries.at(-1) as Entry) !== last) return entries.map(remove);
  // A key that the last one only overrides is left as it is.
  const effective = effectiveEntries(type, entries, file.repeatsKeys);
  if (effective.length === 1) return nodeEdits(file, goal, last);
  const edits = repeatedKeyEdits(file, name, type, nodes, data);
  return edits.length ? edits : effective.slice(0, -1).map(remove);
}

const editsUnlessSame = (file: FileContext, goal: Goal, node: Node): Edit[] =>
  means(file, goal.type, node, goal.data) ? [] : nodeEdits(file, goal, node);

const tableEdits = (file: FileContext, goal: Goal, tables: readonly Table[], pairs: readonly Pair[]) =>
  mapEdits(file, goal, tables, pairs, (inner, node) => editsUnlessSame(file, inner, node));

function nodeEdits(file: FileContext, goal: Goal, node: Node): Edit[] {
  const edits = editsWithin(file, goal, node);
  return edits?.length ? edits : [rewrite(goal.name, node, goal.data)];
}

function editsWithin(file: FileContext, goal: Goal, node: Node): Edit[] | undefined {
  const { name, type, data } = goal;
  const isJson = type.kind === "json" || type.kind === "schema";
  if (node.kind === "scalar") {
    const spelt =
      isJson && data.kind !== "scalar" ? editedJsonText(file, goal, node) : respelled(file, type, node, data);
    return [{ kind: "replace", name, node, data: spelt }];
  }
  if (isJson) {
    const raw = rawOf(type, node) as string;
    // A scalar here is the text that a transforming schema was given, so it compares with the file's own.
    const read = () => (data.kind === "scalar" ? raw : type.format(load(type, raw, file)));
    const [before, after] = [read, () => flatText(data)].map((text) =>
      orUndefined(() => JSON.parse(text()) as unknown),
    );
    return before === undefined || after === undefined
      ? undefined
      : jsonEdits(file, name, { node, before, after });
  }
  if (node.kind === "table")
    return type.kind === "map" && data.kind === "table"
      ? tableEdits(file, goal, [node], data.entries)
      : undefined;
  if (data.kind === "scalar" || (node.layout !== "flow" && node.layout !== "block" && data.kind !== "list"))
    return undefined;
  return data.kind === "list"
    ? listEdits(file, goal, node, data.items)
    : pairListEdits(file, goal, node, data.entries);
}

/** JSON that stands in the file as a string is edited as a file of its own would be. */
function editedJsonText(file: FileContext, goal: Goal, node: Scalar): Data {
  const isText = file.repeatsKeys || (goal.type.kind === "schema" && node.type === "string");
  if (!isText || !/^\s*[[{]/.test(node.text)) return goal.data;
  const inner = { ...file, repeatsKeys: false };
  const plan = ({ entries }: Table) => editsUnlessSame(inner, goal, (entries[0] as Entry).value);
  const text = orUndefined(() =>
    editText({ syntax: syntaxOf(json), keys: [], plan }, `{"":${node.text}}`).slice(4, -1),
  );
  const edited: Data = { kind: "scalar", type: node.type === "plain" ? "plain" : "string", text: text ?? "" };
  return means(file, goal.type, edited, goal.data) ? edited : goal.data;
}

function listEdits(
  file: FileContext,
  { name, type }: Goal,
  list: List,
  items: readonly Data[],
): Edit[] | undefined {
  const { items: nodes, layout } = list;
  const isSection = layout === "section";
  if (!items.length || layout === "implied" || (isSection && items.some(({ kind }) => kind !== "table")))
    return undefined;
  const goalAt = (to: number): Goal => ({ name, type: itemType(type, to), data: items[to] as Data });
  // A member of a tuple is known by its place.
  const isSame = (from: number, to: number) =>
    type.kind === "tuple" ? from === to : means(file, itemType(type), nodes[from] as Node, items[to] as Data);
  const newItem = (to: number): Data => {
    const [model, { type: item, data }] = [nodes.at(-1), goalAt(to)];
    if (model?.kind === "scalar" && type.kind === "list" && data.kind === "scalar")
      return respelled(file, item, model, data);
    return model && model.kind !== "scalar" && model.layout !== "flow" ? { ...data, isSection: true } : data;
  };
  return sequenceEdits({
    name,
    nodes,
    count: items.length,
    tests: [isSame],
    change: (from, to) => editsUnlessSame(file, goalAt(to), nodes[from] as Node),
    append: (indexes) =>
      indexes.map((to) => ({ kind: "add", name, node: list, addition: { value: newItem(to) } })),
  });
}
