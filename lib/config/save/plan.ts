/** The edits that bring a file closer to an instance, and their splices. */
import { quote } from "../../common/escape";
import { childrenOf, type Container, type Data, type Node, type Table } from "../document";
import type { Addition, Editor, Source } from "../edit/editor";
import type { Splice } from "../edit/splice";
import { refuseFile } from "../messages";

/** `name` is the key that an edit is for, for messages. */
export type Edit = { readonly name: string } & (
  | { readonly kind: "remove"; readonly node: Node }
  | { readonly kind: "replace"; readonly node: Node; readonly data: Data }
  | { readonly kind: "add"; readonly node: Container; readonly addition: Addition }
);

export function refuseEdit({ name }: Pick<Edit, "name">): never {
  refuseFile((messages) => messages.notEditable(quote(name)));
}

/** Removals go alone, before the rest, since they move the commas and lines that other edits go by. */
export function splicesOf(editor: Editor, source: Source, root: Table, edits: readonly Edit[]): Splice[] {
  const parents = parentsIn(root);
  const removals = new Map<Container, Set<Node>>();
  const additions = new Map<Container, Addition[]>();
  for (const edit of edits) {
    const container = edit.kind === "add" ? edit.node : parents.get(edit.node);
    if (!container || edit.node.isFrozen || (edit.kind !== "replace" && container.layout === "implied"))
      refuseEdit(edit);
    if (edit.kind === "remove")
      removals.set(container, (removals.get(container) ?? new Set()).add(edit.node));
    if (edit.kind === "add" && !additions.get(container)?.push(edit.addition))
      additions.set(container, [edit.addition]);
  }
  if (removals.size)
    return [...removals].flatMap(([container, nodes]) => editor.remove(source, container, nodes));
  return [
    ...edits.flatMap((edit) => (edit.kind === "replace" ? editor.replace(source, edit.node, edit.data) : [])),
    ...[...additions].flatMap(([container, added]) => editor.add(source, container, added)),
  ];
}

function parentsIn(root: Table): Map<Node, Container> {
  const parents = new Map<Node, Container>([[root, root]]);
  // The map grows while it is walked.
  for (const node of parents.keys())
    if (node.kind !== "scalar") for (const child of childrenOf(node)) parents.set(child, node);
  return parents;
}

/** The nodes to drop so that `count` are left. Those that `matches` the item at their new place are kept. */
export function surplusOf(
  nodes: readonly Node[],
  count: number,
  matches: (node: Node, index: number) => boolean,
): Node[] {
  const surplus: Node[] = [];
  for (const [at, node] of nodes.entries()) {
    const index = at - surplus.length;
    if (nodes.length - surplus.length > count && (index >= count || !matches(node, index)))
      surplus.push(node);
  }
  return surplus;
}
