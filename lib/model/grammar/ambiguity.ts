/** Looks for the shortest line with two readings, by running the automaton against itself. */
import { fieldsIn, parametersIn } from "../members";
import type { Field, Member, Parameter } from "../model";
import { isDeadEnd, lackAtEnd, startOf, type Move, type State } from "./automaton";
import type { Grammar } from "./grammar";
import { groupParting, haveSameMatch } from "./relations";
import { leadersOf } from "../order";

export interface Ambiguity {
  /** The option's name for each word of the line, or nothing for a positional word. */
  readonly names: readonly (string | undefined)[];
  readonly readings: readonly [readonly Move[], readonly Move[]];
  /** The moves with which the readings part. */
  readonly fork: readonly [Move, Move];
}

/** An option's name or a kind of positional word, with all that could take it. */
type Token = readonly [name: string | undefined, takers: readonly Parameter[]];

// The search runs at each start of the program. Past this many pairs of states, the earlier declaration wins a tie.
const MOST_PAIRS = 4000;

export function findAmbiguity(grammar: Grammar, part: readonly Member[]): Ambiguity | undefined {
  const tokens = tokensOf(grammar, part.flatMap(parametersIn));
  if (tokens.every(([, takers]) => takers.length < 2)) return undefined;
  const start = startOf(grammar);
  const queue: (Omit<Ambiguity, "fork"> & { states: [State, State]; fork?: Ambiguity["fork"] })[] = [
    { states: [start, start], names: [], readings: [[], []] },
  ];
  const [visited, visitedApart] = [new Map<State, Set<State>>(), new Map<State, Set<State>>()];
  for (const { states, names, readings, fork } of queue) {
    if (fork && states.every((state) => !lackAtEnd(grammar, state, part))) return { names, readings, fork };
    if (queue.length > MOST_PAIRS || states.some((state) => isDeadEnd(grammar, state))) continue;
    for (const [name, takers] of tokens) {
      const [ones = [], others = []] = states.map((state) =>
        state.movesFor(takers).filter(({ cost }) => !cost),
      );
      for (const [index, one] of ones.entries()) {
        if (isRedundant(grammar, one, states[0])) continue;
        for (const other of fork ? others : others.slice(index)) {
          if (!fork && one !== other && outranks(one, other, states[0])) continue;
          const parted = fork ?? (one === other ? undefined : ([one, other] as const));
          const pairs = parted ? visitedApart : visited;
          const partners = pairs.get(one.to) ?? new Set();
          if (partners.has(other.to)) continue;
          pairs.set(one.to, partners.add(other.to));
          queue.push({
            states: [one.to, other.to],
            names: [...names, name],
            readings: [
              [...readings[0], one],
              [...readings[1], other],
            ],
            fork: parted,
          });
        }
      }
    }
  }
  return undefined;
}

/** A word is taken to pass one `match` at most, since what two have in common cannot be known. */
function tokensOf(grammar: Grammar, parameters: readonly Parameter[]): Token[] {
  const all = grammar.arguments;
  const words = parameters
    .filter((argument) => all.find((other) => haveSameMatch(argument, other)) === argument)
    .map((argument): Token => [
      undefined,
      all.filter((one) => !one.settings.match || haveSameMatch(one, argument)),
    ]);
  // One optional option stands for its equals.
  const names = parameters
    .filter((option) => option.field.required || !equalBefore(grammar, option))
    .flatMap((option) => option.names.slice(0, grammar.namesakes.has(option) ? undefined : 1));
  const options = [...new Set(names)].map((name): Token => [
    name,
    parameters.filter(({ names }) => names.includes(name)),
  ]);
  return [...words, ...options];
}

/**
 * The nearest earlier option that is the equal of this one: the same classes have it, and require it alike. Equals can
 * swap places in a line without changing how it reads, so a search need try only one of them.
 */
export function equalBefore({ namesakes }: Grammar, option: Parameter): Field | undefined {
  const { owner, slot } = option.field;
  const kinOf = (one: Parameter) => [one, ...(namesakes.get(one) ?? [])].map(({ field }) => field);
  const isOrdinary = (field: Field) =>
    field.parameters[0].kind === "option" &&
    !field.owner.fields.some((one) => leadersOf(one).includes(field)) &&
    !leadersOf(field).length;
  const kin = kinOf(option);
  return owner.fields.slice(0, slot).findLast(({ parameters }) => {
    const others = kinOf(parameters[0]);
    return (
      others.length === kin.length &&
      others.every((other) =>
        kin.some(({ owner, required }) => owner === other.owner && required === other.required),
      ) &&
      [...kin, ...others].every(isOrdinary)
    );
  });
}

/** Whether a required option is given before its equal. One order of them stands for all. */
export function isRedundant(grammar: Grammar, { parameter }: Move, { seen }: State): boolean {
  const before = parameter.field.required && equalBefore(grammar, parameter);
  return !!before && !seen.includes(before);
}

/** Whether a rule that users can rely on gives a word to the first of two arguments. */
function outranks({ parameter: first, element }: Move, other: Move, { seen }: State): boolean {
  if (first.kind === "option") return false;
  // An argument with a `match` takes the words that pass it.
  if (first.settings.match && !haveSameMatch(first, other.parameter)) return true;
  if (element) return false;
  // Where options part the elements, a word stays in the open one.
  const needsOption = ({ required, parameters }: Field) => required && parameters[0].kind === "option";
  if (other.element && fieldsIn(other.element).some(needsOption)) return true;
  // Optional arguments fill from the left, as do the optional words of a tuple.
  const isOptional = !first.field.required || seen.includes(first.field);
  return (
    isOptional && !first.variadic && (!!other.element || !groupParting(first.field, other.parameter.field))
  );
}
