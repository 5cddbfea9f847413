/** Looks for the shortest line with two readings, by running the automaton against itself. */
import { fieldsIn, parametersIn } from "../members";
import type { Member, Parameter } from "../model";
import { isDeadEnd, lackAtEnd, startOf, type Move, type State } from "./automaton";
import type { Grammar } from "./grammar";
import { groupParting, haveSameMatch } from "./relations";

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
        for (const other of fork ? others : others.slice(index)) {
          if (
            !fork &&
            (one === other ? isRedundant(grammar, one, states[0]) : outranks(one, other, states[0]))
          )
            continue;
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
function tokensOf({ arguments: all, namesakes }: Grammar, parameters: readonly Parameter[]): Token[] {
  const words = parameters
    .filter((argument) => all.find((other) => haveSameMatch(argument, other)) === argument)
    .map((argument): Token => [
      undefined,
      all.filter((one) => !one.settings.match || haveSameMatch(one, argument)),
    ]);
  const options = [
    ...new Set(
      parameters.flatMap((option) => (namesakes.has(option) ? option.names : (option.names[0] ?? []))),
    ),
  ];
  return [
    ...words,
    ...options.map((name): Token => [name, parameters.filter(({ names }) => names.includes(name))]),
  ];
}

/** The options that one class has to itself are interchangeable, so one order of them stands for all. */
export function isRedundant({ namesakes }: Grammar, { parameter }: Move, { seen }: State): boolean {
  const { field } = parameter;
  const isOrdinary = (option: Parameter) =>
    option.kind === "option" && !option.settings.after && !namesakes.has(option);
  const before = field.owner.fields
    .slice(0, field.slot)
    .findLast(({ required, parameters }) => required === field.required && parameters.every(isOrdinary));
  return isOrdinary(parameter) && !!before && !(field.required && seen.includes(before));
}

/** Whether a rule that users can rely on gives a word to the first of two arguments. */
function outranks({ parameter: first, element }: Move, other: Move, { seen }: State): boolean {
  if (first.kind === "option") return false;
  // It takes the words that pass.
  if (first.settings.match && !haveSameMatch(first, other.parameter)) return true;
  if (element) return false;
  // Where options part the elements, a word stays in the open one.
  if (other.element)
    if (
      fieldsIn(other.element).some(({ required, parameters }) => required && parameters[0].kind === "option")
    )
      return true;
  // Optional arguments fill from the left, as do the optional words of a tuple.
  const isOptional = !first.field.required || seen.includes(first.field);
  return (
    isOptional && !first.variadic && (!!other.element || !groupParting(first.field, other.parameter.field))
  );
}
