/** Compares one field with its entries in a file. */
import type { Fields } from "../../common/class";
import { sameValue } from "../../common/same-value";
import type { Field, Member } from "../../model/model";
import { layeredValues, recall } from "../../parse/hydrate/provenance";
import { isNull } from "../document";
import { isPersisted, isSettable, type FieldKey } from "../keys";
import { assignmentOf } from "../scope";
import { NONE, removalOf, type Changes, type Comparison, type Found } from "./comparison";
import { dataOf } from "./data";
import { displacersOf } from "./snapshot";
import { holds, valueEdits, type Saving } from "./value-edits";
import { checkLoads, wantedData } from "./wanted";

export function compareField(
  saving: Saving,
  { scope, names, movable }: Comparison,
  key: FieldKey,
  { entries, weaker }: Found,
  withDefaults: boolean,
): Changes {
  const { field } = key;
  const holder = scope.holders.get(field.owner);
  // A nameless default command that was not chosen has no values to compare.
  if (!isSettable(field) || (!holder && !field.owner.group?.key)) return NONE;
  const name = [...names, key.name].join(".");
  const remove = () =>
    removalOf(
      name,
      entries.filter((entry) => !isNull(entry.value)),
    );
  // Any key that stayed, `persist` or not, would bring back its group or its conflict.
  if (!holder || isDrivenOut(holder, field)) return remove();
  const mustShowDefault = withDefaults && !assignmentOf(holder, field);
  if (field.persist ? !mustShowDefault && saving.isUntouched(scope, key) : !movable) return NONE;

  const own = holder[field.key];
  const value = field.persist ? own : carriedValue(field, holder, movable);
  if (!isSet(field, value)) {
    const isHeld =
      entries.length &&
      isSet(field, own) &&
      holds(saving, field.type, entries, dataOf(field.type, own, saving));
    return isHeld ? NONE : remove();
  }
  const goesWithoutSaying = !field.required && !weaker.length && sameValue(value, field.defaultValue);
  if (!entries.length && !withDefaults && goesWithoutSaying) return NONE;

  const data = wantedData(saving, name, field, holder, value);
  const isEmpty = entries.every((entry) => isNull(entry.value) && field.type.kind !== "json");
  if (!isEmpty && holds(saving, field.type, entries, data)) return NONE;
  checkLoads(saving, name, field, value, data);
  const written = entries.filter(({ isInherited }) => !isInherited);
  if (!written.length) return { edits: [], missing: [{ key: key.name, value: data }] };
  return { edits: valueEdits(saving, name, field.type, written, data), missing: [] };
}

const isSet = ({ type }: Field, value: unknown): boolean =>
  value !== undefined && (value !== null || type.kind === "json");

/** Whether a member lost its value to a conflicting one that is saved in its place, and has had none since. */
export function isDrivenOut(holder: Fields, member: Member): boolean {
  const isUnset = sameValue(holder[member.key], member.kind === "field" ? member.defaultValue : undefined);
  return isUnset && displacersOf(holder, member).some(({ parameter }) => isPersisted(parameter.field));
}

/** What the file gave an element's field that is not `persist`. A copy of the element has the value, if no origin. */
export function carriedValue(field: Field, holder: Fields, movable: Comparison["movable"]): unknown {
  if (recall(holder)) return layeredValues(holder, field).find((given) => movable?.has(given))?.value;
  for (const { parameter, value } of movable ?? [])
    if (parameter.field === field && sameValue(value, holder[field.key])) return value;
  return undefined;
}
