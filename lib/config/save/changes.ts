/** Compares an instance with a file, section by section. */
import type { Fields } from "../../common/class";
import { quote } from "../../common/escape";
import { sameValue } from "../../common/same-value";
import { fieldsIn } from "../../model/members";
import { assignmentsIn } from "../../parse/draft";
import { recall } from "../../parse/hydrate/provenance";
import { isNull, type Data, type Entry, type Node, type Pair } from "../document";
import { isPersisted, type GroupKey, type Key } from "../keys";
import { refuseFile } from "../messages";
import { matchEntries } from "../read/match";
import { elementsOf, isRepeated, tablesOf } from "../read/sections";
import { configFileOf, scopesBelow, slotsIn, type Scope } from "../scope";
import { NONE, removalOf, type Changes, type Comparison, type Found } from "./comparison";
import { carriedValue, compareField, isDrivenOut } from "./field-changes";
import { refuseEdit, surplusOf, type Edit } from "./plan";
import type { Saving } from "./value-edits";

export const editsFor = (saving: Saving, scope: Scope, root: Node): Edit[] =>
  placed(saving, { scope, nodes: [root], names: [], weaker: saving.weaker }).edits;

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
  const { scope, nodes, weaker, mustShow } = comparison;
  const { found } = matchEntries(scope.keys, tablesOf(nodes));
  const elsewhere = matchEntries(scope.keys, tablesOf(weaker)).found;
  const changesOf = (withDefaults: boolean) =>
    joined(
      scope.keys.map((key) => {
        const all = { entries: found.get(key) ?? [], weaker: elsewhere.get(key) ?? [] };
        if (key.kind === "field") return compareField(saving, comparison, key, all, withDefaults);
        if (key.kind === "group") return compareGroup(saving, comparison, key, all);
        // The uses of a command in a chain share its section, and the last one speaks for them.
        const chosen = scopesBelow(scope, key).at(-1);
        return chosen ? below(key, placed(saving, sectionOf(comparison, key, chosen, all))) : NONE;
      }),
    );
  const changes = changesOf(false);
  return mustShow && !found.size && !changes.missing.length ? changesOf(true) : changes;
}

const joined = (all: readonly Changes[]): Changes => ({
  edits: all.flatMap(({ edits }) => edits),
  missing: all.flatMap(({ missing }) => missing),
});

const sectionOf = (parent: Comparison, key: Key, scope: Scope, { entries, weaker }: Found): Comparison => ({
  scope,
  names: [...parent.names, key.name],
  nodes: entries.map(({ value }) => value),
  weaker: weaker.map(({ value }) => value),
  movable: parent.movable,
});

function compareGroup(saving: Saving, parent: Comparison, key: GroupKey, found: Found): Changes {
  const { group } = key;
  const { entries } = found;
  const { movable } = parent;
  const name = [...parent.names, key.name].join(".");
  const holder = parent.scope.holders.get(group.owner);
  if (!holder && !group.owner.group?.key) return NONE;
  const scopes = scopesBelow(parent.scope, key);
  if (!fieldsIn(group).some(isPersisted)) {
    const isGone = !holder || isDrivenOut(holder, group);
    if (!isGone && !movable) return NONE;
    if (isGone || !scopes.some((scope) => carriesAny(scope, movable))) return removalOf(name, entries);
  } else if (saving.isUntouched(parent.scope, key) && !(holder && isDrivenOut(holder, group))) return NONE;

  const isEitherOr = group.shapes.length > 1;
  // A plain copy does not say which class it is of.
  if (
    isEitherOr &&
    scopes.some(({ holders }) => [...holders].some(([{ type }, inner]) => !(inner instanceof type)))
  )
    refuseFile((messages) => messages.notWritable(quote(name)));
  const isConditional = group.settings.optional || group.settings.repeat || isEitherOr;
  if (
    isConditional &&
    !entries.length &&
    sameValue(holder?.[group.key], (new group.owner.type() as Fields)[group.key])
  )
    return NONE;
  if (isRepeated(key)) return compareElements(saving, parent, key, entries);
  const scope = scopes[0] ?? { keys: key.keys, holders: new Map() };
  return below(key, placed(saving, { ...sectionOf(parent, key, scope, found), mustShow: isConditional }));
}

const carriesAny = (scope: Scope, movable: Comparison["movable"]): boolean =>
  slotsIn(scope).some(({ key, holder }) => carriedValue(key.field, holder, movable) !== undefined);

const below = ({ name }: Key, { edits, missing }: Changes): Changes => ({
  edits,
  missing: missing.length ? [{ key: name, value: section(missing) }] : [],
});

function compareElements(
  saving: Saving,
  parent: Comparison,
  key: GroupKey,
  entries: readonly Entry[],
): Changes {
  const names = [...parent.names, key.name];
  const name = names.join(".");
  const scopes = scopesBelow(parent.scope, key);
  const nodes = elementsOf(entries, saving.repeatsKeys) ?? refuseEdit({ name });
  const holder = parent.scope.holders.get(key.group.owner);
  const parsed = (holder && recall(holder)?.groups?.[key.group.slot]) ?? [];
  const movable =
    parent.movable ??
    new Set(
      parsed.flatMap(assignmentsIn).filter((given) => saving.aliases.includes(configFileOf(given) ?? "")),
    );
  const changesTo = (node: Node | undefined, index: number) => {
    const scope = scopes[index] as Scope;
    const comparison = { scope, nodes: node ? [node] : [], weaker: [], names, mustShow: true };
    const drafts = [...scope.holders.values()].map(recall);
    const hasMoved =
      !!parent.movable || (movable.size > 0 && drafts.some((draft) => draft && draft !== parsed[index]));
    // An element is taken for the one in its place if all its `persist` fields agree with that.
    if (node && !hasMoved && !placed(saving, comparison).edits.length) return NONE;
    return placed(saving, { ...comparison, movable });
  };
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
