/** Reads the type that an annotation names, or that TypeScript gives an initializer. */
import type { Node } from "oxc-parser";
import { declarationOf, isConstant, resolve, type Referent } from "../source/symbols";
import { enumMembersIn, isConstAssertion, withoutParentheses, type NodeOf } from "../source/syntax";
import { choiceOfMember, literalOf, siblingsOf } from "./constants";
import { unionOf, unreadable, type Reading } from "./reading";

/** The aliases and constants that are being read, so that one which refers to itself ends. */
type Trail = readonly Node[];

const KEYWORDS: Partial<Record<Node["type"], Reading>> = {
  TSStringKeyword: { kind: "string" },
  TSNumberKeyword: { kind: "number" },
  TSBooleanKeyword: { kind: "boolean" },
  TSBigIntKeyword: { kind: "bigint" },
};

export function readType(node: Node, trail: Trail = []): Reading {
  if (trail.includes(node)) unreadable(node, "refers to itself");
  const read = (inner: Node) => readType(inner, [...trail, node]);
  switch (node.type) {
    case "TSTypeAnnotation":
    case "TSParenthesizedType":
    case "TSOptionalType":
      return read(node.typeAnnotation);
    case "TSNamedTupleMember":
      return read(node.elementType);
    case "TSTypeOperator":
      return node.operator === "readonly" ? read(node.typeAnnotation) : unreadable(node);
    case "TSLiteralType":
      return { kind: "choice", choices: [{ value: literalOf(node.literal) ?? unreadable(node) }] };
    case "TSUnionType":
      return unionOf(node.types.filter(isPresent).map(read), node);
    case "TSArrayType":
      return { kind: "list", item: read(node.elementType) };
    case "TSTupleType": {
      const { elementTypes: items } = node;
      const required = items.filter(
        (item) => item.type !== "TSOptionalType" && !("optional" in item && item.optional),
      );
      return items.length
        ? { kind: "tuple", items: items.map(read), min: required.length }
        : unreadable(node);
    }
    case "TSIndexedAccessType":
      return node.indexType.type === "TSNumberKeyword"
        ? itemOf(read(node.objectType), node)
        : unreadable(node);
    case "TSTypeQuery":
      return readValue(node.exprName, true, [...trail, node]);
    case "TSTypeReference":
      return readReference(node, resolve(node.typeName, "type"), read);
    default:
      return KEYWORDS[node.type] ?? unreadable(node);
  }
}

/** No text stands for `undefined` or `null`. They are what a field holds while it is not given. */
const isPresent = ({ type }: Node) => type !== "TSUndefinedKeyword" && type !== "TSNullKeyword";

/** For a field such as `string | false`, whose `false` comes from `--no-x` and never from a value. */
export function readWithoutFalse(node: Node): Reading {
  if (node.type !== "TSUnionType") return readType(node);
  const isFalse = (part: Node) => part.type === "TSLiteralType" && literalOf(part.literal) === false;
  const parts = node.types.filter((part) => isPresent(part) && !isFalse(part));
  return unionOf(
    parts.map((part) => readType(part)),
    node,
  );
}

function itemOf(list: Reading, node: Node): Reading {
  if (list.kind === "tuple") return unionOf(list.items, node);
  return list.kind === "list" ? list.item : unreadable(node);
}

type Reference = NodeOf<"TSTypeReference" | "NewExpression">;

function readReference(
  node: Reference,
  referent: Referent | undefined,
  read: (type: Node) => Reading,
): Reading {
  if (referent?.kind === "global") return readGlobal(node, referent.name, read);
  if (referent?.kind === "package") {
    const isUrl = /^(node:)?url$/.test(referent.specifier) && referent.name === "URL";
    return isUrl
      ? { kind: "url" }
      : unreadable(node, `comes from '${referent.specifier}', and only relative imports are read`);
  }
  if (referent?.kind !== "declared") unreadable(node, "has no declaration that can be found");
  const [declaration] = referent.nodes;
  switch (declaration.type) {
    case "TSTypeAliasDeclaration":
      return declaration.typeParameters ? unreadable(node, "is generic") : read(declaration.typeAnnotation);
    case "TSEnumDeclaration":
      return readMembers(enumMembersIn(referent.nodes), node);
    case "TSEnumMember":
      return readMembers([declaration], node);
    default:
      return unreadable(
        node,
        declaration.type === "TSTypeParameter" ? "is a type parameter" : "is a class or an interface",
      );
  }
}

function readGlobal(node: Reference, name: string, read: (type: Node) => Reading): Reading {
  const [first, second] = node.typeArguments?.params ?? [];
  if (name === "Date") return { kind: "date" };
  if (name === "URL") return { kind: "url" };
  if (/^(Readonly)?Array$/.test(name) && first) return { kind: "list", item: read(first) };
  if (!/^(Readonly)?Map$/.test(name) || !first || !second) unreadable(node);
  return read(first).kind === "string"
    ? { kind: "map", item: read(second) }
    : unreadable(node, "has keys that are not 'string'");
}

const readMembers = (members: readonly NodeOf<"TSEnumMember">[], node: Node): Reading =>
  unionOf([{ kind: "choice", choices: members.map(choiceOfMember) }], node);

const UNKNOWN = "has a type that only the compiler can tell";

/**
 * The type of an expression. In a `const` or a `readonly` field, a literal `isExact`; elsewhere `"a"` is any
 * string, and `Level.Low` any member of its enum.
 */
export function readValue(expression: Node, isExact: boolean, trail: Trail = []): Reading {
  const node = withoutParentheses(expression);
  if (trail.includes(node)) unreadable(node, "refers to itself");
  const onward = [...trail, node];
  const value = literalOf(node);
  if (value !== undefined)
    return isExact ? { kind: "choice", choices: [{ value }] } : { kind: typeof value as "string" };
  switch (node.type) {
    case "TemplateLiteral":
      return isExact ? unreadable(node, UNKNOWN) : { kind: "string" };
    case "BinaryExpression": {
      const [left, right] = [node.left, node.right].map((operand) => readValue(operand, false, onward));
      const isArithmetic = /^([-+*/%]|\*\*|<<)$/.test(node.operator) && left?.kind === right?.kind;
      return isArithmetic && left && /^(number|bigint|string)$/.test(left.kind)
        ? left
        : unreadable(node, UNKNOWN);
    }
    case "ArrayExpression": {
      const items = readItems(node, (item) => readValue(item, false, onward), onward);
      return { kind: "list", item: unionOf(items, node) };
    }
    case "NewExpression":
      return readReference(node, resolve(node.callee, "value"), (type) => readType(type, onward));
    case "TSAsExpression":
    case "TSTypeAssertion":
      return isConstAssertion(node)
        ? readFrozen(node.expression, onward)
        : readType(node.typeAnnotation, onward);
    case "TSSatisfiesExpression":
      // Without `as const`, the type on its right decides which literals stay exact.
      return isConstAssertion(withoutParentheses(node.expression))
        ? readValue(node.expression, isExact, onward)
        : unreadable(node, UNKNOWN);
    default:
      return readNamed(node, isExact, onward);
  }
}

function readNamed(node: Node, isExact: boolean, trail: Trail): Reading {
  const declaration = declarationOf(node);
  if (declaration?.type === "TSEnumMember")
    return readMembers(isExact ? [declaration] : siblingsOf(declaration), node);
  if (!isConstant(declaration)) unreadable(node, UNKNOWN);
  const { id, init } = declaration;
  if (!id.typeAnnotation) return readValue(init, isExact, trail);
  const declared = readType(id.typeAnnotation, trail);
  // Where it is used, a constant of a union may be narrowed to the value that it was given.
  const isUnion = declared.kind === "choice" || (isExact && declared.kind === "boolean");
  return isUnion ? unreadable(node, UNKNOWN) : declared;
}

/** The type of an expression under `as const`. */
function readFrozen(expression: Node, trail: Trail): Reading {
  const node = withoutParentheses(expression);
  if (node.type !== "ArrayExpression") return readValue(node, true, trail);
  const items = readItems(node, (item) => readFrozen(item, trail), trail);
  return { kind: "tuple", items, min: items.length };
}

function readItems(list: NodeOf<"ArrayExpression">, read: (item: Node) => Reading, trail: Trail): Reading[] {
  if (!list.elements.length) unreadable(list, "does not show the type of its items");
  return list.elements.flatMap((item) => {
    if (item?.type !== "SpreadElement") return item ? read(item) : unreadable(list, UNKNOWN);
    const spread = readValue(item.argument, true, trail);
    return spread.kind === "tuple" && spread.min === spread.items.length
      ? spread.items
      : unreadable(item, UNKNOWN);
  });
}
