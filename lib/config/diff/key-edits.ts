/** The edits that set or remove one key by its path, for a caller that has no parsed instance. */
import type { ValueType } from "../../index";
import { isNull, type Data, type Entry, type Node, type Pair, type Table } from "../document";
import { refuseEdit, type Edit } from "../edit/plan";
import { tablesOf } from "../read/sections";
import { dataOf, type FileContext } from "./data";
import { holds } from "./means";
import { valueEdits, writtenNodeOf } from "./value-edits";

export interface KeyChange {
  /** The sections from the top of the file, then the key. Those that are missing are written as they stand here. */
  readonly path: readonly string[];
  readonly type: ValueType;
  /** `undefined` removes the key. */
  readonly value: unknown;
  /** The entries of some tables that the key at `depth` names. By default, those that are spelt exactly so. */
  readonly find?: (tables: readonly Table[], depth: number) => readonly Entry[];
  /** The changes in the section at `depth`, as its parent sees them. By default, those of `asSection`. */
  readonly asMember?: (depth: number, changes: Changes) => Changes;
}

/** A plan for `editFile`. Of several changes, the first that still needs edits gives them. */
export function keyEdits(file: FileContext, root: Table, changes: readonly KeyChange[]): Edit[] {
  for (const change of changes) {
    const { edits } = editsBelow(file, change, [root], 0);
    if (edits.length) return edits;
  }
  return [];
}

/** Edits to what the file has, and the keys that it lacks, for whoever knows where those can go. */
export interface Changes {
  readonly edits: Edit[];
  readonly missing: Pair[];
}

export const NO_CHANGES: Changes = { edits: [], missing: [] };

export const sectionOf = (entries: readonly Pair[]): Data => ({ kind: "table", entries, isSection: true });

/** A section's changes as its parent sees them: if it lacks keys, the parent lacks the section. */
export const asSection = (key: string, { edits, missing }: Changes): Changes => ({
  edits,
  missing: missing.length ? [{ key, value: sectionOf(missing) }] : [],
});

export const removalOf = (name: string, entries: readonly Entry[]): Changes => ({
  edits: entries.map((entry) => ({ kind: "remove", name, node: writtenNodeOf(entry) })),
  missing: [],
});

/** Turns the missing keys of a section into edits, if the file has that section. `nodes` are its parts there. */
export function addMissing(names: readonly string[], nodes: readonly Node[], changes: Changes): Changes {
  const { edits, missing } = changes;
  if (!missing.length) return changes;
  const name = names.join(".");
  const host = tablesOf(nodes).findLast(({ layout }) => layout !== "implied");
  const empty = nodes.find(isNull);
  if (host) {
    const added = missing.map((addition): Edit => ({
      kind: "add",
      name: [...names, addition.key].join("."),
      node: host,
      addition,
    }));
    return { edits: [...edits, ...added], missing: [] };
  }
  if (empty)
    return {
      edits: [...edits, { kind: "replace", name, node: empty, data: sectionOf(missing) }],
      missing: [],
    };
  if (nodes.some((node) => node.kind !== "table" || node.end > node.start)) refuseEdit({ name });
  return changes;
}

function editsBelow(file: FileContext, change: KeyChange, nodes: readonly Node[], depth: number): Changes {
  const { path, type, value } = change;
  const [key = "", name] = [path[depth], path.join(".")];
  const tables = tablesOf(nodes);
  const entries =
    change.find?.(tables, depth) ??
    tables.flatMap((table) => table.entries.filter((entry) => entry.key === key));
  const own = entries.filter(({ isInherited }) => !isInherited);
  const here = (): Changes => {
    if (depth < path.length - 1) {
      const parts = entries.map((entry) => entry.value);
      const below = editsBelow(file, change, parts, depth + 1);
      return change.asMember?.(depth, below) ?? asSection(key, below);
    }
    if (value === undefined) return removalOf(name, entries);
    const data = dataOf(type, value, file);
    if (entries.length && holds(file, type, entries, data)) return NO_CHANGES;
    return own.length
      ? { edits: valueEdits(file, { name, type, data }, own), missing: [] }
      : { edits: [], missing: [{ key, value: data }] };
  };
  return addMissing(path.slice(0, depth), nodes, here());
}
