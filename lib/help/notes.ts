/** The facts that help gives beside a description: constraints, default, environment variable. */
import { asWord, printable } from "../common/escape";
import type { Messages } from "../common/messages";
import type { CommandSummary } from "../decorators/lazy";
import { conditionsOf, substitutesOf, wordFor } from "../model/conditions";
import { isListed, memberOf, parametersIn } from "../model/members";
import type { Member, Parameter } from "../model/model";
import { inlineChoices, isRepeatable } from "../model/synopsis";
import { sameValue } from "../common/same-value";
import { formatItems, itemType } from "../values/items";
import type { ValueType } from "../values/value-type";

type NoteKind =
  | "deprecated"
  | "required"
  | "choices"
  | "range"
  | "length"
  | "pattern"
  | "match"
  | "exists"
  | "stream"
  | "count"
  | "repeatable"
  | "default"
  | "implicit"
  | "requires"
  | "conflicts"
  | "after"
  | "env";

/** Which notes are shown: all but the kinds that are set to `false`. */
export type NoteSwitches = boolean | Partial<Record<NoteKind, boolean>>;

/** What decides the text of a row. */
export interface Wording {
  readonly messages: Messages;
  readonly notes?: NoteSwitches | undefined;
}

/** In the order in which they are shown. */
type Notes = Partial<Record<NoteKind, string | false | undefined>>;

const shown = (notes: Notes, { notes: switches = true }: Wording): string[] =>
  Object.entries(notes).flatMap(([kind, text]) =>
    text && (typeof switches === "object" ? switches[kind as NoteKind] !== false : switches) ? text : [],
  );

const deprecation = (deprecated: string | boolean | undefined, messages: Messages) =>
  deprecated && messages.deprecatedNote(deprecated === true ? undefined : deprecated);

export function commandNotes({ deprecated }: CommandSummary, isDefault: boolean, wording: Wording): string[] {
  const { messages } = wording;
  return shown(
    { default: isDefault && messages.defaultCommand, deprecated: deprecation(deprecated, messages) },
    wording,
  );
}

export function notesOf(parameter: Parameter, envName: string | undefined, wording: Wording): string[] {
  const { messages } = wording;
  const { field, action, bare, settings, kind } = parameter;
  const isFirst = field.parameters[0] === parameter;
  const takesValue = action === "value";
  const labels = (keys: readonly string[]) =>
    labelsOf(keys.map((key) => memberOf(field.owner, key) as Member));
  const [requires, conflicts] = [labels(parameter.requires), labels(parameter.conflicts)];
  const leaders = labels([settings.after ?? []].flat());
  const shownBare = takesValue && bare && !field.secret ? valueText(field.type, bare.value) : undefined;
  const notes: Notes = {
    deprecated: deprecation(settings.deprecated, messages),
    required: requirement(parameter, messages),
    ...(takesValue && constraintNotes(field.type, messages, !inlineChoices(parameter) && !field.secret)),
    match: settings.match instanceof RegExp && messages.pattern(String(settings.match)),
    repeatable: kind === "option" && isRepeatable(parameter) && messages.repeatable,
    default: defaultNote(parameter, messages),
    implicit: shownBare !== undefined && messages.implicitValue(shownBare),
    requires: requires.length > 0 && messages.requiresNote(requires),
    conflicts: conflicts.length > 0 && messages.conflictsNote(conflicts),
    after: leaders.length > 0 && messages.afterNote(leaders),
    env: isFirst && envName && messages.envName(envName),
  };
  return shown(notes, wording);
}

const labelsOf = (members: readonly Member[]): string[] =>
  members
    .flatMap(parametersIn)
    .filter(isListed)
    .map(({ label }) => label);

function requirement({ kind, field }: Parameter, messages: Messages): string {
  if (field.required)
    return kind === "option" && field.parameters.length === 1 && !field.owner.group ? messages.required : "";
  if (!field.requiredIf && !field.requiredUnless) return "";
  const causes = conditionsOf(field).map(({ field: other, values }) =>
    messages.choices(values.map((value) => printable(wordFor(other, value)))),
  );
  const substitutes = labelsOf(substitutesOf(field));
  return [
    ...(causes.length ? [messages.requiredIfNote(causes)] : []),
    ...(substitutes.length ? [messages.requiredUnlessNote(substitutes)] : []),
  ].join(", ");
}

/** The default as a user would type it, unless it is secret, empty, or what the lack of an option implies. */
function defaultNote({ field, action, bare }: Parameter, messages: Messages): string | false {
  const { defaultValue, secret } = field;
  if (action === "flag") return !secret && defaultValue === true && messages.defaultValue("true");
  if (action === "constant")
    return !secret && sameValue(bare?.value, defaultValue) && messages.defaultCommand;
  if (field.required) return false;
  const text = field.defaultText ?? (secret ? undefined : valueText(field.type, defaultValue));
  return text !== undefined && (action !== "count" || text !== "0") && messages.defaultValue(text);
}

function valueText(type: ValueType, value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined;
  const { separator = type.kind === "tuple" ? " " : ", " } = type.constraints;
  const isMany = type.kind === "list" || type.kind === "map" || type.kind === "tuple";
  const words = isMany ? formatItems(type, value) : [type.format(value)];
  // A custom type with no `format` has no text for an object.
  if (!words.join("") || words.some((word) => word.includes("[object Object]"))) return undefined;
  return words.map((word) => noteWord(word, isMany)).join(separator);
}

/** A value in a note. It gets quotes where it could be taken for the note's own punctuation. */
function noteWord(text: string, isOneOfMany: boolean): string {
  const isPunctuation = /^[,:()|'"-]+$|^,|[,)]$|;/.test(text) || (isOneOfMany && text.includes(","));
  if (!isPunctuation) return asWord(text);
  return text.includes("'") ? `"${printable(text)}"` : `'${printable(text)}'`;
}

// The full range of a 32-bit or 64-bit integer tells a reader nothing.
const isWorthSaying = (bound: number | bigint | undefined) =>
  bound !== undefined && Math.abs(Number(bound)) < 2 ** 31 - 1;

function constraintNotes(type: ValueType, messages: Messages, withChoices: boolean): Notes {
  const { min, max, minLength, maxLength, pattern, exists, stream, choices } = type.constraints;
  if (type.kind === "tuple") return {};
  if (type.items) {
    const inner = constraintNotes(itemType(type), messages, withChoices);
    return min || max
      ? { ...inner, count: messages.count(min ? String(min) : undefined, max?.toString()) }
      : inner;
  }
  const [from, to] = [min, max].map((bound) => (isWorthSaying(bound) ? type.format(bound) : undefined));
  const shortest = minLength ? String(minLength) : undefined;
  return {
    choices: withChoices && choices && messages.choices(choices.map((choice) => noteWord(choice, true))),
    range: (from ?? to) && messages.range(from, to),
    length: (shortest ?? maxLength) !== undefined && messages.length(shortest, maxLength?.toString()),
    pattern: pattern && messages.pattern(String(pattern)),
    exists: exists && messages.existing(exists === true ? "path" : exists),
    stream: stream && messages.standardStream(stream === "input" ? "stdin" : "stdout"),
  };
}
