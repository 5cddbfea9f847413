import { kebabCase } from "../common/casing";
import type { Class } from "../common/class";
import { failDefinition } from "../common/errors";
import { shared } from "../common/shared";
import type { LazyCommand } from "../decorators/lazy";
import { classNameOf, commandSettingsOf, type DeclarationsByField } from "../decorators/metadata";
import type { SubCommandSettings } from "../decorators/settings";
import type { CommandEntry, Complain, Subcommands } from "./model";
import { undefer } from "./shape";

/** Lists a class's subcommands by name only: none of them is built or loaded here. */
export function buildSubcommands(
  type: Class,
  declarations: DeclarationsByField,
  complain: Complain,
): Subcommands {
  const entries: CommandEntry[] = [];
  let choice: (SubCommandSettings & { key: string }) | undefined;
  for (const [key, [declaration]] of declarations) {
    if (declaration?.kind !== "subcommand") continue;
    const sources = undefer(declaration.entries);
    if (Array.isArray(sources)) choice = { ...declaration.settings, key };
    else if (Object.keys(declaration.settings).length) complain(type, key, "settingsWithoutList");
    for (const source of [sources].flat() as (Class | LazyCommand | undefined)[]) {
      if (typeof source === "function" || source?.summary) entries.push(entryFor(key, source));
      else complain(type, key, "notAClass");
    }
  }
  let fallback: CommandEntry | undefined;
  if (choice) {
    let isOnlyField = true;
    for (const entry of entries) {
      if (entry.source === choice.default) fallback ??= entry;
      isOnlyField &&= entry.key === choice.key;
    }
    if (!isOnlyField) complain(type, choice.key, "severalLists");
    if (choice.default && !fallback) complain(type, choice.key, "unlistedDefault", choice.default.name);
  }
  return {
    entries,
    byName: indexByName(type, entries, fallback, complain),
    default: fallback,
    required: entries.length > 0 && choice !== undefined && !choice.optional && !fallback,
    repeat: choice?.repeat === true,
  };
}

function entryFor(key: string, source: Class | LazyCommand): CommandEntry {
  if (typeof source !== "function") return { key, source, summary: source.summary };
  const {
    name = kebabCase(classNameOf(source)),
    aliases,
    description,
    hidden,
    deprecated,
  } = commandSettingsOf(source);
  return { key, source, summary: { name, aliases, description, hidden, deprecated } };
}

function indexByName(
  type: Class,
  entries: readonly CommandEntry[],
  fallback: CommandEntry | undefined,
  complain: Complain,
): Map<string, CommandEntry> {
  const byName = new Map<string, CommandEntry>();
  for (const entry of entries) {
    for (const name of [entry.summary.name, ...(entry.summary.aliases ?? [])]) {
      if (name === "" && entry === fallback) continue;
      if (name === "") complain(type, entry.key, "namelessCommand");
      else if (/^-|\s/.test(name)) complain(type, entry.key, "badCommandName", name);
      else if (byName.has(name)) complain(type, entry.key, "sameCommandName", name);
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
    failDefinition([
      `lazy command '${entry.summary.name}': its loader gave no class; end it with .then((m) => m.Name).`,
    ]);
  }
  loaded.set(source, type as Class);
  return type as Class;
}
