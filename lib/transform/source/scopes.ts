/** Which declarations of its own file a name refers to. */
import type { Node } from "oxc-parser";
import { childrenOf, nodesIn, statementOf } from "./syntax";

/** One name may be a type, a value and a namespace, each from another declaration. */
export type Meaning = "type" | "value" | "namespace";

const ALL: readonly Meaning[] = ["type", "value", "namespace"];
const MEANINGS: Partial<Record<Node["type"], readonly Meaning[]>> = {
  ImportSpecifier: ALL,
  ImportDefaultSpecifier: ALL,
  ImportNamespaceSpecifier: ALL,
  TSImportEqualsDeclaration: ALL,
  TSEnumDeclaration: ALL,
  TSModuleDeclaration: ["value", "namespace"],
  ClassDeclaration: ["type", "value"],
  ClassExpression: ["type", "value"],
  TSTypeAliasDeclaration: ["type"],
  TSInterfaceDeclaration: ["type"],
  TSTypeParameter: ["type"],
};

/** The nearest declarations of `name` that `site` can see: several if they merge, none for a global. */
export function declarationsAt(site: Node, name: string, meaning: Meaning): Node[] {
  for (let scope = site.parent; scope; scope = scope.parent) {
    const block = scope.type === "TSModuleBlock" ? scope.parent : undefined;
    const found = new Set([
      ...declarationsIn(scope, name, meaning),
      ...(block ? sharedWith(block, name, meaning) : []),
    ]);
    if (found.size) return [...found];
  }
  return [];
}

export function declarationsIn(scope: Node, name: string, meaning: Meaning): Node[] {
  const found = bindingsOf(scope).get(name) ?? [];
  return found.filter(({ type }) => (MEANINGS[type] ?? ["value"]).includes(meaning));
}

/** What the blocks of a namespace export under a name. */
export function exportedFrom(blocks: readonly Node[], name: string, meaning: Meaning): Node[] {
  return blocks.flatMap((block) => {
    if (block.type !== "TSModuleDeclaration" || !block.body || block.id.type !== "Identifier") return [];
    return declarationsIn(block.body, name, meaning).filter((node) => block.declare || isExported(node));
  });
}

export function isExported(node: Node): boolean {
  const declaration = node.type === "VariableDeclarator" ? (node.parent as Node) : node;
  return declaration.parent?.type === "ExportNamedDeclaration";
}

/** A namespace may be written in several blocks, and each sees what the others export. */
function sharedWith(block: Node, name: string, meaning: Meaning): Node[] {
  const [ownName = ""] = namesOf(block);
  return exportedFrom(declarationsIn(statementOf(block).parent as Node, ownName, "namespace"), name, meaning);
}

const scopes = new WeakMap<Node, Map<string, Node[]>>();

function bindingsOf(scope: Node): Map<string, Node[]> {
  let bindings = scopes.get(scope);
  if (!bindings) {
    scopes.set(scope, (bindings = new Map<string, Node[]>()));
    for (const node of declaredBy(scope))
      for (const name of namesOf(node)) bindings.set(name, [...(bindings.get(name) ?? []), node]);
  }
  return bindings;
}

/** Where a `var` belongs, however deep in blocks it stands. */
const holdsVars = ({ type }: Node) => /^(Program|TSModuleBlock|StaticBlock)$|Function/.test(type);

function declaredBy(scope: Node): Node[] {
  const inner = holdsVars(scope) ? nodesIn(scope, (node) => !holdsVars(node)) : [];
  const vars = inner.flatMap((node) => (isVar(node) ? childrenOf(node) : []));
  const typeParameters = "typeParameters" in scope ? (scope.typeParameters?.params ?? []) : [];
  const parameters = holdsVars(scope) && "params" in scope ? scope.params : [];
  return [...vars, ...typeParameters, ...parameters, ...lexicalIn(scope)];
}

const isVar = (node: Node) => node.type === "VariableDeclaration" && node.kind === "var";

function lexicalIn(scope: Node): Node[] {
  switch (scope.type) {
    case "ClassExpression":
    case "FunctionExpression":
      return [scope];
    case "CatchClause":
      return scope.param ? [scope.param] : [];
    case "SwitchStatement":
      return scope.cases.flatMap(({ consequent }) => consequent.flatMap(declaredByStatement));
    default: {
      const isBlock = /^(Program|TSModuleBlock|StaticBlock|BlockStatement|For\w*Statement)$/.test(scope.type);
      return isBlock ? childrenOf(scope).flatMap(declaredByStatement) : [];
    }
  }
}

function declaredByStatement(node: Node): Node[] {
  if (/^(Import|Export(Named|Default)|Variable)Declaration$/.test(node.type))
    return isVar(node) ? [] : childrenOf(node).flatMap(declaredByStatement);
  return /^(Import\w*Specifier|VariableDeclarator|TSDeclareFunction)$|Declaration$/.test(node.type)
    ? [node]
    : [];
}

/** The names that a declaration, or a pattern in one, binds. */
function namesOf(node: Node | null): string[] {
  if (!node) return [];
  if (node.type === "Identifier") return [node.name];
  if (node.type === "ObjectPattern") return node.properties.flatMap(namesOf);
  if (node.type === "ArrayPattern") return node.elements.flatMap(namesOf);
  if (node.type === "Property") return namesOf(node.value);
  if (node.type === "RestElement") return namesOf(node.argument);
  if (node.type === "TSParameterProperty") return namesOf(node.parameter);
  if (node.type === "TSTypeParameter") return namesOf(node.name);
  if (node.type === "AssignmentPattern" || node.type === "TSQualifiedName") return namesOf(node.left);
  return "local" in node ? namesOf(node.local) : "id" in node ? namesOf(node.id) : [];
}
