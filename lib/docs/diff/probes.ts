/** The words whose meaning a change of names can alter. There are few, since each is made from a name. */
import { lineOf, withDefaults, type CommandNode } from "../../seam/index";
import type { Pair } from "./pair";

export interface Probe {
  readonly word: string;
  /** Whether it is another spelling of a name, and so not worth a mention once that name has had one. */
  readonly isDerived: boolean;
  /** Whether it stands for any word, and so for one that an argument's type would accept. */
  readonly isStandIn: boolean;
}

// They stand for any word, number and option that a program does not declare.
const STRANGERS = ["word", "1", "--unknown"];

export function probesFor({ before, after }: Pair): Probe[] {
  const nodes = [before, after].flatMap((node) => withDefaults(node));
  const bindings = nodes.flatMap(({ names }) => [...names.exact.values()]);
  const declared = bindings.filter(({ negated }) => !negated).map(({ name }) => name);
  const names = [...new Set([...declared, ...bindings.map(({ name }) => name)])];
  const commands = [...nodes, ...chainsAround(before, after), ...chainsAround(after, after)].flatMap(
    commandNames,
  );
  const derived = [
    ...names,
    // A collector's pattern may have passed only words with a value.
    ...declared.filter((name) => !before.names.exact.has(name)).flatMap((name) => [`${name}x`, `${name}=x`]),
    // If abbreviations or slash options were switched off, `compareCommand` reports that once.
    ...(after.abbreviations ? names.flatMap(abbreviationsOf) : []),
    ...(after.slashOptions ? names.map((name) => name.replace(/^--?/, "/")) : []),
    ...nodes.flatMap(({ names }) =>
      names.joinable.flatMap((flags) =>
        flags.flatMap(({ name }) => endingsOf(name).map((end) => `${flags[0]?.name}${end}`)),
      ),
    ),
    ...STRANGERS,
  ];
  const help = nodes.some(({ model }) => model.subcommands.byName.size) ? ["help"] : [];
  const primary = new Set([...declared, ...commands, ...help]);
  return [...new Set([...primary, ...derived])].map((word) => ({
    word,
    isDerived: !primary.has(word),
    isStandIn: !primary.has(word) && STRANGERS.includes(word),
  }));
}

/** The commands above `node` whose subcommands may follow it, and still may in `after`. */
const chainsAround = (node: CommandNode, after: CommandNode): CommandNode[] =>
  lineOf(node).filter(({ depth }) => lineOf(after)[depth]?.model.subcommands.repeat);

const commandNames = ({ model }: CommandNode): string[] => [
  ...model.subcommands.byName.keys(),
  ...model.plugins.flatMap(({ commands = [] }) => commands.map(({ name }) => name)),
];

/** A flag that is joined to another may drop some of its start. */
const endingsOf = (name: string): string[] =>
  Array.from({ length: name.length }, (_, cut) => name.slice(cut));

/** The longest first: it is the one that people are most likely to have typed. */
const abbreviationsOf = (name: string): string[] =>
  name.startsWith("--") ? Array.from({ length: name.length - 3 }, (_, cut) => name.slice(0, -1 - cut)) : [];

/**
 * Where a word can mean something different, in each release: after the required arguments, before them, and after
 * all that there were.
 */
export function positionsFor({ before, after }: Pair): [before: number, after: number][] {
  const [was, now] = [before.model.words, after.model.words];
  const positions: [number, number][] = [[was.min, now.min]];
  if (was.min || now.min) positions.push([0, 0]);
  if (was.max > was.min && was.max < Infinity)
    positions.push([was.max, Math.min(now.max, now.min + was.max - was.min)]);
  return positions;
}
