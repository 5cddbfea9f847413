/** A subclass that declares a field again, with no decorator, keeps the base's declaration. That must still fit. */
import { textOf } from "../source/module";
import { declarationOf, valueOf } from "../source/symbols";
import { isClass } from "../source/syntax";
import { isSame, Unreadable } from "../types/reading";
import {
  classNameOf,
  isField,
  keyOf,
  membersOf,
  readField,
  takesType,
  usesOn,
  type ClassNode,
  type Complain,
  type Field,
} from "./members";

export function checkRedeclared(owner: ClassNode, complain: Complain): void {
  const plain = fieldsOf(owner).filter((field) => !usesOn(field).length);
  for (const field of plain) {
    for (const base of basesOf(owner)) {
      const inherited = fieldsOf(base).find((other) => keyOf(other) === keyOf(field) && usesOn(other).length);
      if (!inherited) continue;
      if (usesOn(inherited).some(takesType) && !keepsType(field, inherited)) {
        const name = classNameOf(base) ?? "its base";
        complain(
          field,
          `it may not hold all that the declaration in ${name} accepts; decorate it here too, or repeat that type`,
        );
      }
      break;
    }
  }
}

const fieldsOf = (owner: ClassNode): Field[] =>
  membersOf(owner)
    .filter(isField)
    .filter((field) => !field.static);

/** The classes that it extends, nearest first, as far as they are in the project. */
function basesOf(owner: ClassNode, found: readonly ClassNode[] = []): readonly ClassNode[] {
  const reference = owner.superClass && valueOf(owner.superClass);
  const base = reference && (declarationOf(reference) ?? reference);
  return base && isClass(base) && !found.includes(base) ? basesOf(base, [...found, base]) : found;
}

function keepsType(field: Field, inherited: Field): boolean {
  const dropsUndefined = inherited.optional && !inherited.value && !field.optional && !field.value;
  if (dropsUndefined) return false;
  const [own, base] = [readField(field), readField(inherited)];
  if (!(own instanceof Unreadable) && !(base instanceof Unreadable)) return isSame(own, base);
  const [written, inheritedAs] = [field, inherited].map(
    ({ typeAnnotation }) => typeAnnotation && textOf(typeAnnotation),
  );
  return Boolean(written) && written === inheritedAs;
}
