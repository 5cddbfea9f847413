/**
 * Turns a class's decorators into calls of `decorate`, in static blocks that stand where the decorators stood. So
 * the order of declaration and the line of everything stay as they were:
 *
 *     @Option("-p") port = 80;
 *     static { decorate(this, { port: [Option("-p")] }) } port = 80;
 */
import type { Node } from "oxc-parser";
import { insert, replace, type Edit, type Piece } from "../edits";
import { nodesIn, statementOf } from "../source/syntax";
import type { Use } from "./decorators";
import {
  classNameOf,
  isField,
  keyOf,
  membersOf,
  usesOn,
  type ClassNode,
  type Complain,
  type Member,
} from "./members";
import { stringCode, type Runtime } from "./runtime";
import { impliedForClass, impliedForField, type Implied } from "./settings";

/** A decorator, and the expression that takes the place of its own. */
type Filled = readonly [use: Use, expression: Piece[]];

export function lowerClass(owner: ClassNode, runtime: Runtime, complain: Complain): Edit[] {
  const fill = (use: Use, implied: Implied): Filled => [use, expressionOf(use, implied, runtime)];
  const members = membersOf(owner).flatMap((member) => {
    const uses = usesOn(member);
    if (uses.length && (member.static || keyOf(member) === undefined))
      complain(
        member,
        "decorate an instance member with a plain name, not one that is #private, static or computed",
      );
    const filled = uses.map((use) =>
      fill(use, isField(member) ? impliedForField(member, use, uses, complain) : {}),
    );
    return uses.length ? [{ member, filled }] : [];
  });
  const commands = usesOn(owner).map((use) =>
    fill(use, use.name === "Command" ? impliedForClass(owner) : {}),
  );
  const onMembers = members.flatMap(({ filled }) => filled);
  if (!onMembers.length && !commands.length) return [];

  const block = (...pieces: Piece[]) => [`;static{${runtime.use("decorate")}(this,`, ...pieces, ")}"];
  const edits = [insert(owner.body.start + 1, ...opening(owner, commands, onMembers, runtime))];
  const hoist = hoister(owner, runtime, edits);
  const isLate = [...commands, ...onMembers].some(([use]) => readsOwnStatics(use, owner));
  const end = owner.body.end - 1;

  if (canLower(membersOf(owner), onMembers, owner)) {
    for (const { member, filled } of members) {
      const list = (each: Filled, index: number) => [index ? "," : "", ...hoist(each)];
      const [open, close] = [`${block()[0] as string}{[${stringCode(keyOf(member) ?? "")}]:[`, "]})}"];
      if (isLate) edits.push(insert(end, open, ...filled.flatMap(list), close));
      for (const [index, each] of filled.entries()) {
        const inPlace = () => [
          index ? "" : open,
          ...list(each, index),
          index === filled.length - 1 ? close : "",
        ];
        edits.push(replace(each[0].node, ...(isLate ? [";"] : inPlace())));
      }
    }
  } else edits.push(...onMembers.map(keep));

  if (canLower([owner], commands, owner)) {
    for (const each of commands.toReversed())
      edits.push(
        replace(each[0].node),
        insert(isLate ? end : owner.body.start + 1, ...block("{},", ...hoist(each))),
      );
  } else edits.push(...commands.map(keep));
  return edits;
}

/** A decorator of `argclass/auto` gives way to the plain one, which gets the implied settings. */
function expressionOf({ node, name, isAuto, call }: Use, implied: Implied, runtime: Runtime): Piece[] {
  if (!isAuto || !name) return [node.expression];
  return call
    ? [runtime.decorator(name, implied), { start: call.callee.end, end: call.end }]
    : [runtime.use(name)];
}

/** Pins the class's name, and gives it its doc comment if it has no `@Command` to carry that. */
function opening(
  owner: ClassNode,
  commands: readonly Filled[],
  onMembers: readonly Filled[],
  runtime: Runtime,
): string[] {
  const name = classNameOf(owner);
  const hasOwnName = membersOf(owner).some((member) => member.static && keyOf(member) === "name");
  const doc = !commands.length && onMembers.some(([use]) => use.isAuto) ? impliedForClass(owner) : {};
  return [
    name && !hasOwnName ? `static{${runtime.use("name")}(this,${stringCode(name)})}` : "",
    Object.values(doc).some(Boolean) ? `static{${runtime.decorator("Command", doc)}()(this)}` : "",
  ];
}

/**
 * Beside another library's decorators, ours stay decorators. The compiler has to handle those anyway, and only it
 * applies them all in order: one of them may wrap the class, or declare an option.
 */
function canLower(
  targets: readonly (Member | ClassNode)[],
  ours: readonly Filled[],
  owner: ClassNode,
): boolean {
  const isOnlyOurs = targets.flatMap(({ decorators }) => decorators).length === ours.length;
  return isOnlyOurs && (owner.type === "ClassDeclaration" || !ours.some(([use]) => needsOuterFunction(use)));
}

const keep = ([{ node, isAuto }, expression]: Filled): Edit =>
  isAuto ? replace(node, "@(", ...expression, ")") : replace(node, "@", ...expression);

/** Evaluates a decorator before its class, if it cannot be evaluated inside. */
function hoister(owner: ClassNode, runtime: Runtime, edits: Edit[]): (filled: Filled) => Piece[] {
  const start = Math.min(statementOf(owner).start, owner.decorators[0]?.start ?? Infinity);
  return ([use, expression]) => {
    if (!needsOuterFunction(use)) return expression;
    const name = `${runtime.use("decorate")}${use.node.start}`;
    edits.push(insert(start, `const ${name}=`, ...expression, ";"));
    return [name];
  };
}

/** `await`, `yield`, `this` and `arguments` would mean something else in a static block. */
function needsOuterFunction({ node }: Use): boolean {
  const isOuter = (inner: Node) =>
    inner.type === "Identifier" ? inner.name === "arguments" : inner.type === "ThisExpression";
  const inFunction = nodesIn(node, ({ type }) => !/^(FunctionExpression|ClassBody)$/.test(type));
  return (
    inFunction.some(isOuter) || evaluatedIn(node).some(({ type }) => /^(Await|Yield)Expression$/.test(type))
  );
}

/** Legacy decorators run after their class is made, and so may read any of its static fields. */
function readsOwnStatics({ node }: Use, owner: ClassNode): boolean {
  const name = owner.id?.name;
  const isSetLater = membersOf(owner).some(
    (member) => member.static && isField(member) && member.start > node.start,
  );
  return isSetLater && evaluatedIn(node).some((inner) => inner.type === "Identifier" && inner.name === name);
}

const evaluatedIn = (node: Node) => nodesIn(node, ({ type }) => !type.includes("Function"));
