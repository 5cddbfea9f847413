/** What a name refers to, through imports, re-exports and namespaces. */
import type { Node } from "oxc-parser";
import { isRelative } from "./files";
import { moduleOf, type Module } from "./module";
import { declarationsAt, declarationsIn, exportedFrom, isExported, type Meaning } from "./scopes";
import { enumMembersIn, nameOf, withoutParentheses, type NodeOf } from "./syntax";

export type Referent =
  /** Several nodes are declarations that merge, such as the parts of an enum. */
  | { readonly kind: "declared"; readonly nodes: readonly [Node, ...Node[]] }
  | { readonly kind: "global"; readonly name: string }
  | { readonly kind: "module"; readonly module: Module }
  /** Packages are not read. With no `name`, it is the package as a whole. */
  | { readonly kind: "package"; readonly specifier: string; readonly name?: string };

/** The decorators that argclass exports. */
export const DECORATORS = ["Argument", "Around", "Command", "Group", "Option", "SubCommand", "Unmatched"];

export const isArgclass = (specifier: string): boolean => /^argclass(\/auto)?$/.test(specifier);

/** The imports and exports that are being followed, so that a circle of them ends. */
type Trail = readonly Node[];

/** What `name` or `a.b.name` refers to, in an expression or in a type. */
export function resolve(reference: Node, meaning: Meaning, trail: Trail = []): Referent | undefined {
  const node = withoutParentheses(reference);
  if (node.type === "Identifier") {
    const nodes = declarationsAt(node, node.name, meaning);
    return nodes.length ? follow(nodes, meaning, trail) : { kind: "global", name: node.name };
  }
  if (node.type === "TSQualifiedName") {
    const owner = resolve(node.left, meaning === "value" ? "value" : "namespace", trail);
    return memberOf(owner, node.right.name, meaning, trail);
  }
  if (node.type !== "MemberExpression") return undefined;
  const name = nameOf(node.property, node.computed);
  return name === undefined
    ? undefined
    : memberOf(resolve(node.object, "value", trail), name, meaning, trail);
}

/** The one declaration of a value, if it is in the project. */
export function declarationOf(reference: Node): Node | undefined {
  const referent = resolve(reference, "value");
  return referent?.kind === "declared" ? referent.nodes[0] : undefined;
}

/** Whether it is `const name = ...`, whose value is known wherever it is used. */
export function isConstant(
  node: Node | undefined,
): node is NodeOf<"VariableDeclarator"> & { id: { typeAnnotation?: Node | null }; init: Node } {
  if (node?.type !== "VariableDeclarator" || node.id.type !== "Identifier") return false;
  return node.init !== null && (node.parent as NodeOf<"VariableDeclaration">).kind === "const";
}

/** The expression behind a chain of constants: `{}` for `b`, after `const a = {}, b = a`. */
export function valueOf(expression: Node, trail: Trail = []): Node {
  const node = withoutParentheses(expression);
  if (node.type === "TSAsExpression" || node.type === "TSSatisfiesExpression")
    return valueOf(node.expression, trail);
  const declaration = declarationOf(node);
  return isConstant(declaration) && !trail.includes(node)
    ? valueOf(declaration.init, [...trail, node])
    : node;
}

function memberOf(owner: Referent | undefined, name: string, meaning: Meaning, trail: Trail) {
  if (owner?.kind === "module") return exportOf(owner.module, name, meaning, trail);
  if (owner?.kind === "package") return owner.name === undefined ? { ...owner, name } : undefined;
  if (owner?.kind !== "declared") return undefined;
  const named = enumMembersIn(owner.nodes).filter(({ id }) => nameOf(id) === name);
  return follow([...named, ...exportedFrom(owner.nodes, name, meaning)], meaning, trail);
}

function follow(nodes: readonly Node[], meaning: Meaning, trail: Trail): Referent | undefined {
  // An import may bring only a value, beside a local type of the same name, or the reverse.
  const [local, ...merged] = nodes.filter(({ type }) => !type.includes("Import"));
  if (local) return { kind: "declared", nodes: [local, ...merged] };
  const [node] = nodes;
  if (!node || trail.includes(node)) return undefined;
  const onward = [...trail, node];
  if (node.type === "TSImportEqualsDeclaration") {
    const { moduleReference: target } = node;
    return target.type === "TSExternalModuleReference"
      ? importOf(target.expression)
      : resolve(target, meaning, onward);
  }
  const whole = importOf((node.parent as NodeOf<"ImportDeclaration">).source);
  if (node.type === "ImportNamespaceSpecifier") return whole;
  const name = node.type === "ImportSpecifier" ? (nameOf(node.imported) as string) : "default";
  return memberOf(whole, name, meaning, onward);
}

function importOf(source: Node & { value: string }): Referent | undefined {
  if (!isRelative(source.value)) return { kind: "package", specifier: source.value };
  const module = moduleOf(source).imported(source.value);
  return module && { kind: "module", module };
}

function exportOf({ program }: Module, name: string, meaning: Meaning, trail: Trail): Referent | undefined {
  const declared = declarationsIn(program, name, meaning).filter(isExported);
  if (declared.length) return follow(declared, meaning, trail);
  // `export *` gives only the names that no other statement does.
  const isStar = (node: Node) => node.type === "ExportAllDeclaration" && !node.exported;
  const statements = program.body.toSorted((a, b) => Number(isStar(a)) - Number(isStar(b)));
  for (const statement of statements) {
    if (trail.includes(statement)) continue;
    const onward = [...trail, statement];
    if (statement.type === "ExportNamedDeclaration") {
      const { source, specifiers } = statement;
      const local = specifiers.find(({ exported }) => nameOf(exported) === name)?.local;
      if (local && !source) return resolve(local, meaning, onward);
      if (local && source) return memberOf(importOf(source), nameOf(local) as string, meaning, onward);
    } else if (statement.type === "ExportDefaultDeclaration" && name === "default") {
      const { declaration } = statement;
      return resolve(declaration, meaning, onward) ?? { kind: "declared", nodes: [declaration] };
    } else if (statement.type === "ExportAllDeclaration") {
      const { source, exported } = statement;
      if (exported && nameOf(exported) === name) return importOf(source);
      const mayHaveIt = isRelative(source.value) || (isArgclass(source.value) && DECORATORS.includes(name));
      const found = !exported && mayHaveIt && memberOf(importOf(source), name, meaning, onward);
      if (found) return found;
    }
  }
  return undefined;
}
