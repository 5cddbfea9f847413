/** Questions about oxc's syntax tree that have nothing to do with argclass. */
import type { Node } from "oxc-parser";

export type NodeOf<Type extends string> = Node & { type: Type };

/** A node and everything in it, in source order. `isWanted` can keep the walk out of a node. */
export function nodesIn(node: Node, isWanted?: (child: Node) => boolean, found: Node[] = []): Node[] {
  found.push(node);
  for (const child of childrenOf(node)) if (isWanted?.(child) ?? true) nodesIn(child, isWanted, found);
  return found;
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  // Every node of every file with a class passes through here, so it is written for speed.
  for (const key in node) {
    const value: unknown = node[key as keyof Node];
    if (key === "parent" || typeof value !== "object") continue;
    for (const child of (Array.isArray(value) ? value : [value]) as (Partial<Node> | null)[])
      if (child?.type) children.push(child as Node);
  }
  return children;
}

export function closest(node: Node, isWanted: (ancestor: Node) => boolean): Node | undefined {
  const { parent } = node;
  return parent ? (isWanted(parent) ? parent : closest(parent, isWanted)) : undefined;
}

export const withoutParentheses = (node: Node): Node =>
  node.type === "ParenthesizedExpression" ? withoutParentheses(node.expression) : node;

/** The text of a string, or of a template with no substitution. */
export function stringOf(node: Node): string | undefined {
  if (node.type === "Literal" && typeof node.value === "string") return node.value;
  const isPlainTemplate = node.type === "TemplateLiteral" && !node.expressions.length;
  return isPlainTemplate ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}

/** The name of a property, an export or an enum's member, unless only running the code would tell. */
export const nameOf = (key: Node, isComputed = false): string | undefined =>
  key.type === "Identifier" && !isComputed ? key.name : stringOf(key);

export const isClass = (node: Node): node is NodeOf<"ClassDeclaration" | "ClassExpression"> =>
  node.type === "ClassDeclaration" || node.type === "ClassExpression";

/** The statement that a declaration is, with its `export` if it has one. */
export const statementOf = (node: Node): Node =>
  node.parent?.type.startsWith("Export") ? node.parent : node;

/** The members of an enum, given all the declarations of its name. */
export const enumMembersIn = (declarations: readonly Node[]): NodeOf<"TSEnumMember">[] =>
  declarations.flatMap((node) => (node.type === "TSEnumDeclaration" ? node.body.members : []));

export function isConstAssertion(node: Node): boolean {
  const type =
    node.type === "TSAsExpression" || node.type === "TSTypeAssertion" ? node.typeAnnotation : undefined;
  return (
    type?.type === "TSTypeReference" && type.typeName.type === "Identifier" && type.typeName.name === "const"
  );
}
