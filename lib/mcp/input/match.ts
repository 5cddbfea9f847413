/** A `match` is about words. A call's value meets it if the words that would give that value do. */
import { joinItems } from "../../common/text/separated";
import type { RawValue, ValueType } from "../../index";
import { isCollection, itemType, passes, separatorOf } from "../../seam/index";
import type { FieldInput } from "./tree";

/** The first word of a value that no option or argument of the field would take. */
export function refusedWord({ parameters, member }: FieldInput, value: RawValue): string | undefined {
  const isTaken = (word: string) => parameters.some((parameter) => passes(parameter, word));
  function refusedIn(type: ValueType, raw: RawValue): string[] {
    if (typeof raw === "string") return isTaken(raw) ? [] : [raw];
    // A value of the wrong shape is the type's to refuse.
    if (!isCollection(type)) return [];
    if (!Array.isArray(raw)) return pairsOf(type, raw as Table).filter((word) => !isTaken(word));
    const isOneWord = type.constraints.separator !== undefined;
    if (isOneWord && isTaken(textOf(type, raw))) return [];
    // A list with a separator may also be given an item at a time.
    if (isOneWord && type.kind === "tuple") return [textOf(type, raw)];
    return (raw as RawValue[]).flatMap((item, index) => refusedIn(itemType(type, index), item));
  }
  return parameters.every(({ settings }) => settings.match) ? refusedIn(member.type, value)[0] : undefined;
}

/** The one pattern that every word of the field must match, if there is one. */
export function patternFor({ parameters }: FieldInput): RegExp | undefined {
  const [match, ...others] = parameters.map(({ settings }) => settings.match);
  return match instanceof RegExp && others.every((other) => String(other) === String(match))
    ? match
    : undefined;
}

type Table = ReadonlyMap<string, RawValue>;

const pairsOf = (type: ValueType, table: Table): string[] =>
  Array.from(table, ([key, item]) => `${key}=${textOf(itemType(type), item)}`);

function textOf(type: ValueType, raw: RawValue): string {
  if (typeof raw === "string") return raw;
  const items = Array.isArray(raw)
    ? (raw as RawValue[]).map((item, index) => textOf(itemType(type, index), item))
    : pairsOf(type, raw as Table);
  return joinItems(items, separatorOf(type));
}
