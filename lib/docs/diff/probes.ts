/** The words whose meaning a change of names can alter. There are few, since each is made from a name. */
import { lineOf, withDefaults, type CommandNode } from "../../model/tree";
import type { Pair } from "./pair";

export interface Probe {
  readonly word: string;
  /** Whether it is another spelling of a name, and so not worth a mention once that name has had one. */
  readonly isDerived: boolean;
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
    // Where either is switched off, one finding says so.
    ...(after.abbreviations ? names.flatMap(abbreviationsOf) : []),
    ...(after.slashOptions ? names.map((name) => name.replace(/^--?/, "/")) : []),
    ...nodes.flatMap(({ names }) =>
      names.joinable.flatMap((flags) => flags.map(({ name }) => `${flags[0]?.name}${name}`)),
    ),
    ...STRANGERS,
  ];
  const primary = new Set([...declared, ...commands, "help"]);
  return [...new Set([...primary, ...derived])].map((word) => ({ word, isDerived: !primary.has(word) }));
}

/** The commands above `node` whose subcommands may follow it, and still may in `after`. */
const chainsAround = (node: CommandNode, after: CommandNode): CommandNode[] =>
  lineOf(node).filter(({ depth }) => lineOf(after)[depth]?.model.subcommands.repeat);

const commandNames = ({ model }: CommandNode): string[] => [
  ...model.subcommands.byName.keys(),
  ...model.plugins.flatMap(({ commands = [] }) => commands.map(({ name }) => name)),
];

/** The longest first: it is the one that people are most likely to have typed. */
const abbreviationsOf = (name: string): string[] =>
  name.startsWith("--") ? Array.from({ length: name.length - 3 }, (_, cut) => name.slice(0, -1 - cut)) : [];
