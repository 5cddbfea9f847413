/** Tells argclass's decorators from other libraries', by where they come from and never by their names. */
import type { Node } from "oxc-parser";
import { declarationOf, DECORATORS, isArgclass, resolve, valueOf } from "../source/symbols";
import { nameOf, withoutParentheses, type NodeOf } from "../source/syntax";

/** One of argclass's decorators, where it stands. */
export interface Use {
  readonly node: NodeOf<"Decorator">;
  /** Absent for one that the project makes of argclass's, such as `const Port = () => Option("-p")`. */
  readonly name?: string;
  readonly isAuto?: boolean;
  /** Absent if the parentheses are. */
  readonly call?: NodeOf<"CallExpression"> | undefined;
}

export function useOf(node: NodeOf<"Decorator">): Use | undefined {
  const expression = withoutParentheses(node.expression);
  const call = expression.type === "CallExpression" ? expression : undefined;
  const exported = exportBehind(call?.callee ?? expression);
  if (exported) return { node, call, ...exported };
  return makesOurs(expression, []) ? { node } : undefined;
}

function exportBehind(reference: Node): Pick<Use, "name" | "isAuto"> | undefined {
  const referent = resolve(valueOf(reference), "value");
  if (referent?.kind !== "package" || !isArgclass(referent.specifier)) return undefined;
  const { name = "", specifier } = referent;
  return DECORATORS.includes(name) ? { name, isAuto: specifier !== "argclass" } : undefined;
}

/** Whether an expression is a call of one of argclass's decorators, or of a function that returns only that. */
function makesOurs(expression: Node, trail: readonly Node[]): boolean {
  const node = valueOf(expression);
  if (node.type !== "CallExpression" || trail.includes(node)) return false;
  const callee = valueOf(node.callee);
  const result = resultOf(declarationOf(callee) ?? callee);
  return exportBehind(callee) !== undefined || (result !== undefined && makesOurs(result, [...trail, node]));
}

function resultOf(node: Node): Node | undefined {
  if (!("params" in node && "body" in node) || !node.body) return undefined;
  if (node.body.type !== "BlockStatement") return node.body;
  const last = node.body.body.find(({ type }) => type !== "VariableDeclaration");
  return (last?.type === "ReturnStatement" && last.argument) || undefined;
}

/** Whether a setting is seen to be written, in place or in a constant. */
export function isWritten({ call }: Use, setting: string): boolean {
  const has = (expression: Node, trail: readonly Node[]): boolean => {
    const node = valueOf(expression);
    if (node.type !== "ObjectExpression" || trail.includes(node)) return false;
    return node.properties.some((property) =>
      property.type === "SpreadElement"
        ? has(property.argument, [...trail, node])
        : nameOf(property.key, property.computed) === setting && !isUndefined(property.value),
    );
  };
  const settings = call?.arguments.at(-1);
  return settings !== undefined && has(settings, []);
}

const isUndefined = (node: Node) => node.type === "Identifier" && node.name === "undefined";
