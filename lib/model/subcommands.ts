import { kebabCase } from "../common/casing";
import type { Class } from "../common/class";
import { DefinitionError } from "../common/errors";
import { shared } from "../common/shared";
import type { LazyCommand } from "../decorators/lazy";
import { commandSettingsOf, declarationsOf } from "../decorators/metadata";
import type { SubCommandSettings } from "../decorators/settings";
import type { CommandEntry, Complain, Subcommands } from "./model";
import { NOT_A_CLASS, undefer } from "./shape";

/** Lists a class's subcommands by name only: none of them is built or loaded here. */
export function buildSubcommands(type: Class, complain: Complain): Subcommands {
  const entries: CommandEntry[] = [];
  let choice: (SubCommandSettings & { key: string }) | undefined;
  for (const [key, [declaration]] of declarationsOf(type)) {
    if (declaration?.kind !== "subcommand") continue;
    const sources = undefer(declaration.entries);
    if (Array.isArray(sources)) choice = { ...declaration.settings, key };
    else if (Object.keys(declaration.settings).length)
      complain(type, key, "settings need a list: @SubCommand([A], {...})");
    for (const source of [sources].flat() as (Class | LazyCommand | undefined)[]) {
      if (typeof source === "function" || source?.summary) entries.push(entryFor(key, source));
      else complain(type, key, NOT_A_CLASS);
    }
  }
  const fallback = entries.find((entry) => entry.source === choice?.default);
  if (choice) {
    const { key } = choice;
    if (entries.some((entry) => entry.key !== key))
      complain(type, key, "a list of commands must be the class's only @SubCommand; merge them");
    if (choice.default && !fallback)
      complain(type, key, `the default, ${choice.default.name}, is not in the list; add it`);
  }
  return {
    entries,
    byName: indexByName(entries, fallback, (key, fix) => {
      complain(type, key, fix);
    }),
    default: fallback,
    required: entries.length > 0 && choice !== undefined && !choice.optional && !fallback,
    repeat: choice?.repeat === true,
  };
}

function entryFor(key: string, source: Class | LazyCommand): CommandEntry {
  if (typeof source !== "function") return { key, source, summary: source.summary };
  const {
    name = kebabCase(source.name),
    aliases,
    description,
    hidden,
    deprecated,
  } = commandSettingsOf(source);
  return { key, source, summary: { name, aliases, description, hidden, deprecated } };
}

function indexByName(
  entries: readonly CommandEntry[],
  fallback: CommandEntry | undefined,
  complain: (key: string, fix: string) => void,
): Map<string, CommandEntry> {
  const byName = new Map<string, CommandEntry>();
  for (const entry of entries) {
    for (const name of [entry.summary.name, ...(entry.summary.aliases ?? [])]) {
      if (name === "" && entry === fallback) continue;
      if (name === "")
        complain(entry.key, "only the default command may have no name; give it one with @Command");
      else if (/^-|\s/.test(name))
        complain(entry.key, `'${name}' cannot name a command; use one word with no leading '-'`);
      else if (byName.has(name))
        complain(entry.key, `two commands are named '${name}'; rename one with @Command`);
      byName.set(name, entry);
    }
  }
  return byName;
}

const loaded = shared("loaded", () => new WeakMap<LazyCommand, Class>());

/** An entry's class, unless it is lazy and not loaded yet. */
export const classOfEntry = ({ source }: CommandEntry): Class | undefined =>
  typeof source === "function" ? source : loaded.get(source);

export async function loadEntry(entry: CommandEntry): Promise<Class> {
  const source = entry.source as LazyCommand;
  const type: unknown = classOfEntry(entry) ?? (await source.load());
  if (typeof type !== "function") {
    throw new DefinitionError([
      `lazy command '${entry.summary.name}': its loader gave no class; end it with .then((m) => m.Name).`,
    ]);
  }
  loaded.set(source, type as Class);
  return type as Class;
}
