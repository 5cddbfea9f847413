/** The facts that help gives beside a description: constraints, default, environment variable. */
import { asWord } from "../common/escape";
import type { Messages } from "../common/messages";
import { isListed, memberOf, parametersIn } from "../model/members";
import type { Field, Member, Parameter } from "../model/model";
import { inlineChoices } from "../model/synopsis";
import { sameValue } from "../common/same-value";
import { formatItems, itemType } from "../values/collections";
import type { ValueType } from "../values/value-type";

export function notesOf(parameter: Parameter, envName: string | undefined, messages: Messages): string[] {
  const { field, action, bare, settings, kind } = parameter;
  const isFirst = field.parameters[0] === parameter;
  const takesValue = action === "value";
  const labels = (keys: readonly string[]) =>
    keys.flatMap((key) =>
      parametersIn(memberOf(field.owner, key) as Member)
        .filter(isListed)
        .map(({ label }) => label),
    );
  const [requires, conflicts] = [labels(parameter.requires), labels(parameter.conflicts)];
  const shownDefault = !field.required && (takesValue || action === "count") ? defaultText(field) : undefined;
  const shownBare = takesValue && bare && !field.secret ? valueText(field.type, bare.value) : undefined;
  const isDefault =
    action === "flag"
      ? field.defaultValue === true
      : action === "constant" && sameValue(bare?.value, field.defaultValue);
  const notes = [
    settings.deprecated &&
      messages.deprecatedNote(settings.deprecated === true ? undefined : settings.deprecated),
    kind === "option" &&
      field.required &&
      field.parameters.length === 1 &&
      !field.owner.group &&
      messages.required,
    ...(takesValue ? constraintNotes(field.type, messages, !inlineChoices(parameter) && !field.secret) : []),
    kind === "option" &&
      !settings.once &&
      (action === "count" || (field.accumulates && !parameter.variadic)) &&
      messages.repeatable,
    shownDefault !== undefined &&
      (action !== "count" || shownDefault !== "0") &&
      messages.defaultValue(shownDefault),
    isDefault &&
      !field.secret &&
      (action === "flag" ? messages.defaultValue("true") : messages.defaultCommand),
    shownBare !== undefined && messages.implicitValue(shownBare),
    requires.length > 0 && messages.requiresNote(requires),
    conflicts.length > 0 && messages.conflictsNote(conflicts),
    isFirst && envName && messages.envName(envName),
  ];
  return notes.filter((note): note is string => typeof note === "string" && note !== "");
}

/** The default as a user would type it, unless it is secret or empty. */
const defaultText = (field: Field): string | undefined =>
  field.defaultText ?? (field.secret ? undefined : valueText(field.type, field.defaultValue));

function valueText(type: ValueType, value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined;
  const { separator = type.kind === "tuple" ? " " : ", " } = type.constraints;
  const isMany = type.kind === "list" || type.kind === "map" || type.kind === "tuple";
  const words = isMany ? formatItems(type, value) : [type.format(value)];
  return words.join("") ? words.map(asWord).join(separator) : undefined;
}

// The full range of a 32-bit or 64-bit integer tells a reader nothing.
const isWorthSaying = (bound: number | bigint | undefined) =>
  bound !== undefined && Math.abs(Number(bound)) < 2 ** 31 - 1;

function constraintNotes(
  type: ValueType,
  messages: Messages,
  withChoices: boolean,
): (string | false | undefined)[] {
  const { min, max, minLength, maxLength, pattern, exists, choices } = type.constraints;
  if (type.kind === "tuple") return [];
  const inner = type.items ? constraintNotes(itemType(type), messages, withChoices) : [];
  if (type.kind === "list")
    return [...inner, Boolean(min || max) && messages.count(min ? String(min) : undefined, max?.toString())];
  const [from, to] = [min, max].map((bound) => (isWorthSaying(bound) ? type.format(bound) : undefined));
  return [
    ...inner,
    withChoices && choices && messages.choices(choices.map(asWord)),
    (from ?? to) && messages.range(from, to),
    (minLength ?? maxLength) !== undefined && messages.length(minLength?.toString(), maxLength?.toString()),
    pattern && messages.pattern(String(pattern)),
    exists && messages.existing(exists === true ? "path" : exists),
  ];
}
