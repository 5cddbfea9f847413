/** The rules that let words choose a group's class, start its elements and join its flags. */
import { fieldsIn, parametersIn, sigilOf, startsElement } from "../members";
import type { Group } from "../model";
import type { Rule } from "./rule";

export const GROUP_RULES: readonly Rule<Group>[] = [
  function classesCanBeChosen({ shapes }) {
    const empty = shapes.find((shape) => !fieldsIn(shape).length);
    return (
      shapes.length > 1 &&
      empty &&
      `${empty.type.name} has no option that could choose it; give it one, or use 'optional'`
    );
  },
  function elementsCanStart(group) {
    const isStuck =
      group.settings.repeat && group.shapes.length === 1 && !fieldsIn(group).some(startsElement);
    return isStuck && "lists and counts never start a new element; add a member with a single value";
  },
  function ruleLeavesChoice({ settings: { rule }, shapes }) {
    const required = shapes.flatMap((shape) => shape.fields).find((field) => field.required);
    return (
      rule && required && `'${required.key}' is required, so '${rule}' leaves no choice; remove 'required'`
    );
  },
  function joinedFlagsAreClear(group) {
    if (!group.settings.joinable) return undefined;
    const names = parametersIn(group).flatMap(({ action, names }) => (action === "value" ? [] : names));
    const starts = (short: string) => (long: string) =>
      long !== short && long.startsWith(short) && sigilOf(long) === sigilOf(short);
    const short = names.find((name) => names.some(starts(name)));
    if (!names.length) return "only flags can be joined, and it has none; remove 'joinable'";
    return (
      short &&
      `'${short}' starts '${names.find(starts(short))}', so a joined word could be read two ways; rename one`
    );
  },
];
