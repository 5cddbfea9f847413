/** Compares the forms of two releases of a command, by running their automata side by side. */
import { equalBefore, isRedundant } from "../../model/grammar/ambiguity";
import { isDeadEnd, lackAtEnd, startOf, type State } from "../../model/grammar/automaton";
import { grammarOf } from "../../model/grammar/grammar";
import type { Parameter } from "../../model/model";
import type { CommandNode } from "../../model/tree";

/** The shortest line that the earlier release accepts, and the later refuses or reads differently. */
export type ChangedLine = { readonly words: readonly string[]; readonly isRefused: boolean } | "undecided";

/** A reading, with a number that it shares with those that have given every word the same meaning. */
interface Thread {
  readonly state: State;
  readonly meaning: number;
}

/** What could take an option or a word in each release. An option that moved to a parent has nothing in the later. */
type Token = readonly [before: readonly Parameter[], after: readonly Parameter[] | undefined];

const MOST_LINES = 20_000;

export function changedLine(
  before: CommandNode,
  after: CommandNode,
  twins: ReadonlyMap<Parameter, Parameter>,
): ChangedLine | undefined {
  const sides = [before, after].map(({ model }) => ({
    grammar: grammarOf(model),
    members: model.shape.members,
  }));
  const [old, recent] = sides as [(typeof sides)[0], (typeof sides)[0]];
  // One optional option stands for those that are its equals in both releases.
  const hasStandIn = (option: Parameter) => {
    const [twin, equal] = [twins.get(option), equalBefore(old.grammar, option)?.parameters[0]];
    const isOptional = twin && !option.field.required && !twin.field.required;
    return isOptional && equal && equalBefore(recent.grammar, twin) === (twins.get(equal)?.field ?? null);
  };
  const tokens = [
    ...wordTokens(old.grammar.arguments, recent.grammar.arguments, twins),
    ...optionTokens(before, after).filter(([takers]) => !takers.every(hasStandIn)),
  ];
  const ids = new Map<unknown, number>();
  const idOf = (item: unknown) => ids.get(item) ?? ids.set(item, ids.size).size - 1;
  const start = sides.map(({ grammar }): Thread[] => [{ state: startOf(grammar), meaning: 0 }]);
  const queue = [{ threads: start, words: [] as string[] }];
  const visited = new Set<string>();

  for (const { threads, words } of queue) {
    const [was, now] = sides.map(({ grammar, members }, side) =>
      threads[side]?.find(({ state }) => !lackAtEnd(grammar, state, members)),
    );
    if (was && was.meaning !== now?.meaning) return { words, isRefused: !now };
    if (queue.length > MOST_LINES) return "undecided";
    if (threads[0]?.every(({ state }) => isDeadEnd(old.grammar, state))) continue;
    for (const token of tokens) {
      const meanings = new Map<string, number>();
      let word: string | undefined;
      const next = threads.map((list, side) => {
        const takers = token[side];
        const reached = new Map<State, Thread>();
        for (const { state, meaning } of list) {
          for (const move of takers ? state.movesFor(takers) : [undefined]) {
            if (move && (move.cost || (!side && isRedundant(old.grammar, move, state)))) continue;
            const to = move?.to ?? state;
            const taker = move && (side ? move.parameter : twins.get(move.parameter));
            const key = [meaning, token[1] && [idOf(taker), !move?.element]].join();
            if (!meanings.has(key)) meanings.set(key, meanings.size);
            if (!reached.has(to)) reached.set(to, { state: to, meaning: meanings.get(key) as number });
            if (!side) word ??= move?.parameter.label;
          }
        }
        return [...reached.values()];
      });
      const key = next.map((list) => list.map(({ state, meaning }) => `${idOf(state)}:${meaning}`)).join(" ");
      if (word !== undefined && !visited.has(key)) queue.push({ threads: next, words: [...words, word] });
      visited.add(key);
    }
  }
  return undefined;
}

/** A word that passes no `match`, one that passes each alone, and one that passes them all. */
function wordTokens(
  before: readonly Parameter[],
  after: readonly Parameter[],
  twins: ReadonlyMap<Parameter, Parameter>,
): Token[] {
  // A function cannot be compared, and is taken to have stayed the same.
  const formOf = (argument: Parameter) => {
    const { match } = argument.settings;
    return typeof match === "function" ? (twins.get(argument) ?? argument) : match && String(match);
  };
  const passing = (form: unknown) => (argument: Parameter) => !formOf(argument) || formOf(argument) === form;
  const forms = new Set([undefined, ...before.map(formOf), ...after.map(formOf)]);
  return [
    ...[...forms].map((form): Token => [before.filter(passing(form)), after.filter(passing(form))]),
    [before, after],
  ];
}

function optionTokens(before: CommandNode, after: CommandNode): Token[] {
  const named = ({ model }: CommandNode, name: string) =>
    model.options.filter(({ names }) => names.includes(name));
  const trailing = [before, after].map(({ model }) => (model.afterDashes ? [model.afterDashes] : []));
  return [
    ...[...new Set(before.model.options.flatMap(({ names }) => names))].map((name): Token => {
      const takers = named(after, name);
      return [named(before, name), takers.length ? takers : undefined];
    }),
    trailing as unknown as Token,
  ];
}
