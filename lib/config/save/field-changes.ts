/** Compares one field with its entries in a file. */
import type { Fields } from "../../common/class";
import { sameValue } from "../../common/same-value";
import type { Field } from "../../model/model";
import type { Assignment } from "../../parse/draft";
import { layeredValues, wasDisplaced } from "../../parse/record";
import { isNull, type Entry } from "../document";
import { isSettable, type FieldKey } from "../keys";
import { assignmentOf, configFileOf } from "../scope";
import { NONE, type Changes, type Comparison } from "./comparison";
import { dataOf } from "./data";
import { holds, valueEdits, writtenNodeOf, type Saving } from "./value-edits";
import { checkLoads, wantedData } from "./wanted";

export function compareField(
  saving: Saving,
  { scope, names, mayHaveMoved }: Comparison,
  key: FieldKey,
  entries: readonly Entry[],
  withDefaults: boolean,
): Changes {
  const { field } = key;
  const holder = scope.holders.get(field.owner);
  // A nameless default command that was not chosen has no values to compare.
  if (!isSettable(field) || (!holder && !field.owner.group?.key)) return NONE;
  const mustShowDefault = withDefaults && holder && !assignmentOf(holder, field);
  if (field.persist ? !mustShowDefault && saving.isUntouched(scope, key) : !mayHaveMoved) return NONE;
  const name = [...names, key.name].join(".");
  const value = holder && (field.persist ? valueOf(field, holder) : carriedValue(saving, field, holder));
  if (!holder || !isSet(field, value)) {
    // A copy of an element has no origins, but it has the values.
    const copied = field.persist || !entries.length ? undefined : holder?.[field.key];
    if (isSet(field, copied) && holds(saving, field.type, entries, dataOf(field.type, copied, saving)))
      return NONE;
    const given = entries.filter((entry) => !isNull(entry.value));
    return {
      edits: given.map((entry) => ({ kind: "remove", name, node: writtenNodeOf(entry) })),
      missing: [],
    };
  }
  if (!entries.length && !withDefaults && goesWithoutSaying(field, holder, value)) return NONE;

  const data = wantedData(saving, name, field, holder, value);
  const isEmpty = entries.every((entry) => isNull(entry.value) && field.type.kind !== "json");
  if (!isEmpty && holds(saving, field.type, entries, data)) return NONE;
  checkLoads(saving, name, field, value, data);
  const own = entries.filter(({ isInherited }) => !isInherited);
  if (!own.length) return { edits: [], missing: [{ key: key.name, value: data }] };
  return { edits: valueEdits(saving, name, field.type, own, data), missing: [] };
}

const isSet = ({ type }: Field, value: unknown): boolean =>
  value !== undefined && (value !== null || type.kind === "json");

/** The default that a conflict left behind would conflict again, once written. A false flag never does. */
function valueOf(field: Field, holder: Fields): unknown {
  const value = holder[field.key];
  return value !== false && wasDisplaced(holder, field) && sameValue(value, field.defaultValue)
    ? undefined
    : value;
}

/** An element takes along what this file gave it, though the field is not `persist`. */
function carriedValue(saving: Saving, field: Field, holder: Fields): unknown {
  return layeredValues(holder, field).find((given) => isFromThisFile(saving, given))?.value;
}

export const isFromThisFile = ({ aliases }: Saving, given: Assignment): boolean =>
  aliases.includes(configFileOf(given) ?? "");

/** Where this file is silent, another may speak, and then even the default must be written. */
const goesWithoutSaying = (field: Field, holder: Fields, value: unknown): boolean =>
  !field.required &&
  sameValue(value, field.defaultValue) &&
  layeredValues(holder, field).every((given) => !configFileOf(given) || sameValue(given.value, value));
