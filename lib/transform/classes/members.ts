import type { Node } from "oxc-parser";
import { placeOf, textOf } from "../source/module";
import { valueOf } from "../source/symbols";
import { nameOf, stringOf, type NodeOf } from "../source/syntax";
import { readType, readValue } from "../types/read";
import { attempt, isSame, Unreadable, type Reading } from "../types/reading";
import { useOf, type Use } from "./decorators";

export type ClassNode = NodeOf<"ClassDeclaration" | "ClassExpression">;
export type Member = Extract<ClassNode["body"]["body"][number], { key: unknown }>;
export type Field = Exclude<Member, { kind: string }>;

/** Records a mistake that stops the build. */
export type Complain = (member: Member, problem: string) => void;

export const membersOf = (owner: ClassNode): Member[] => owner.body.body.filter((node) => "key" in node);
export const isField = (member: Member): member is Field => !("kind" in member);
export const keyOf = ({ key, computed }: Member): string | undefined =>
  computed ? stringOf(valueOf(key)) : nameOf(key);

export const usesOn = ({ decorators }: Member | ClassNode): Use[] =>
  decorators.flatMap((node) => useOf(node) ?? []);

/** Whether the field's type is to be read for it. */
export const takesType = ({ isAuto, name }: Use): boolean =>
  isAuto === true && (name === "Option" || name === "Argument");

/** The name that JavaScript gives a class. */
export function classNameOf({ id, parent }: ClassNode): string | undefined {
  return id?.name ?? (parent?.type === "VariableDeclarator" ? nameOf(parent.id) : undefined);
}

/** Where a statement starts, with the decorators that its class may have before `export`. */
export const startOf = (statement: Node, owner: ClassNode): number =>
  Math.min(statement.start, owner.decorators[0]?.start ?? Infinity);

export function problemAt(member: Member, problem: string): string {
  const owner = classNameOf((member.parent as Node).parent as ClassNode) ?? "class";
  return `${placeOf(member.key)}: ${owner}.${keyOf(member) ?? textOf(member.key)}: ${problem}.`;
}

/** A field's type, or why it cannot be read, with what to do about it. */
export function readField({ typeAnnotation, value, readonly }: Field, read = readType): Reading | Unreadable {
  const annotate = (reason: string) =>
    new Unreadable(`${reason}; annotate the field, or give it a 'type' setting`);
  if (typeAnnotation) {
    const reading = attempt(() => read(typeAnnotation.typeAnnotation));
    return reading instanceof Unreadable
      ? new Unreadable(`${reading.message}; give the field a 'type' setting`)
      : reading;
  }
  if (!value) return annotate("it has no type");
  const wide = attempt(() => readValue(value, false));
  if (wide instanceof Unreadable) return annotate(wide.message);
  const exact = readonly ? attempt(() => readValue(value, true)) : wide;
  const isNarrowed = exact instanceof Unreadable || !isSame(wide, exact);
  return isNarrowed ? annotate(`as it is readonly, its type allows only ${textOf(value)}`) : wide;
}
