/** Questions about fields and groups that several stages ask. */
import type { Field, Group, Member, Parameter, Shape } from "./model";

export function fieldsIn(member: Member | Shape): Field[] {
  if ("members" in member) return member.members.flatMap(fieldsIn);
  return member.kind === "field" ? [member] : member.shapes.flatMap(fieldsIn);
}

export const parametersIn = (member: Member | Shape): Parameter[] =>
  fieldsIn(member).flatMap((field) => field.parameters);

/** The groups that a member is in, from the outermost. */
export function groupsAround(member: Member): Group[] {
  const { group } = member.owner;
  return group ? [...groupsAround(group), group] : [];
}

/** The keys from the command's instance down to a member. A plugin's group adds none. */
export const keysOf = (member: Member): string[] =>
  [...groupsAround(member), member].flatMap(({ key }) => key || []);

export const isInRepeatedGroup = (member: Member): boolean =>
  groupsAround(member).some((group) => group.settings.repeat);

/** Whether giving the field again replaces its value, and so starts a new element of a repeated group. */
export const startsElement = (field: Field): boolean =>
  !field.accumulates && field.parameters.every((parameter) => parameter.action !== "count");

/** Whether an option gathers a list, but only one item each time that it is named. */
export const takesOneItem = ({ kind, action, variadic, arity, field: { type } }: Parameter): boolean =>
  kind === "option" &&
  action === "value" &&
  type.kind === "list" &&
  type.constraints.separator === undefined &&
  !variadic &&
  arity.max === 1;

export const memberOf = (shape: Shape, key: string): Member | undefined =>
  shape.members.find((member) => member.key === key);

/** Whether help, completion and suggestions offer it. */
export const isListed = (parameter: Parameter): boolean =>
  !parameter.settings.hidden && !parameter.field.readOnly && parameter.kind !== "unmatched";

/** Whether a word passes the parameter's `match`. */
export const passes = ({ settings: { match } }: Parameter, word: string): boolean =>
  typeof match === "function" ? match(word) : !match || word.search(match) >= 0;

/** Whether the name already ends in what parts it from its value, as `if=` does. */
export const endsInSeparator = (name: string): boolean =>
  (name.endsWith("=") || name.endsWith(":")) && name.length > (name.startsWith("-") ? 2 : 1);

/** An option's name and its value as one word. */
export const attach = (name: string, value: string): string =>
  name + (endsInSeparator(name) ? "" : "=") + value;

/** The punctuation that a name starts with: the `:` of `:vim`. */
export const sigilOf = (name: string): string => /^[!-/:-@[-`{-~]*/.exec(name)?.[0] ?? "";

/** A value's name in angle brackets, unless it brings its own: `<expr>[=value]`. */
export const placeholder = (name: string): string => (/<.*>/.test(name) ? name : `<${name}>`);

export const fewestWords = ({ field, arity, settings }: Parameter): number =>
  field.required && !settings.afterDashes ? arity.min : 0;
export const mostWords = ({ variadic, arity, settings }: Parameter): number =>
  settings.afterDashes ? 0 : variadic ? Infinity : arity.max;

/** Whether a line may leave out a class of the group. */
export const isConditional = ({ settings, shapes }: Group): boolean =>
  !!settings.optional || !!settings.repeat || shapes.length > 1;
