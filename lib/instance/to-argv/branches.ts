/** Part of `toArgv`, for a command that has a grammar: an order in which each word finds its class and element. */
import type { Fields } from "../../common/class";
import { groupsAround, parametersIn, passes, startsElement } from "../../model/members";
import { inLineOrder, leadersOf } from "../../model/order";
import type { Field, Member, Shape } from "../../model/model";
import { candidatesIn, elementsOf, hasArguments, neededIn, type Element, type Written } from "./values";

/** With `holdsPlaces`, defaults are written too where they may keep a later word from being misread. */
export function valuesInOrder(
  root: Shape,
  instance: Fields,
  forced: readonly Field[],
  holdsPlaces: boolean,
): Written[] {
  const needed = new Map<object, Field[]>();
  for (const { holder, field } of neededIn(root, instance))
    needed.set(holder, [...(needed.get(holder) ?? []), field]);

  const holdsPlace = ({ field: { parameters, type, accumulates }, value }: Written) =>
    holdsPlaces &&
    parameters[0].kind === "argument" &&
    !accumulates &&
    passes(parameters[0], type.format(value));
  const valuesOf = (shape: Shape, holder: Fields): Written[] => {
    const defaults = candidatesIn(shape, holder).filter(
      (one) => forced.includes(one.field) || holdsPlace(one),
    );
    // Options go first, so that a `--` can stand between them and the arguments.
    const members = shape.members.toSorted((a, b) => Number(hasArguments(a)) - Number(hasArguments(b)));
    return inLineOrder(members).flatMap((member: Member) => {
      if (member.kind === "field") {
        const isWritten =
          needed.get(holder)?.includes(member) || defaults.some(({ field }) => field === member);
        return isWritten ? { field: member, value: holder[member.key], holder } : [];
      }
      const elements = elementsOf(member, holder).map((one) => ({
        ...one,
        written: valuesOf(one.shape, one.holder),
      }));
      // From the last, since an element's first member may have to be added to the one before it.
      for (let index = elements.length - 1; index > 0; index--)
        markStart(elements[index] as Element, elements[index - 1] as Element, holdsPlaces);
      return elements.flatMap(({ written }) => written);
    });
  };
  return valuesOf(root, instance);
}

/** Puts a member first that cannot be taken for one of the element before: an option if there is one. */
function markStart(element: Element, previous: Element, mayAddDefault: boolean): void {
  const { shape, holder, written } = element;
  const names = parametersIn(previous.shape).flatMap(({ names }) => names);
  const opens =
    (before: readonly Written[]) =>
    ({ field }: Written) =>
      !hasArguments(field) &&
      !leadersOf(field).length &&
      groupsAround(field).findLast(({ settings }) => settings.repeat) === shape.group &&
      (shape === previous.shape
        ? startsElement(field) && before.some((other) => other.field === field)
        : !names.includes(field.parameters[0].label));
  const defaults = mayAddDefault ? candidatesIn(previous.shape, previous.holder) : [];
  const firstArgument = written.find(({ field }) => hasArguments(field));
  const lead =
    // An option of another class may have claimed the words before it, so the second try starts with a word.
    (mayAddDefault && shape !== previous.shape ? firstArgument : undefined) ??
    written.find(opens(previous.written)) ??
    (mayAddDefault ? [...written, ...candidatesIn(shape, holder)].find(opens(defaults)) : undefined) ??
    firstArgument ??
    written[0];
  if (!lead) return;
  element.written = [{ ...lead, opens: shape }, ...written.filter((one) => one !== lead)];
  if (!hasArguments(lead.field) && !previous.written.some(({ field }) => field === lead.field))
    previous.written.unshift(...defaults.filter(({ field }) => field === lead.field));
}
