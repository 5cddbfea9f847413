/** The way from a key to the section below it. */
import { quote } from "../../common/escape";
import type { LayerValue } from "../../plugin";
import { childNode, classOfEntry, type CommandNode } from "../../seam/index";
import { isNull, type Entry, type Node } from "../document";
import { keysOfCommand, type CommandKey, type GroupKey, type Key } from "../keys";

export interface Section {
  readonly keys: readonly Key[];
  readonly parent?: Section;
  /** Its keys from the top, for messages. */
  readonly names: readonly string[];
  /** The same keys, as the file spells them. */
  readonly written: readonly string[];
  readonly path: LayerValue["path"];
}

export const nameIn = ({ names }: Section, key: string): string => quote([...names, key].join("."));

const built = new WeakMap<CommandNode, readonly Key[]>();

export function keysOf(node: CommandNode): readonly Key[] {
  if (!built.has(node)) built.set(node, keysOfCommand(node));
  return built.get(node) as Key[];
}

/** `undefined` for a lazy command that has not been loaded. */
export function keysBelow(key: GroupKey | CommandKey): readonly Key[] | undefined {
  if (key.kind === "group") return key.keys;
  return classOfEntry(key.entry) && keysOf(childNode(key.parent, key.entry));
}

export const isRepeated = (key: Key): boolean => key.kind === "group" && key.group.settings.repeat === true;

/** The elements of a repeated group: the items of its list or, where keys repeat, each of its sections. */
export function elementsOf(
  entries: readonly Entry[],
  repeatsKeys: boolean | undefined,
): readonly Node[] | undefined {
  if (repeatsKeys) return entries.map(({ value }) => value);
  const list = entries.at(-1)?.value;
  return !list || isNull(list) ? [] : list.kind === "list" ? list.items : undefined;
}

export const tablesOf = (nodes: readonly Node[]) => nodes.filter((node) => node.kind === "table");
