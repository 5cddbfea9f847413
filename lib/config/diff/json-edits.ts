/** The edits inside a `t.json` or `t.schema` value, which has no types to go by but those of JSON. */
import { sameValue } from "../../common/same-value";
import { t } from "../../index";
import { childrenOf, type Container, type Data, type List, type Node, type Table } from "../document";
import type { Edit } from "../edit/plan";
import { jsonData, type FileContext } from "./data";
import { respelled } from "./scalar-edits";
import { rewrite, sequenceEdits } from "./sequence";

type Fields = Record<string, unknown>;

/** One part of the value: as the program got it from `node`, and as it should be. */
export interface Change {
  readonly node: Node;
  readonly before: unknown;
  readonly after: unknown;
}

const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && !!value && !Array.isArray(value);

/**
 * Only what differs from `before` is edited, so a schema's defaults are not written out, and the keys that it drops
 * stay in the file. `undefined` if the node cannot be edited part by part.
 */
export function jsonEdits(
  file: FileContext,
  name: string,
  { node, before, after }: Change,
): Edit[] | undefined {
  if (sameValue(before, after)) return [];
  if (node.kind === "scalar") {
    const data = jsonData(after);
    // In INI a key holds text, and nothing deeper.
    if (file.repeatsKeys && data.kind !== "scalar") return undefined;
    if (file.repeatsKeys && data.kind === "scalar" && data.text === node.text) return [];
    const isAlike = data.kind === "scalar" && data.type === node.type && data.type !== "string";
    return [{ kind: "replace", name, node, data: isAlike ? respelled(file, t.json(), node, data) : data }];
  }
  if (node.anchor) return undefined;
  if (node.kind === "table" && isFields(after))
    return tableEdits(file, name, node, isFields(before) ? before : {}, after);
  return node.kind === "list" && Array.isArray(after)
    ? listEdits(file, name, node, before, after)
    : undefined;
}

function memberEdits(file: FileContext, name: string, change: Change): Edit[] | undefined {
  const { node, after } = change;
  const canBeRewritten =
    !file.repeatsKeys && (node.kind === "scalar" || node.layout !== "implied" || !!node.anchor);
  return (
    jsonEdits(file, name, change) ?? (canBeRewritten ? [rewrite(name, node, jsonData(after))] : undefined)
  );
}

/** A new table or list gets lines of its own if those beside it have them. */
function dataIn(container: Container, value: unknown): Data {
  const model = childrenOf(container).findLast((node) => node.kind !== "scalar") ?? container;
  const isSection = model.layout === "block" || (container.kind === "list" && container.layout === "section");
  return { ...jsonData(value), isSection };
}

function tableEdits(
  file: FileContext,
  name: string,
  table: Table,
  before: Fields,
  after: Fields,
): Edit[] | undefined {
  const entries = new Map(table.entries.map((entry) => [entry.key, entry]));
  const edits: Edit[] = [];
  const added: Edit[] = [];
  for (const [key, value] of Object.entries(after)) {
    const entry = entries.get(key);
    const old = Object.hasOwn(before, key) ? before[key] : undefined;
    if (sameValue(old, value)) continue;
    if (entry && !entry.isInherited) {
      const inner = memberEdits(file, name, { node: entry.value, before: old, after: value });
      if (!inner) return undefined;
      for (const edit of inner) edits.push(edit);
    } else if (file.repeatsKeys && typeof value === "object") return undefined;
    else added.push({ kind: "add", name, node: table, addition: { key, value: dataIn(table, value) } });
  }
  const gone = table.entries.filter(({ key }) => Object.hasOwn(before, key) && !Object.hasOwn(after, key));
  if (
    gone.some(({ isInherited }) => isInherited) ||
    (table.layout === "implied" && gone.length + added.length)
  )
    return undefined;
  // A YAML block cannot stand empty, even between two rounds.
  if (table.layout === "block" && gone.length === table.entries.length)
    return added.length ? added : undefined;
  return [
    ...edits,
    ...added,
    ...gone.map(({ value }): Edit => ({ kind: "remove", name, node: value, withComments: true })),
  ];
}

function listEdits(
  file: FileContext,
  name: string,
  list: List,
  before: unknown,
  after: unknown[],
): Edit[] | undefined {
  const { items: nodes, layout } = list;
  const fits = layout === "section" ? after.every(isFields) : layout !== "implied";
  if (!after.length || !fits || !Array.isArray(before) || before.length !== nodes.length) return undefined;
  const old = before as unknown[];
  return sequenceEdits({
    name,
    nodes,
    count: after.length,
    tests: [
      (from, to) => sameValue(old[from], after[to]),
      (from, to) => areMostlyAlike(old[from], after[to]),
    ],
    change: (from, to) => {
      const change = { node: nodes[from] as Node, before: old[from], after: after[to] };
      return memberEdits(file, name, change) ?? [rewrite(name, change.node, jsonData(change.after))];
    },
    append: (indexes) =>
      indexes.map((to) => ({ kind: "add", name, node: list, addition: { value: dataIn(list, after[to]) } })),
  });
}

function areMostlyAlike(one: unknown, other: unknown): boolean {
  if (!isFields(one) || !isFields(other)) return false;
  const keys = Object.keys(one);
  return keys.filter((key) => sameValue(one[key], other[key])).length * 2 >= Math.max(keys.length, 1);
}
