/**
 * Turns a class's decorators into calls of `decorate`, in static blocks that stand where the decorators stood. So
 * the order of declaration and the line of everything stay as they were:
 *
 *     @Option("-p") port = 80;
 *     static { decorate(this, { port: [Option("-p")] }) } port = 80;
 */
import { insert, replace, type Edit, type Piece } from "../edits";
import { statementOf } from "../source/syntax";
import type { Use } from "./decorators";
import {
  classNameOf,
  isField,
  keyOf,
  membersOf,
  startOf,
  usesOn,
  type ClassNode,
  type Complain,
  type Member,
} from "./members";
import { belongsLast, belongsOutside, canBecomeCalls } from "./placement";
import { stringCode, type Runtime } from "./runtime";
import { impliedForClass, impliedForField, type Implied } from "./settings";

/** A decorator, with the expression that takes the place of its own. */
interface Filled extends Use {
  readonly expression: readonly Piece[];
}

export function lowerClass(owner: ClassNode, runtime: Runtime, complain: Complain): Edit[] {
  const members = membersOf(owner).map((member) => ({ member, uses: fillMember(member, runtime, complain) }));
  const onMembers = members.flatMap(({ uses }) => uses);
  const onClass = usesOn(owner).map((use) =>
    fill(use, use.name === "Command" ? impliedForClass(owner) : {}, runtime),
  );
  const all = [...onClass, ...onMembers];
  if (!all.length) return [];

  const [top, bottom] = [owner.body.start + 1, owner.body.end - 1];
  const isLate = all.some((use) => belongsLast(use, owner));
  const edits = [insert(top, pinName(owner, runtime))];
  if (!onClass.length && onMembers.some(({ isAuto }) => isAuto))
    edits.push(insert(top, describe(owner, runtime)));

  const opening = () => `;static{${runtime.use("decorate")}(this,`;
  /** The decorator's expression, or a constant that gets its value before the class. */
  const valueOf = (use: Filled): readonly Piece[] => {
    if (!belongsOutside(use)) return use.expression;
    const name = runtime.variable(use.node.start);
    edits.push(insert(startOf(statementOf(owner), owner), `const ${name}=`, ...use.expression, ";"));
    return [name];
  };

  if (!canBecomeCalls(onMembers, membersOf(owner), owner)) edits.push(...onMembers.map(keep));
  else {
    for (const { member, uses } of members) {
      for (const use of uses) {
        const before = use === uses[0] ? `${opening()}{[${stringCode(keyOf(member) ?? "")}]:[` : ",";
        const call = [before, ...valueOf(use), use === uses.at(-1) ? "]})}" : ""];
        edits.push(
          ...(isLate ? [replace(use.node, ";"), insert(bottom, ...call)] : [replace(use.node, ...call)]),
        );
      }
    }
  }

  if (!canBecomeCalls(onClass, [owner], owner)) edits.push(...onClass.map(keep));
  else {
    for (const use of onClass.toReversed())
      edits.push(replace(use.node), insert(isLate ? bottom : top, opening(), "{},", ...valueOf(use), ")}"));
  }
  return edits;
}

function fillMember(member: Member, runtime: Runtime, complain: Complain): Filled[] {
  const uses = usesOn(member);
  if (uses.length && (member.static || keyOf(member) === undefined))
    complain(
      member,
      "decorate an instance member with a plain name, not one that is #private, static or computed",
    );
  return uses.map((use) =>
    fill(use, isField(member) ? impliedForField(member, use, uses, complain) : {}, runtime),
  );
}

/** A decorator of `argclass/auto` gives way to the plain one, which gets the implied settings. */
function fill(use: Use, implied: Implied, runtime: Runtime): Filled {
  const { node, name, isAuto, call } = use;
  if (!isAuto || !name) return { ...use, expression: [node.expression] };
  if (!call) return { ...use, expression: [runtime.use(name)] };
  return {
    ...use,
    expression: [runtime.decorator(name, implied), { start: call.callee.end, end: call.end }],
  };
}

const keep = ({ node, isAuto, expression }: Filled): Edit =>
  isAuto ? replace(node, "@(", ...expression, ")") : replace(node, "@", ...expression);

function pinName(owner: ClassNode, runtime: Runtime): string {
  const name = classNameOf(owner);
  const hasOwnName = membersOf(owner).some((member) => member.static && keyOf(member) === "name");
  return name && !hasOwnName ? `static{${runtime.use("name")}(this,${stringCode(name)})}` : "";
}

/** Gives a class its doc comment, where it has no `@Command` to carry that. */
function describe(owner: ClassNode, runtime: Runtime): string {
  const doc = impliedForClass(owner);
  return Object.values(doc).some(Boolean) ? `static{${runtime.decorator("Command", doc)}()(this)}` : "";
}
