/** Every option name that a command answers to, with inheritance and shadowing already settled. */
import { endsInSeparator, groupsAround, sigilOf } from "./members";
import type { CommandModel, Group, Parameter } from "./model";

export type Request = "help" | "version";

export const HELP_NAMES: readonly string[] = ["-h", "--help", "-?"];
export const VERSION_NAMES: readonly string[] = ["--version"];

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
  builtIns: Readonly<Record<Request, readonly string[]>>,
): NameTable {
  const own: Binding[] = [];
  for (const target of model.options) {
    const isNegatable = target.action === "flag" && target.settings.negatable !== false;
    for (const name of target.names) {
      own.push({ name, target, depth, negated: false });
      if (isNegatable && name.startsWith("--"))
        own.push({ name: negationOf(name), target, depth, negated: true });
    }
  }

  // Later ones win: a declared name beats a generated one, and a command's own beats its parent's.
  const exact = new Map<string, Binding>();
  for (const target of ["help", "version"] as const)
    for (const name of builtIns[target]) exact.set(name, { name, target, depth, negated: false });
  for (const negated of [true, false]) {
    for (const binding of parent?.exact.values() ?? []) {
      const { name, target } = binding;
      if (binding.negated === negated && typeof target === "object" && !target.settings.local)
        exact.set(name, binding);
    }
    for (const binding of own) if (binding.negated === negated) exact.set(binding.name, binding);
  }

  const letters = new Map<string, Binding>();
  const prefixes: Binding[] = [];
  const grouped: Binding[] = [];
  let areAllDashed = true;
  for (const binding of exact.values()) {
    const { name, target } = binding;
    areAllDashed &&= name.startsWith("-");
    if (isLetterName(name)) letters.set(name.slice(1), binding);
    if (takesRestOfWord(binding)) prefixes.push(binding);
    if (typeof target === "object" && target.field.owner.group) grouped.push(binding);
  }
  prefixes.sort((a, b) => b.name.length - a.name.length);
  return { exact, areAllDashed, letters, prefixes, joinable: grouped.length ? joinableSets(grouped) : [] };
}

export const negationOf = (name: string): string => `--no-${name.slice(2)}`;

export const isLetterName = (name: string): boolean =>
  name[0] === "-" && name[1] !== "-" && name.length === ((name.codePointAt(1) ?? 0) > 0xffff ? 3 : 2);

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
