/** The keys of a whole program, whichever commands a line would choose. */
import { after, mapInOrder, type Awaitable } from "../../../common/awaitable";
import {
  classOfEntry,
  lineOf,
  loadEntry,
  type CommandEntry,
  type CommandNode,
  type Field,
} from "../../../seam/index";
import { isSettable, type CommandKey, type GroupKey, type Key } from "../../keys";
import { isRepeated, keysBelow } from "../../read/sections";

export const loadKeysBelow = (key: GroupKey | CommandKey): Awaitable<readonly Key[]> =>
  keysBelow(key) ?? loadEntry((key as CommandKey).entry).then(() => keysBelow(key) ?? []);

/** A command that is its own subcommand has keys without end, so they are listed once. */
export const recurs = (parent: CommandNode, entry: CommandEntry): boolean =>
  lineOf(parent).some((node) => node.entry === entry || node.model.shape.type === classOfEntry(entry));

/** Whether a key is one to show to a user who has not asked for it. */
export function isOffered(key: Key): boolean {
  if (key.kind === "group") return true;
  if (key.kind === "command")
    return !key.entry.summary.hidden && !key.entry.summary.deprecated && !recurs(key.parent, key.entry);
  return (
    isSettable(key.field) &&
    key.field.parameters.some(({ settings }) => !settings.hidden && !settings.deprecated)
  );
}

/** Loads every lazy command, at any depth. */
export const loadAll = (keys: readonly Key[]): Awaitable<unknown> =>
  mapInOrder(keys, (key) =>
    key.kind === "command" && !recurs(key.parent, key.entry) ? after(loadKeysBelow(key), loadAll) : undefined,
  );

export interface NamedField {
  readonly name: string;
  readonly field: Field;
}

/** The offered fields whose full names start with `prefix`. Lazy commands that cannot have any stay unloaded. */
export function fieldsNamed(keys: readonly Key[], prefix: string, section = ""): Awaitable<NamedField[]> {
  const lists = mapInOrder(keys.filter(isOffered), (key): Awaitable<NamedField[]> => {
    const name = section + key.name;
    if (key.kind === "field") return name.startsWith(prefix) ? [{ name, field: key.field }] : [];
    const index = (prefix.startsWith(name) && /^\[\d+\]/.exec(prefix.slice(name.length))?.[0]) || "[0]";
    const inner = `${name}${isRepeated(key) ? index : ""}.`;
    return inner.startsWith(prefix) || prefix.startsWith(inner)
      ? after(loadKeysBelow(key), (below) => fieldsNamed(below, prefix, inner))
      : [];
  });
  return after(lists, (all) => all.flat());
}

export const descriptionOf = ({ parameters }: Field): string =>
  [...new Set(parameters.flatMap(({ settings }) => settings.description?.trim() || []))].join("\n");
