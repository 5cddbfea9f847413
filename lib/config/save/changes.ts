/** Compares an instance with a file, section by section. */
import type { Fields } from "../../common/class";
import { sameValue } from "../../common/same-value";
import { fieldsIn } from "../../model/members";
import { layeredValues } from "../../parse/record";
import { isNull, type Data, type Entry, type Node, type Pair } from "../document";
import { isPersisted, type CommandKey, type GroupKey, type Key } from "../keys";
import { matchEntries } from "../read/match";
import { elementsOf, isRepeated, tablesOf } from "../read/sections";
import { scopesBelow, slotsIn, type Scope } from "../scope";
import { NONE, type Changes, type Comparison } from "./comparison";
import { compareField, isFromThisFile } from "./field-changes";
import { refuseEdit, surplusOf, type Edit } from "./plan";
import { writtenNodeOf, type Saving } from "./value-edits";

export const editsFor = (saving: Saving, scope: Scope, root: Node): Edit[] =>
  placed(saving, { scope, nodes: [root], names: [] }).edits;

/** The changes to a section, with its missing keys put into it if the file has a place for them. */
function placed(saving: Saving, comparison: Comparison): Changes {
  const { nodes, names } = comparison;
  const { edits, missing } = compare(saving, comparison);
  if (!missing.length) return { edits, missing };
  const name = names.join(".");
  const home = tablesOf(nodes).findLast(({ layout }) => layout !== "implied");
  const empty = nodes.find(isNull);
  if (home) {
    const added = missing.map((addition): Edit => ({
      kind: "add",
      name: [...names, addition.key].join("."),
      node: home,
      addition,
    }));
    return { edits: [...edits, ...added], missing: [] };
  }
  if (empty)
    return { edits: [...edits, { kind: "replace", name, node: empty, data: section(missing) }], missing: [] };
  if (nodes.some((node) => node.kind !== "table" || node.end > node.start)) refuseEdit({ name });
  return { edits, missing };
}

const section = (entries: readonly Pair[]): Data => ({ kind: "table", entries, isSection: true });

function compare(saving: Saving, comparison: Comparison): Changes {
  const { scope, nodes, mustShow } = comparison;
  const { found } = matchEntries(scope.keys, tablesOf(nodes));
  const changesOf = (withDefaults: boolean) =>
    joined(
      scope.keys.map((key) =>
        key.kind === "field"
          ? compareField(saving, comparison, key, found.get(key) ?? [], withDefaults)
          : compareBelow(saving, comparison, key, found.get(key) ?? []),
      ),
    );
  const changes = changesOf(false);
  return mustShow && !found.size && !changes.missing.length ? changesOf(true) : changes;
}

const joined = (all: readonly Changes[]): Changes => ({
  edits: all.flatMap(({ edits }) => edits),
  missing: all.flatMap(({ missing }) => missing),
});

function compareBelow(
  saving: Saving,
  parent: Comparison,
  key: GroupKey | CommandKey,
  entries: readonly Entry[],
): Changes {
  const scopes = scopesBelow(parent.scope, key);
  const names = [...parent.names, key.name];
  const nodes = entries.map(({ value }) => value);
  if (key.kind === "group") {
    const { group } = key;
    const holder = parent.scope.holders.get(group.owner);
    const { mayHaveMoved } = parent;
    const isSaved = fieldsIn(group).some(isPersisted);
    if ((!isSaved && !mayHaveMoved) || (!holder && !group.owner.group?.key)) return NONE;
    if (saving.isUntouched(parent.scope, key)) return NONE;
    if (!isSaved && !scopes.some((scope) => wasReadHere(saving, scope))) {
      const name = names.join(".");
      return {
        edits: entries.map((entry) => ({ kind: "remove", name, node: writtenNodeOf(entry) })),
        missing: [],
      };
    }
    const isConditional = group.settings.optional || group.settings.repeat || group.shapes.length > 1;
    if (
      isConditional &&
      !entries.length &&
      sameValue(holder?.[group.key], (new group.owner.type() as Fields)[group.key])
    )
      return NONE;
    if (isRepeated(key)) return compareElements(saving, key, { scopes, names, entries });
    const scope = scopes[0] ?? { keys: key.keys, holders: new Map() };
    return below(key, placed(saving, { scope, nodes, names, mustShow: isConditional, mayHaveMoved }));
  }
  // The uses of a command in a chain share its section, and the last one speaks for them.
  const scope = scopes.at(-1);
  return scope ? below(key, placed(saving, { scope, nodes, names })) : NONE;
}

const below = ({ name }: Key, { edits, missing }: Changes): Changes => ({
  edits,
  missing: missing.length ? [{ key: name, value: section(missing) }] : [],
});

function compareElements(
  saving: Saving,
  key: GroupKey,
  {
    scopes,
    names,
    entries,
  }: { scopes: readonly Scope[]; names: readonly string[]; entries: readonly Entry[] },
): Changes {
  const name = names.join(".");
  const nodes = elementsOf(entries, saving.repeatsKeys) ?? refuseEdit({ name });
  const changesTo = (node: Node | undefined, index: number) =>
    compareElement(saving, {
      scope: scopes[index] as Scope,
      nodes: node ? [node] : [],
      names,
      mustShow: true,
    });
  const list = saving.repeatsKeys ? undefined : entries.at(-1)?.value;
  const surplus = surplusOf(nodes, scopes.length, (node, index) => !changesTo(node, index).edits.length);
  if (surplus.length) {
    const gone = list && !scopes.length ? [list] : surplus;
    return { edits: gone.map((node) => ({ kind: "remove", name, node })), missing: [] };
  }

  const changes = scopes.map((_, index) => changesTo(nodes[index], index));
  const edits = changes.flatMap((change) => change.edits);
  const items = changes.slice(nodes.length).map(({ missing }) => section(missing));
  if (!items.length) return { edits, missing: [] };
  const data: Data = { kind: "list", items, isSection: true };
  if (!list) return { edits, missing: [{ key: key.name, value: data }] };
  if (list.kind !== "list") return { edits: [{ kind: "replace", name, node: list, data }], missing: [] };
  return {
    edits: [
      ...edits,
      ...items.map((value): Edit => ({ kind: "add", name, node: list, addition: { value } })),
    ],
    missing: [],
  };
}

/** An element from elsewhere counts as the one in the file if all its `persist` fields agree with that. */
function compareElement(saving: Saving, comparison: Comparison): Changes {
  const isSame = () => comparison.nodes.length > 0 && !placed(saving, comparison).edits.length;
  if (!wasReadHere(saving, comparison.scope) && isSame()) return NONE;
  return placed(saving, { ...comparison, mayHaveMoved: true });
}

const wasReadHere = (saving: Saving, scope: Scope): boolean =>
  slotsIn(scope).some(({ key, holder }) =>
    layeredValues(holder, key.field).some((given) => isFromThisFile(saving, given)),
  );
