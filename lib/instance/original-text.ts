/** For writing a value back, where its type's `format` does not give text that reads as that value. */
import { isPromise } from "../common/awaitable";
import { sameValue } from "../common/same-value";
import type { Field } from "../model/model";
import { isCollection } from "../values/items";
import { spreadTuple } from "../values/occurrence";
import { readsFiles } from "../values/paths";
import type { ValueType } from "../values/value-type";
import type { Assignment } from "../parse/draft";
import { recall } from "../parse/hydrate/provenance";

const runsUsersCode = ({ kind, items = [] }: ValueType): boolean =>
  kind === "schema" || kind === "custom" || items.some(runsUsersCode);

/** `undefined` if the type is asynchronous, so that there is no telling. */
function readsAs(type: ValueType, text: () => string, value: unknown): boolean | undefined {
  try {
    const read = type.parse(text());
    if (!isPromise(read)) return sameValue(read, value);
    read.then(undefined, () => undefined);
    return undefined;
  } catch {
    return false;
  }
}

/** A file's contents cannot stand for its path, and a schema that transforms has no way back. */
export function needsOriginalText(field: Field, holder: object, value: unknown): boolean {
  const { type } = field;
  if (readsFiles(type)) return true;
  if (!runsUsersCode(type)) return false;
  const isFaithful = readsAs(type, () => type.format(value), value);
  return isFaithful === undefined ? originalText(field, holder, value) !== undefined : !isFaithful;
}

/** The assignment that gave the value, if one word holds all of it and the program has not changed it since. */
export function originalText(
  field: Field,
  holder: object,
  value: unknown,
): (Assignment & { raw: string }) | undefined {
  const { type } = field;
  const given = recall(holder)?.values[field.slot];
  if (typeof given?.raw !== "string" || !sameValue(given.value, value)) return undefined;
  const { raw, origin, count } = given;
  if (isCollection(type)) {
    const isOneWord = origin.kind === "argv" && count === 1 && !spreadTuple(type);
    return isOneWord ? { ...given, raw } : undefined;
  }
  const wasAltered =
    typeof value === "object" && !readsFiles(type) && readsAs(type, () => raw, value) === false;
  return wasAltered ? undefined : { ...given, raw };
}
