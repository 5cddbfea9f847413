/** Part of `toArgv`: which fields must be written, and in what order. */
import { isOfClass, type Fields } from "../../common/class";
import { ArgclassError } from "../../common/errors";
import { sameValue } from "../../common/same-value";
import { conditionsOf, matchIn, substitutesOf } from "../../model/conditions";
import { groupsAround, memberOf, parametersIn, startsElement } from "../../model/members";
import type { Field, Group, Member, Parameter, Shape } from "../../model/model";
import { layeredValues, holdsSecret, recall, wasDisplaced } from "../../parse/hydrate/provenance";

/** One object of a group, with the values to write for it. */
export interface Element {
  readonly shape: Shape;
  readonly holder: Fields;
  written: Written[];
}

export interface Written {
  readonly field: Field;
  readonly value: unknown;
  /** The instance that has the field. */
  readonly holder: object;
  /** The class of the element that it must start, in a command that has a grammar. */
  readonly opens?: Shape;
}

export function cannotWrite({ owner, key }: Member, why: string): never {
  throw new ArgclassError(`toArgv: ${owner.type.name}.${key} cannot be written, since ${why}.`);
}

/** The values that differ from their defaults, and the defaults without which those would not parse back. */
export function valuesToWrite(
  shape: Shape,
  holder: Fields,
  positionals: readonly Parameter[],
  forced: readonly Field[],
): Written[] {
  const needed = neededIn(shape, holder);
  // An argument holds the place of those after it, unless it is a list that they follow.
  const last = positionals.findLastIndex(
    ({ field, settings }) => !settings.afterDashes && needed.some((written) => written.field === field),
  );
  const all = candidatesIn(shape, holder);
  needed.push(
    ...all.filter(({ field }) => forced.includes(field) && !needed.some((other) => other.field === field)),
  );
  const inPosition = positionals.flatMap(({ field, variadic }, index) => {
    if (index > last && !variadic) return [];
    const written = (variadic ? needed : all).find((candidate) => candidate.field === field);
    return (
      written ??
      (variadic ? [] : cannotWrite(field, "it has no value or is secret, and an argument follows it"))
    );
  });
  return [...needed.filter(({ field }) => field.parameters[0].kind !== "argument"), ...inPosition];
}

/** With `mustShow`, at least one value, since the group would not exist without a word of its own. */
export function neededIn(shape: Shape, holder: Fields, mustShow = false): Written[] {
  const needed = shape.members.flatMap((member) => {
    if (member.kind === "group") return neededInGroup(member, holder);
    const value = holder[member.key];
    const isNeeded =
      !sameValue(value, member.defaultValue) ||
      (member.required && value !== undefined) ||
      ((isRequiredHere(member, holder) || overridesLayer(member, holder)) && canBeGiven(member, value));
    return isNeeded && isWritable(member, holder) ? { field: member, value, holder } : [];
  });
  const rule = shape.group?.settings.rule;
  const needsMember = rule !== undefined && rule !== "atMostOne";
  if (needsMember ? !needed.some(({ value }) => value !== false) : mustShow && !needed.length) {
    needed.push(...defaultToShow(shape, holder, needsMember));
  }
  // `needed` grows while it is walked, since what is required may require more.
  for (const { field, value } of needed) {
    if (field.owner !== shape || value === false) continue;
    for (const key of field.parameters.flatMap(({ requires }) => requires)) {
      const other = memberOf(shape, key) as Member;
      const isPart = (written: Written) =>
        written.field === other || groupsAround(written.field).includes(other as Group);
      if (!needed.some(isPart)) needed.push(...candidatesIn(shape, holder).filter(isPart).slice(0, 1));
    }
  }
  return needed;
}

/** Whether `requiredIf` or `requiredUnless` asks for the field, given the values that are written in any case. */
function isRequiredHere(field: Field, holder: Fields): boolean {
  const isWritten = (member: Member) =>
    member.kind === "group"
      ? neededInGroup(member, holder).length > 0
      : holder[member.key] !== false && !sameValue(holder[member.key], member.defaultValue);
  return (
    Boolean(field.requiredIf ?? field.requiredUnless) &&
    conditionsOf(field).every((condition) => matchIn(condition, holder[condition.field.key]) !== undefined) &&
    !substitutesOf(field).some(isWritten)
  );
}

/** A child process inherits the variable or file, so that it too needs the word which overrode that. */
function overridesLayer(field: Field, holder: Fields): boolean {
  const [strongest] = layeredValues(holder, field);
  return !!strongest && !wasDisplaced(holder, field) && !sameValue(strongest.value, holder[field.key]);
}

function neededInGroup(group: Group, parent: Fields): Written[] {
  const { shapes, settings } = group;
  const mustShow = shapes.length > 1 || settings.optional === true || settings.repeat === true;
  const elements = elementsOf(group, parent).map(({ shape, holder }) => ({
    shape,
    holder,
    written: neededIn(shape, holder, mustShow),
  }));
  // From the last, since an element starts with a member that the one before it must then have too.
  for (let index = hasArguments(group) ? 0 : elements.length - 1; index > 0; index--) {
    const [previous, element] = [elements[index - 1], elements[index]] as [Element, Element];
    if (previous.shape !== element.shape) continue;
    const before = candidatesIn(previous.shape, previous.holder);
    const lead = [...element.written, ...candidatesIn(element.shape, element.holder)].find(
      ({ field }) => startsElement(field) && before.some((other) => other.field === field),
    );
    if (!lead) cannotWrite(group, "two elements in a row share no member that could part them");
    element.written = [lead, ...element.written.filter(({ field }) => field !== lead.field)];
    if (!previous.written.some(({ field }) => field === lead.field))
      previous.written.push(...before.filter(({ field }) => field === lead.field));
  }
  return elements.flatMap(({ written }) => written);
}

/** One default to write, so that a group counts as given: if possible, the one that the user gave. */
function defaultToShow(shape: Shape, holder: Fields, mustBeActive: boolean): Written[] {
  const candidates = candidatesIn(shape, holder).filter(({ value }) => !mustBeActive || value !== false);
  const found =
    candidates.find((written) => recall(written.holder)?.values[written.field.slot]) ?? candidates[0];
  return found ? [found] : [];
}

/** The fields that have a value which words can give, outside repeated groups below `shape`. */
export function candidatesIn(shape: Shape, holder: Fields): Written[] {
  return shape.members.flatMap((member) => {
    if (member.kind === "group") {
      return member.settings.repeat
        ? []
        : elementsOf(member, holder).flatMap((inner) => candidatesIn(inner.shape, inner.holder));
    }
    const value = holder[member.key];
    return canBeGiven(member, value) && isWritable(member, holder) ? { field: member, value, holder } : [];
  });
}

function canBeGiven({ accumulates, parameters }: Field, value: unknown): boolean {
  if (value === undefined || value === null) return false;
  if (accumulates) return [...(value as Iterable<unknown>)].length > 0;
  return parameters.some(({ action, bare }) => action !== "constant" || sameValue(bare?.value, value));
}

export const hasArguments = (member: Member): boolean =>
  parametersIn(member).some(({ kind }) => kind === "argument");

const isWritable = (field: Field, holder: Fields): boolean => !holdsSecret(holder, field) && !field.readOnly;

export function elementsOf(group: Group, parent: Fields): { shape: Shape; holder: Fields }[] {
  const value = group.key ? parent[group.key] : group.target;
  return ([value ?? []].flat() as Fields[]).map((holder) => ({
    holder,
    shape:
      group.shapes.find(({ type }) => isOfClass(holder, type)) ??
      (group.shapes.length === 1
        ? (group.shapes[0] as Shape)
        : cannotWrite(group, "it holds none of the group's classes")),
  }));
}
