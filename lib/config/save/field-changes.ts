/** Compares one field with its entries in a file. */
import type { Fields } from "../../common/class";
import { sameValue } from "../../common/same-value";
import { sourcesOf, type Field, type Member } from "../../seam/index";
import { dataOf } from "../diff/data";
import { NO_CHANGES, removalOf, withValue, type Changes } from "../diff/changes";
import { holds } from "../diff/means";
import { isNull } from "../document";
import { isSettable, type FieldKey } from "../keys";
import { givenTo } from "../scope";
import type { Comparison, KeyEntries, Saving } from "./comparison";
import { checkLoads, dataToSave } from "./field-data";
import { checkSecrets } from "./secrets";
import { displacersOf, isUntouched } from "./snapshot";

/** `withDefaults` writes even a default, for a section that needs a key to exist. */
export function compareField(
  saving: Saving,
  { scope, names, elementValues }: Comparison,
  key: FieldKey,
  { entries, weaker }: KeyEntries,
  withDefaults: boolean,
): Changes {
  const { field } = key;
  const holder = scope.holders.get(field.owner);
  // A nameless default command that was not chosen has no values to compare.
  if (!isSettable(field) || (!holder && !field.owner.group?.key)) return NO_CHANGES;
  const name = [...names, key.name].join(".");
  const filled = entries.filter((entry) => !isNull(entry.value));
  // Any key that stayed, `persist` or not, would bring back its group or its conflict.
  if (!holder || isDisplaced(saving, holder, field)) return removalOf(name, filled);
  const mustShowDefault = withDefaults && !givenTo(holder, field);
  const isSaved = field.persist && !saving.selection.omits(holder, field);
  // A plugin's secret may come from a file, such as `.env`, and so pass for one that a config file gave.
  const isAsLoaded =
    isUntouched(saving.snapshot, scope, key) && !saving.selection.isOutsideSecret(holder, field);
  if (isSaved && isAsLoaded && !mustShowDefault) return NO_CHANGES;
  // A field that is not saved changes only to move with its element.
  if (!isSaved && !elementValues) return NO_CHANGES;

  const own = holder[field.key];
  const value = isSaved ? own : carriedValue(field, holder, elementValues);
  if (!isSet(field, value)) {
    const isHeld =
      entries.length &&
      isSet(field, own) &&
      holds(saving, field.type, entries, dataOf(field.type, own, saving));
    return isHeld ? NO_CHANGES : removalOf(name, filled);
  }
  const goesWithoutSaying = !field.required && !weaker.length && sameValue(value, field.defaultValue);
  if (!entries.length && !withDefaults && goesWithoutSaying) return NO_CHANGES;

  const data = dataToSave(saving, name, field, holder, value);
  const isEmpty = !(field.type.kind === "json" ? entries : filled).length;
  if (!isEmpty && holds(saving, field.type, entries, data)) return NO_CHANGES;
  checkLoads(saving, name, field, value, data);
  const changes = withValue(saving, key.name, { name, type: field.type, data }, entries);
  checkSecrets(saving, name, field, holder, changes);
  return changes;
}

const isSet = ({ type }: Field, value: unknown): boolean =>
  value !== undefined && (value !== null || type.kind === "json");

/** Whether a member lost its value to a conflicting one that is saved in its place, and has had none since. */
export function isDisplaced({ selection }: Saving, holder: Fields, member: Member): boolean {
  const isUnset = sameValue(holder[member.key], member.kind === "field" ? member.defaultValue : undefined);
  return isUnset && displacersOf(holder, member).some((given) => selection.takes(given));
}

/** What the file gave an element's field that is not `persist`. A copy of the element has the value, if no origin. */
export function carriedValue(
  field: Field,
  holder: Fields,
  elementValues: Comparison["elementValues"],
): unknown {
  const sources = sourcesOf(holder);
  if (sources) return sources.layers(field).find((given) => elementValues?.has(given))?.value;
  for (const given of elementValues ?? [])
    if (given.field === field && sameValue(given.value, holder[field.key])) return given.value;
  return undefined;
}
