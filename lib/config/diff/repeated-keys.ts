/** An INI list or map whose key is repeated, line after line. */
import { joinItems } from "../../common/text/separated";
import type { ValueType } from "../../index";
import { separatorOf } from "../../seam/index";
import type { Data, Node, Scalar, ScalarData } from "../document";
import type { Edit } from "../edit/plan";
import { partsOf, partText } from "../edit/values";
import { rawOf } from "../read/raw";
import type { FileContext } from "./data";
import { means } from "./means";
import { respelled } from "./scalar-edits";
import { sequenceEdits } from "./sequence";

type Collection = Exclude<Data, ScalarData>;

/** None, if the lines cannot stay apart. */
export function repeatedKeyEdits(
  file: FileContext,
  name: string,
  whole: ValueType,
  nodes: readonly Node[],
  data: Data,
): Edit[] {
  if (data.kind === "scalar" || !nodes.every((node) => node.kind === "scalar")) return [];
  // One line need not have as many items as the whole list must.
  const type = { ...whole, constraints: { ...whole.constraints, min: undefined } };
  const rows = rowsOf(file, type, nodes, data);
  const [nodeAt, rowAt] = [(from: number) => nodes[from] as Scalar, (to: number) => rows[to] as Collection];
  const isSame = (from: number, to: number) => means(file, type, nodeAt(from), rowAt(to));
  const hasSameKey = (from: number, to: number) => {
    const row = rowAt(to);
    return row.kind === "table" && nodeAt(from).text.startsWith(`${row.entries[0]?.key}=`);
  };
  const editOf = (kind: "replace" | "repeat", node: Scalar, to: number): Edit => ({
    kind,
    name,
    node,
    data: respelled(file, type, node, rowAt(to)),
  });
  if (!rows.length) return [];
  return sequenceEdits({
    name,
    nodes,
    count: rows.length,
    tests: [isSame, hasSameKey],
    change: (from, to) => (isSame(from, to) ? [] : [editOf("replace", nodeAt(from), to)]),
    append: (indexes) => indexes.map((to) => editOf("repeat", nodeAt(nodes.length - 1), to)),
  });
}

/**
 * Shares out the items among lines. If no line has several now, each item gets its own. Otherwise the lines that are
 * unchanged stay whole, and the items between two of them share a line.
 */
function rowsOf(
  file: FileContext,
  type: ValueType,
  nodes: readonly Scalar[],
  data: Collection,
): Collection[] {
  const texts = partsOf(data).map(partText);
  const slice = (start: number, end: number): Collection => ({
    ...(data.kind === "list"
      ? { kind: "list", items: data.items.slice(start, end) }
      : { kind: "table", entries: data.entries.slice(start, end) }),
    flat: () => joinItems(texts.slice(start, end), separatorOf(type), "exact"),
  });
  const sizeOf = (node: Scalar) => [rawOf(type, node)].flat().length;
  if (nodes.every((node) => sizeOf(node) <= 1)) return texts.map((_, index) => slice(index, index + 1));

  const lines = nodes.map((node) => ({ node, size: sizeOf(node) })).sort((a, b) => b.size - a.size);
  const rows: Collection[] = [];
  let restStart = 0;
  for (let at = 0; at < texts.length;) {
    const index = lines.findIndex(
      ({ node, size }) =>
        size > 0 && at + size <= texts.length && means(file, type, node, slice(at, at + size)),
    );
    const [line] = index < 0 ? [] : lines.splice(index, 1);
    if (!line) {
      at++;
      continue;
    }
    if (restStart < at) rows.push(slice(restStart, at));
    rows.push(slice(at, at + line.size));
    restStart = at += line.size;
  }
  return restStart < texts.length ? [...rows, slice(restStart, texts.length)] : rows;
}
