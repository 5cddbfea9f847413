/** Compares the elements of a repeated group with their sections in a file. */
import { sourcesOf, type Field } from "../../seam/index";
import { NO_CHANGES, withElements, type Changes } from "../diff/changes";
import { sequenceEdits } from "../diff/sequence";
import { childrenOf, type Entry, type Node, type Pair } from "../document";
import { refuseEdit } from "../edit/plan";
import { sectionOf } from "../edit/values";
import type { GroupKey } from "../keys";
import { elementsOf } from "../read/sections";
import { scopesBelow, type Scope } from "../scope";
import type { Comparison, Saving } from "./comparison";

export function compareElements(
  saving: Saving,
  parent: Comparison,
  key: GroupKey,
  entries: readonly Entry[],
  compareSection: (saving: Saving, comparison: Comparison) => Changes,
): Changes {
  const names = [...parent.names, key.name];
  const name = names.join(".");
  const scopes = scopesBelow(parent.scope, key);
  const nodes = elementsOf(entries, saving.repeatsKeys) ?? refuseEdit(name);
  const list = saving.repeatsKeys ? undefined : entries.at(-1)?.value;
  if (list && nodes.length && !scopes.length)
    return { edits: [{ kind: "remove", name, node: list }], missing: [] };

  const holder = parent.scope.holders.get(key.group.owner);
  const parsed = (holder && sourcesOf(holder)?.inGroup(key.group)) ?? [];
  const elementValues =
    parent.elementValues ??
    new Set(
      parsed
        .flatMap((element) => element.winners())
        .filter((given) => saving.aliases.includes(given.file ?? "")),
    );
  const changesTo = (node: Node | undefined, index: number, within = saving) => {
    const scope = scopes[index] as Scope;
    const comparison = { scope, nodes: node ? [node] : [], weaker: [], names, needsAKey: true };
    const now = [...scope.holders.values()].map(sourcesOf);
    const hasMoved =
      !!parent.elementValues ||
      (elementValues.size > 0 && now.some((sources) => sources && sources !== parsed[index]));
    // An element is taken for the one in a section if all its `persist` fields agree with that.
    if (node && !hasMoved && !compareSection(within, comparison).edits.length) return NO_CHANGES;
    return compareSection(within, { ...comparison, elementValues });
  };
  // A trial writes nothing.
  const trial = { ...saving, secretFields: new Set<Field>() };
  const differences = (from: number, to: number) => changesTo(nodes[from], to, trial).edits.length;

  let missing: Pair[] = [];
  const edits = sequenceEdits({
    name,
    nodes,
    count: scopes.length,
    tests: [
      (from, to) => !differences(from, to),
      (from, to) => differences(from, to) * 2 <= childrenOf(nodes[from] as Node).length,
    ],
    change: (from, to) => changesTo(nodes[from], to).edits,
    append(indexes) {
      const items = indexes.map((to) => sectionOf(changesTo(undefined, to).missing));
      const appended = withElements(saving, { key: key.name, name }, entries, items);
      missing = appended.missing;
      return appended.edits;
    },
  });
  return { edits, missing };
}
