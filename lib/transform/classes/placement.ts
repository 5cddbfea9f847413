/** Where a decorator's expression can be evaluated and still mean what it meant. */
import type { Node } from "oxc-parser";
import { nodesIn } from "../source/syntax";
import type { Use } from "./decorators";
import { isField, membersOf, type ClassNode, type Member } from "./members";

/**
 * Beside another library's decorators, ours stay decorators. The compiler has to handle those anyway, and only it
 * applies them all in order: one of them may wrap the class, or declare an option.
 */
export function canBecomeCalls(
  uses: readonly Use[],
  targets: readonly (Member | ClassNode)[],
  owner: ClassNode,
): boolean {
  const isOnlyOurs = targets.flatMap(({ decorators }) => decorators).length === uses.length;
  return isOnlyOurs && (owner.type === "ClassDeclaration" || !uses.some(belongsOutside));
}

/** `await`, `yield`, `this` and `arguments` would mean something else in a static block. */
export function belongsOutside({ node }: Use): boolean {
  const isOuter = (inner: Node) =>
    inner.type === "Identifier" ? inner.name === "arguments" : inner.type === "ThisExpression";
  const inSameFunction = nodesIn(node, ({ type }) => !/^(FunctionExpression|ClassBody)$/.test(type));
  return (
    inSameFunction.some(isOuter) ||
    evaluatedIn(node).some(({ type }) => /^(Await|Yield)Expression$/.test(type))
  );
}

/** Legacy decorators run after their class is made, and so may read a static field that is set further down. */
export function belongsLast({ node }: Use, owner: ClassNode): boolean {
  const isSetLater = (member: Member) => member.static && isField(member) && member.start > node.start;
  const namesOwner = (inner: Node) => inner.type === "Identifier" && inner.name === owner.id?.name;
  return membersOf(owner).some(isSetLater) && evaluatedIn(node).some(namesOwner);
}

const evaluatedIn = (node: Node) => nodesIn(node, ({ type }) => !type.includes("Function"));
