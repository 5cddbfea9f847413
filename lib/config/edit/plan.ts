/** Edits to the tree of a file, and the splices that carry them out. */
import { quote } from "../../common/escape";
import { childrenOf, type Container, type Data, type Node, type Table } from "../document";
import { refuseFile } from "../messages";
import { lineStart, nextLine } from "../syntax/lines";
import type { Addition, Editor, Source } from "./editor";
import { commentedMembersOf, rearrange, removeComments, type CommentedMember } from "./members";
import { insertLines, type Splice } from "./splice";

/** `name` is the key that an edit is for, for messages. */
export type Edit = { readonly name: string } & (
  | { readonly kind: "remove"; readonly node: Node; readonly withComments?: boolean }
  | { readonly kind: "replace"; readonly node: Node; readonly data: Data }
  | { readonly kind: "add"; readonly node: Container; readonly addition: Addition }
  /** Adds to the table that holds the node, for a caller that sees only the table which a dotted key implies. */
  | { readonly kind: "addBeside"; readonly node: Node; readonly addition: Addition }
  /** Writes the node's line again below it, with other data, as INI repeats a key. */
  | { readonly kind: "repeat"; readonly node: Node; readonly data: Data }
  | {
      readonly kind: "reorder";
      readonly node: Node;
      readonly nodes: readonly Node[];
      readonly order: readonly Node[];
    }
);

export function refuseEdit(name: string): never {
  refuseFile((messages) => messages.notEditable(quote(name)));
}

/**
 * The splices for those edits that can be made together. Removals go first and alone, since they move the commas and
 * lines that other edits go by. The caller reads the result and plans the rest anew.
 */
export function splicesOf(editor: Editor, source: Source, root: Table, edits: readonly Edit[]): Splice[] {
  const { text } = source;
  const parents = parentsIn(root);
  const containerOf = (edit: Edit, node = edit.node): Container => {
    const container = edit.kind === "add" ? edit.node : parents.get(node);
    const isFrozen = edit.kind === "reorder" ? container?.isFrozen : node.isFrozen;
    return container && !isFrozen && (edit.kind === "replace" || container.layout !== "implied")
      ? container
      : refuseEdit(edit.name);
  };
  const byContainer = <E extends Edit>(some: readonly E[]): [Container, E[]][] => {
    const groups = new Map<Container, E[]>();
    for (const edit of some)
      if (!groups.get(containerOf(edit))?.push(edit)) groups.set(containerOf(edit), [edit]);
    return [...groups];
  };
  const nodesOf = (some: readonly Edit[]) => new Set(some.map(({ node }) => node));
  // An edit that cannot be made is refused at once, even if its turn is in a later round.
  for (const edit of edits) containerOf(edit);

  const removals = edits.filter((edit) => edit.kind === "remove");
  const comments = byContainer(removals.filter(({ withComments }) => withComments)).flatMap(
    ([container, some]) => removeComments(text, editor.punctuation, container, nodesOf(some)),
  );
  if (comments.length) return comments;
  if (removals.length)
    return byContainer(removals).flatMap(([container, some]) =>
      editor.remove(source, container, nodesOf(some)),
    );

  const reorders = edits.filter((edit) => edit.kind === "reorder");
  if (reorders.length) {
    return reorders.flatMap((edit) => {
      const containers = new Set(edit.nodes.map((node) => containerOf(edit, node)));
      const all = [...containers].flatMap((container) =>
        commentedMembersOf(text, editor.punctuation, container),
      );
      const members = new Map(all.map((member) => [member.node, member]));
      const memberOf = (node: Node) => members.get(node) as CommentedMember;
      return rearrange(text, edit.nodes.map(memberOf), edit.order.map(memberOf));
    });
  }
  return [
    ...edits.flatMap((edit) => (edit.kind === "replace" ? editor.replace(source, edit.node, edit.data) : [])),
    ...edits.flatMap((edit) => (edit.kind === "repeat" ? repeatLine(editor, source, edit) : [])),
    ...byContainer(edits.filter((edit) => "addition" in edit)).flatMap(([container, some]) => {
      const additions = some.map(({ addition }) => addition);
      return editor.add(source, container, additions);
    }),
  ];
}

function repeatLine(editor: Editor, source: Source, { node, data }: Edit & { kind: "repeat" }): Splice {
  const { text } = source;
  const value = editor.replace(source, node, data)[0]?.text;
  const line = `${text.slice(lineStart(text, node.start), node.start)}${value}`;
  return insertLines(text, nextLine(text, node.end), [line.trimEnd()], Number.MAX_SAFE_INTEGER - 1);
}

function parentsIn(root: Table): Map<Node, Container> {
  const parents = new Map<Node, Container>([[root, root]]);
  // The map grows while it is walked.
  for (const node of parents.keys())
    if (node.kind !== "scalar") for (const child of childrenOf(node)) parents.set(child, node);
  return parents;
}
