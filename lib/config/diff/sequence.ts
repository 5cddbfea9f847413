/** The edits that turn one sequence of members into another: the items of a list, or the entries of a map. */
import type { Data, Node } from "../document";
import type { Edit } from "../edit/plan";
import { align, type Likeness } from "./align";

export interface Sequence {
  readonly name: string;
  readonly nodes: readonly Node[];
  /** How many members there should be. */
  readonly count: number;
  readonly tests: readonly Likeness[];
  /** The edits that make the node at `from` the member at `to`, if it is not that yet. */
  change(from: number, to: number): Edit[];
  /** The edits that put the members at these indexes after the last node. */
  append(indexes: number[]): Edit[];
}

/** One step: removing, then changing and appending, then putting in order. The next round takes the next. */
export function sequenceEdits(
  sequence: Sequence,
  targets = align(sequence.nodes.length, sequence.count, ...sequence.tests),
): Edit[] {
  const { name, nodes, count } = sequence;
  const gone = nodes.filter((_, from) => targets[from] === undefined);
  if (gone.length) return gone.map((node) => ({ kind: "remove", name, node, withComments: true }));

  const kept = new Set(targets);
  const added = Array.from({ length: count }, (_, index) => index).filter((index) => !kept.has(index));
  const edits = [
    ...nodes.flatMap((_, from) => sequence.change(from, targets[from] as number)),
    ...(added.length ? sequence.append(added) : []),
  ];
  if (edits.length || added.length || targets.every((to, from) => to === from)) return edits;
  const order = new Array<Node>(count);
  nodes.forEach((node, from) => (order[targets[from] as number] = node));
  return [{ kind: "reorder", name, node: nodes[0] as Node, nodes, order }];
}

/** A section cannot be overwritten in place. Once it is gone, the next round adds the value. */
export const rewrite = (name: string, node: Node, data: Data): Edit =>
  node.kind !== "scalar" && node.layout === "section"
    ? { kind: "remove", name, node }
    : { kind: "replace", name, node, data };
