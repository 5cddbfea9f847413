/** The changes to a key or a section. Saving and the `config` command both build theirs from these. */
import { isNull, type Data, type Entry, type Node, type Pair } from "../document";
import { refuseEdit, type Edit } from "../edit/plan";
import { sectionOf } from "../edit/values";
import { tablesOf } from "../read/sections";
import type { FileContext } from "./data";
import type { Goal } from "./means";
import { valueEdits, writtenNodeOf } from "./value-edits";

/** Edits to what the file has, and the keys that it lacks, for whoever knows where those can go. */
export interface Changes {
  readonly edits: Edit[];
  readonly missing: Pair[];
}

export const NO_CHANGES: Changes = { edits: [], missing: [] };

const editing = (edits: Edit[]): Changes => ({ edits, missing: [] });
const lacking = (key: string, value: Data): Changes => ({ edits: [], missing: [{ key, value }] });

/** Gives a key a value that its `entries` do not hold. One that it only inherits is overridden, not edited. */
export function withValue(file: FileContext, key: string, goal: Goal, entries: readonly Entry[]): Changes {
  const own = entries.filter(({ isInherited }) => !isInherited);
  return own.length ? editing(valueEdits(file, goal, own)) : lacking(key, goal.data);
}

/** Appends sections to the repeated group that has these `entries`. */
export function withElements(
  { repeatsKeys }: FileContext,
  { key, name }: { key: string; name: string },
  entries: readonly Entry[],
  items: readonly Data[],
): Changes {
  const node = repeatsKeys ? undefined : entries.at(-1)?.value;
  if (node?.kind === "list")
    return editing(items.map((value) => ({ kind: "add", name, node, addition: { value } })));
  const data: Data = { kind: "list", items, isSection: true };
  return node ? editing([{ kind: "replace", name, node, data }]) : lacking(key, data);
}

export const removalOf = (name: string, entries: readonly Entry[]): Changes =>
  editing(entries.map((entry) => ({ kind: "remove", name, node: writtenNodeOf(entry) })));

/** A section's changes as its parent sees them: if it lacks keys, the parent lacks the section. */
export const asSection = (key: string, { edits, missing }: Changes): Changes => ({
  edits,
  missing: missing.length ? [{ key, value: sectionOf(missing) }] : [],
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
    return editing([...edits, ...added]);
  }
  if (empty) return editing([...edits, { kind: "replace", name, node: empty, data: sectionOf(missing) }]);
  if (nodes.some((node) => node.kind !== "table" || node.end > node.start)) refuseEdit(name);
  return changes;
}
