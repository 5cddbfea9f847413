/** The values that the compiler works out by itself: literals, and the members of enums. */
import type { Node } from "oxc-parser";
import { moduleOf } from "../source/module";
import { declarationOf, isConstant, resolve } from "../source/symbols";
import { enumMembersIn, nameOf, stringOf, withoutParentheses, type NodeOf } from "../source/syntax";
import { unreadable, type Choice, type Literal } from "./reading";

type Enum = NodeOf<"TSEnumDeclaration">;
type Member = NodeOf<"TSEnumMember">;

/** The value of `"a"`, `-1`, `2n` or `true`. */
export function literalOf(node: Node): Literal | undefined {
  if (node.type === "UnaryExpression" && node.operator === "-" && node.argument.type === "Literal") {
    const value = literalOf(node.argument);
    return typeof value === "number" || typeof value === "bigint" ? -value : undefined;
  }
  if (node.type !== "Literal") return stringOf(node);
  return typeof node.value === "object" || node.value === Infinity ? undefined : node.value;
}

/** A member and the others of its enum. */
export function siblingsOf(member: Member): Member[] {
  const referent = resolve(enumOf(member).id, "type");
  return referent?.kind === "declared" ? enumMembersIn(referent.nodes) : [];
}

const enumOf = (member: Member) => member.parent?.parent as Enum;

export function choiceOfMember(member: Member): Choice {
  const value = valueOfMember(member, []);
  if (value === undefined || (typeof value === "number" && !Number.isFinite(value)))
    unreadable(member, `in the enum ${enumOf(member).id.name} has no constant value`);
  return { name: nameOf(member.id), value };
}

type Value = string | number | undefined;

function valueOfMember(member: Member, trail: readonly Node[]): Value {
  if (trail.includes(member)) return undefined;
  if (member.initializer) return evaluate(member.initializer, siblingsOf(member), [...trail, member]);
  const { body, declare, const: isInlined } = enumOf(member);
  // An ambient enum is made elsewhere, and may count from anywhere.
  if (!isInlined && (declare || /\.d\.[cm]?ts$/.test(moduleOf(member).path))) return undefined;
  const index = body.members.indexOf(member);
  const start = body.members.findLastIndex(({ initializer }, at) => at < index && initializer);
  const base = start < 0 ? 0 : valueOfMember(body.members[start] as Member, [...trail, member]);
  return typeof base === "number" ? base + index - Math.max(start, 0) : undefined;
}

const OPERATORS: Partial<Record<string, (a: number, b: number) => number>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "**": (a, b) => a ** b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  ">>>": (a, b) => a >>> b,
  "&": (a, b) => a & b,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
};

function evaluate(expression: Node, siblings: readonly Member[], trail: readonly Node[]): Value {
  const node = withoutParentheses(expression);
  const literal = literalOf(node);
  if (typeof literal === "string" || typeof literal === "number") return literal;
  if (node.type === "UnaryExpression") {
    const value = evaluate(node.argument, siblings, trail);
    if (typeof value !== "number") return undefined;
    return ({ "+": value, "-": -value, "~": ~value } as Partial<Record<string, number>>)[node.operator];
  }
  if (node.type === "BinaryExpression") {
    const [a, b] = [node.left, node.right].map((operand) => evaluate(operand, siblings, trail));
    if (typeof a === "number" && typeof b === "number") return OPERATORS[node.operator]?.(a, b);
    return node.operator === "+" && a !== undefined && b !== undefined ? `${a}${b}` : undefined;
  }
  const sibling = siblings.find(({ id }) => node.type === "Identifier" && nameOf(id) === node.name);
  const target = sibling ?? declarationOf(node);
  if (target?.type === "TSEnumMember") return valueOfMember(target, trail);
  return isConstant(target) && !trail.includes(target)
    ? evaluate(target.init, [], [...trail, target])
    : undefined;
}
