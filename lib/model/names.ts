/** Every option name that a command answers to, with inheritance and shadowing already settled. */
import { endsInSeparator, groupsAround, sigilOf } from "./members";
import type { CommandModel, Group, Parameter } from "./model";

export type Request = "help" | "version";

/** What one name means. */
export interface Binding {
  readonly name: string;
  /** The option, or what a built-in name asks for. */
  readonly target: Parameter | Request;
  /** The depth of the command that owns the option; 0 is the root. */
  readonly depth: number;
  /** Whether this is a generated `--no-x`. */
  readonly negated: boolean;
  /** What the name spells as a whole word. Kept from its first use, since most words are just that. */
  alone?: readonly Spelled[];
}

/** An option in a word, with the value attached to it. */
export interface Spelled {
  readonly binding: Binding;
  readonly attached: string | undefined;
}

export interface NameTable {
  readonly exact: ReadonlyMap<string, Binding>;
  /** Whether every name starts with a dash, so that a plain word is told from an option at a glance. */
  readonly areAllDashed: boolean;
  /** One-letter names, by their letter. */
  readonly letters: ReadonlyMap<string, Binding>;
  /** Names that take the rest of the word (`if=`, `-Xmx`), longest first. */
  readonly prefixes: readonly Binding[];
  /** Sets of flags that can be joined in one word. */
  readonly joinable: readonly (readonly Binding[])[];
}

export function buildNameTable(
  model: CommandModel,
  depth: number,
  parent: NameTable | undefined,
  hasVersion: boolean,
): NameTable {
  const builtIn = (name: string, target: Request): Binding => ({ name, target, depth, negated: false });
  const builtIns = ["-h", "--help", "-?"].map((name) => builtIn(name, "help"));
  if (hasVersion) builtIns.push(builtIn("--version", "version"));

  const declared = model.options.flatMap((target) =>
    target.names.map((name) => ({ name, target, depth, negated: false })),
  );
  const negations = declared
    .filter(
      ({ name, target }) =>
        target.action === "flag" && target.settings.negatable !== false && name.startsWith("--"),
    )
    .map((binding) => ({ ...binding, name: negationOf(binding.name), negated: true }));
  const inherited = [...(parent?.exact.values() ?? [])].filter(
    ({ target }) => typeof target === "object" && !target.settings.local,
  );

  // Later ones win: a declared name beats a generated one, and a command's own beats its parent's.
  const bindings = [
    ...builtIns,
    ...inherited.filter(({ negated }) => negated),
    ...negations,
    ...inherited.filter(({ negated }) => !negated),
    ...declared,
  ];
  const exact = new Map(bindings.map((binding) => [binding.name, binding]));
  const all = [...exact.values()];
  return {
    exact,
    areAllDashed: all.every(({ name }) => name.startsWith("-")),
    letters: new Map(
      all.filter(({ name }) => isLetterName(name)).map((binding) => [binding.name.slice(1), binding]),
    ),
    prefixes: all.filter(takesRestOfWord).sort((a, b) => b.name.length - a.name.length),
    joinable: joinableSets(all),
  };
}

export const negationOf = (name: string): string => `--no-${name.slice(2)}`;

export const isLetterName = (name: string): boolean => /^-[^-]$/u.test(name);

function takesRestOfWord({ name, target }: Binding): boolean {
  if (typeof target !== "object") return false;
  const isAttached = target.action === "value" && target.valueFrom === "attached";
  return endsInSeparator(name) || (isAttached && !name.startsWith("--") && !isLetterName(name));
}

function joinableSets(bindings: readonly Binding[]): Binding[][] {
  const byGroup = new Map<Group, Binding[]>();
  for (const binding of bindings) {
    const { target, negated } = binding;
    if (typeof target !== "object" || target.action === "value" || negated) continue;
    const group = groupsAround(target.field).find(({ settings }) => settings.joinable);
    if (group) byGroup.set(group, [...(byGroup.get(group) ?? []), binding]);
  }
  return [...byGroup.values()].flatMap((flags) =>
    [...new Set(flags.map(({ name }) => sigilOf(name)))].map((sigil) =>
      flags.filter(({ name }) => sigilOf(name) === sigil),
    ),
  );
}
