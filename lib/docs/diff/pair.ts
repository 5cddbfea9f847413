/** Which command, option and argument of one release became which of the next. */
import {
  childNode,
  type CommandEntry,
  type CommandNode,
  type Parameter,
  type Subcommands,
} from "../../seam/index";
import { recordOf } from "../description/revive";

/** One command in both releases. */
export interface Pair {
  readonly before: CommandNode;
  readonly after: CommandNode;
  /** The pairs from the program down to this one. */
  readonly line: readonly Pair[];
  /** What each of the command's own parameters became. An option may have moved up to a parent. */
  readonly parameters: ReadonlyMap<Parameter, Parameter>;
  readonly commands: ReadonlyMap<CommandEntry, CommandEntry>;
  /** Whether it repeats a pair above it. */
  readonly isRepeat: boolean;
}

/** Every pair, each before those below it. */
export function pairCommands(before: CommandNode, after: CommandNode, above: readonly Pair[] = []): Pair[] {
  const line = [...above];
  const pair: Pair = {
    before,
    after,
    line,
    parameters: new Map([
      ...pairOptions(before, after),
      ...pairArguments(before.model.arguments, after.model.arguments),
      ...pairInOrder(before.model.unmatched, after.model.unmatched),
    ]),
    commands: pairEntries(before.model.subcommands, after.model.subcommands),
    isRepeat: above.some(
      (other) => recordOf(other.before) === recordOf(before) && recordOf(other.after) === recordOf(after),
    ),
  };
  line.push(pair);
  if (pair.isRepeat) return [pair];
  const below = [...pair.commands].flatMap(([from, to]) =>
    pairCommands(childNode(before, from), childNode(after, to), line),
  );
  return [pair, ...below];
}

/** What became of the parameters of a command and of those above it. */
export const twinsInLine = ({ line }: Pair): Map<Parameter, Parameter> =>
  new Map(line.flatMap(({ parameters }) => [...parameters]));

/** Users know an option by its names, whatever its field is called. */
function pairOptions(before: CommandNode, { names, model }: CommandNode): [Parameter, Parameter][] {
  const taken = new Set<Parameter>();
  return before.model.options.flatMap((option): [Parameter, Parameter][] => {
    const twin = [option.label, ...option.names]
      .map((name) => names.exact.get(name))
      .find((binding) => binding && !binding.negated)?.target;
    if (typeof twin !== "object") return [];
    // Of the classes that share the name, the one that has most in common with the option's own.
    const [nearest = twin] = [twin, ...(model.grammar?.namesakes.get(twin) ?? [])]
      .filter((other) => !taken.has(other) && other.names.some((name) => option.names.includes(name)))
      .sort(
        (a, b) =>
          distance(option, a) - distance(option, b) || model.options.indexOf(a) - model.options.indexOf(b),
      );
    taken.add(nearest);
    return [[option, nearest]];
  });
}

/** How many options and arguments only one of the two has beside it. */
function distance(one: Parameter, other: Parameter): number {
  const [ours = [], theirs = []] = [one, other].map(({ field }) =>
    field.owner.fields.map(({ parameters }) => parameters[0].label),
  );
  return [...ours, ...theirs].filter((label) => ours.includes(label) !== theirs.includes(label)).length;
}

/** An argument that kept its name may have moved. Any other is known by its position. */
function pairArguments(before: readonly Parameter[], after: readonly Parameter[]): [Parameter, Parameter][] {
  const twins = new Map<Parameter, Parameter>();
  const isFree = (argument: Parameter) => ![...twins.values()].includes(argument);
  const tests: ((from: Parameter, to: Parameter) => boolean)[] = [
    (from, to) => from.label === to.label,
    (from, to) => from.field.key === to.field.key,
    (from, to) => before.indexOf(from) === after.indexOf(to),
  ];
  for (const isSame of tests) {
    for (const from of before.filter((argument) => !twins.has(argument))) {
      const [twin] = after
        .filter((to) => isFree(to) && isSame(from, to))
        .sort((a, b) => distance(from, a) - distance(from, b));
      if (twin) twins.set(from, twin);
    }
  }
  return [...twins].sort(([a], [b]) => before.indexOf(a) - before.indexOf(b));
}

const pairInOrder = <T>(before: readonly T[], after: readonly T[]): [T, T][] =>
  before.slice(0, after.length).map((from, index) => [from, after[index] as T]);

function pairEntries(before: Subcommands, after: Subcommands): Map<CommandEntry, CommandEntry> {
  const twins = new Map<CommandEntry, CommandEntry>();
  for (const entry of before.entries) {
    const { name, aliases = [] } = entry.summary;
    const twin = [name, ...aliases].map((word) => after.byName.get(word)).find((found) => found);
    if (twin) twins.set(entry, twin);
  }
  // A default command may gain, lose or change its name, and still take the lines that name no command.
  const [from, to] = [before.default, after.default];
  if (from && to && !twins.has(from) && ![...twins.values()].includes(to)) twins.set(from, to);
  return twins;
}
