/** The part of a command that takes more than counting to read: `match`, `after`, shared names, arguments in branches. */
import type { Arity } from "../../values/occurrence";
import { fewestWords, fieldsIn, mostWords, parametersIn } from "../members";
import type { CommandModel, Field, Member, Parameter } from "../model";
import { namesakesOf } from "./relations";
import { leadersOf } from "../order";

export interface Grammar {
  /** The arguments that share the positional words. */
  readonly arguments: readonly Parameter[];
  /** The command's members that take part, in sets that have no bearing on each other. The first has the arguments. */
  readonly parts: readonly (readonly Member[])[];
  /** The fields of those members. */
  readonly fields: ReadonlySet<Field>;
  /** For each option that shares a name, the others that have it. */
  readonly namesakes: ReadonlyMap<Parameter, readonly Parameter[]>;
}

export function grammarOf({ shape: { members }, options, arguments: all }: CommandModel): Grammar {
  const namesakes = new Map(
    options
      .map((option) => [option, namesakesOf(option, options)] as const)
      .filter(([, { length }]) => length),
  );
  const leaders = members.flatMap(leadersOf);
  const ordered = members.filter(
    (member) =>
      leaders.includes(member) ||
      parametersIn(member).some(({ kind, settings }) => kind === "argument" || settings.after),
  );
  const sharing = members.filter(
    (member) => !ordered.includes(member) && parametersIn(member).some((option) => namesakes.has(option)),
  );
  return {
    arguments: all.filter(mostWords),
    parts: [ordered, ...sharing.map((member) => [member])],
    fields: new Set([...ordered, ...sharing].flatMap(fieldsIn)),
    namesakes,
  };
}

/** How many positional words the shortest form needs, and how many the longest can hold. */
export function wordsIn(members: readonly Member[]): Arity {
  const words = { min: 0, max: 0 };
  for (const member of members) {
    if (member.kind === "group") {
      const forms = member.shapes.map((shape) => wordsIn(shape.members));
      const most = Math.max(0, ...forms.map(({ max }) => max));
      words.min += member.settings.optional ? 0 : Math.min(most, ...forms.map(({ min }) => min));
      words.max += member.settings.repeat && most ? Infinity : most;
    } else if (member.parameters[0].kind === "argument") {
      words.min += fewestWords(member.parameters[0]);
      words.max += mostWords(member.parameters[0]);
    }
  }
  return words;
}
