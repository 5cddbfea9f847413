/** The rules for `match`, `after`, shared names and arguments in branches. */
import { findAmbiguity } from "../grammar/ambiguity";
import type { Move } from "../grammar/automaton";
import { grammarOf, wordsIn, type Grammar } from "../grammar/grammar";
import { groupParting, haveSameMatch } from "../grammar/relations";
import { inLineOrder, leadersOf } from "../order";
import { attach, groupsAround, isConditional, parametersIn } from "../members";
import type { CommandModel, Field, Member, Parameter } from "../model";
import type { Rule } from "./rule";

export const withGrammar = (model: CommandModel): CommandModel => ({
  ...model,
  grammar: grammarOf(model),
  words: wordsIn(model.shape.members),
});

export const GRAMMAR_RULES: readonly Rule<Parameter>[] = [
  function matchSortsWords({ kind, variadic, settings: { match, passthrough, afterDashes } }) {
    if (!match || kind === "unmatched") return undefined;
    if (typeof match !== "function" && !((match as unknown) instanceof RegExp))
      return "'match' takes a regular expression or a function";
    return (
      (kind === "option" ? !variadic : (passthrough ?? afterDashes)) &&
      "it takes its words whatever their form, so 'match' has nothing to sort; use 'validate', or a type with a pattern"
    );
  },
  function afterCanBeMet({ field }, { passthroughAfter }) {
    const leaders = leadersOf(field);
    const order = leaders.length ? inLineOrder(field.owner.members) : [];
    const endsOptions = (leader: Member) =>
      parametersIn(leader).some(
        ({ kind, settings }) => settings.afterDashes ?? (kind === "argument" && passthroughAfter < Infinity),
      );
    const leader = leaders.find((one) => endsOptions(one) || order.indexOf(one) > order.indexOf(field));
    return leader && `no line can have it after '${leader.key}'; remove 'after'`;
  },
  function passthroughHasOneStart({ settings }, model) {
    const isUncertain = (argument: Parameter) =>
      groupsAround(argument.field).some(isConditional) ||
      (!!argument.settings.match && !argument.field.required);
    const other = settings.passthrough && model.arguments.find(isUncertain);
    return (
      other &&
      `no word can tell where the passthrough starts, since '${other.field.key}' may be left out; use a subcommand`
    );
  },
  function namesakesAreAlike(option, { grammar, options }) {
    const manner = ({ action, arity, variadic, valueFrom, bare, settings, field }: Parameter) =>
      String([
        !settings.local,
        field.secret,
        action === "value" && [arity.min, arity.max, variadic, valueFrom, !bare],
      ]);
    const other = grammar?.namesakes
      .get(option)
      ?.find(
        (one) =>
          options.indexOf(one) < options.indexOf(option) &&
          !(manner(one) === manner(option) && haveSameMatch(one, option)),
      );
    const name = other?.names.find((name) => option.names.includes(name)) ?? other?.label;
    return (
      other &&
      `'${name}' is already a name of ${titleOf(other.field)}, which takes its value in another way; make them alike, or rename one`
    );
  },
];

const titleOf = ({ owner, key }: Field) => `${owner.type.name}.${key}`;

/** For each part of the command that has a line with two readings: the field to blame, and the problem. */
export function ambiguitiesIn(grammar: Grammar): [Field, string][] {
  return grammar.parts.flatMap((part): [Field, string][] => {
    const found = findAmbiguity(grammar, part);
    if (!found) return [];
    const { names, readings, fork } = found;
    let letters = 0;
    const words = names.map((name, index) => {
      const { action, bare } = (readings[0][index] as Move).parameter;
      const value = () => String.fromCharCode(97 + (letters++ % 26));
      return !name ? value() : action === "value" && !bare ? attach(name, value()) : name;
    });
    const shown = (moves: readonly Move[]) =>
      moves
        .map(
          ({ parameter: { field }, element }, index) =>
            `${index ? (element ? ", then " : ", ") : ""}${titleOf(field)}${names[index] ? "" : ` = ${words[index]}`}`,
        )
        .join("");
    const [first, second] = [fork[0].parameter, fork[1].parameter];
    const fix =
      first.kind === "option"
        ? "give one class a required option of its own"
        : second.settings.match && !first.settings.match && groupParting(first.field, second.field)
          ? `put the class of '${second.field.key}' first`
          : `give '${first.field.key}' a 'match' of its own, or tell them apart by a required option`;
    return [
      [
        second.field,
        `the line '${words.join(" ")}' reads as (${shown(readings[0])}) or as (${shown(readings[1])}); ${fix}`,
      ],
    ];
  });
}
