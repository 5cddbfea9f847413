/** How the members of a command stand to each other: in rival classes, or under one name. */
import { groupsAround } from "../members";
import type { Field, Group, Member, Parameter, Shape } from "../model";
import { negationOf } from "../names";

/** The classes that a member is in, from the command's own. */
export const shapesAround = (member: Member): Shape[] =>
  [...groupsAround(member), member].map(({ owner }) => owner);

export const isInside = (inner: Member | Shape, outer: Member): boolean => {
  const around = "owner" in inner ? inner.owner : inner.group;
  return inner === outer || (!!around && isInside(around, outer));
};

/** The either-or that has the two in different classes. */
export const groupParting = (one: Field, other: Field): Group | undefined =>
  shapesAround(one).find(
    (shape) => shape.group && isInside(other, shape.group) && !shapesAround(other).includes(shape),
  )?.group;

/** Whether a name is the option's own, or the negation that is made from one. */
const answersTo = ({ names, action, settings }: Parameter, name: string): boolean =>
  names.includes(name) ||
  (action === "flag" &&
    settings.negatable !== false &&
    names.some((own) => own.startsWith("--") && negationOf(own) === name));

/** Whether a name that is bound to `bound` may also mean `option`, in another class. */
export const sharesName = (bound: Parameter, option: Parameter, name: string): boolean =>
  bound === option || (answersTo(option, name) && !!groupParting(bound.field, option.field));

/** The options of other classes that have one of the option's names. */
export const namesakesOf = (option: Parameter, options: readonly Parameter[]): Parameter[] =>
  options.filter((other) => other !== option && option.names.some((name) => sharesName(option, other, name)));

export const haveSameMatch = ({ settings: one }: Parameter, { settings: other }: Parameter): boolean =>
  one.match === other.match || (one.match instanceof RegExp && String(one.match) === String(other.match));
