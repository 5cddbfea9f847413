/** The settings that the source implies for the decorators of `argclass/auto`. */
import { statementOf } from "../source/syntax";
import { readType, readWithoutFalse } from "../types/read";
import { Unreadable, type Reading } from "../types/reading";
import { isWritten, type Use } from "./decorators";
import { docBefore, type Doc } from "./doc-comment";
import { readField, startOf, takesType, type ClassNode, type Complain, type Field } from "./members";

export interface Implied extends Doc {
  readonly type?: Reading | undefined;
  readonly required?: true | undefined;
  readonly optional?: true | undefined;
}

/** What to fill in for one of the `uses` on a field. */
export function impliedForField(field: Field, use: Use, uses: readonly Use[], complain: Complain): Implied {
  if (!takesType(use)) return {};
  const isAnyWritten = (...settings: string[]) =>
    uses.some((other) => settings.some((name) => isWritten(other, name)));
  const { description, deprecated } = docBefore(use.node) ?? docBefore(field) ?? docBefore(field.key) ?? {};
  const mayBeAbsent = !field.value && !field.definite && (field.optional === true || admitsUndefined(field));
  return {
    // The first decorator that has a type decides, so the last one gets it, and any that is written wins.
    type:
      use === uses.findLast(takesType) && !isAnyWritten("type") ? typeFor(field, uses, complain) : undefined,
    description,
    deprecated,
    required: field.definite && !isAnyWritten("required", "optional") ? true : undefined,
    optional: use.name === "Argument" && mayBeAbsent && !isAnyWritten("required") ? true : undefined,
  };
}

function admitsUndefined({ typeAnnotation }: Field): boolean {
  const type = typeAnnotation?.typeAnnotation;
  return type?.type === "TSUnionType" && type.types.some((part) => part.type === "TSUndefinedKeyword");
}

function typeFor(field: Field, uses: readonly Use[], complain: Complain): Reading | undefined {
  const storesFalse = uses.some((use) => isWritten(use, "negatable") && isWritten(use, "implicit"));
  const reading = readField(field, storesFalse ? readWithoutFalse : readType);
  if (!(reading instanceof Unreadable)) {
    // The parser has a narrower type of its own for a count.
    return reading.kind === "number" && uses.some((use) => isWritten(use, "count")) ? undefined : reading;
  }
  // Options that store constants read no text. Only an initializer tells the parser that they fill a list.
  const isBareList = !field.value && field.typeAnnotation?.typeAnnotation.type === "TSArrayType";
  if (isBareList || !uses.every((use) => isWritten(use, "value"))) complain(field, reading.message);
  return undefined;
}

/** A class's doc comment stands before its decorators and its `export`, in whichever order those are. */
export function impliedForClass(owner: ClassNode): Implied {
  const variable = owner.parent?.type === "VariableDeclarator" ? owner.parent.parent : undefined;
  const statement = statementOf(variable ?? owner);
  return docBefore(owner, startOf(statement, owner)) ?? docBefore(statement) ?? docBefore(owner) ?? {};
}
