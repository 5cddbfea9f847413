/** Compares an instance with a file, section by section. */
import type { Fields } from "../../common/class";
import { sameValue } from "../../common/same-value";
import { fieldsIn } from "../../model/members";
import type { Field } from "../../model/model";
import { isNull, type Data, type Entry, type Node, type Pair } from "../document";
import { isSettable, type CommandKey, type FieldKey, type GroupKey, type Key } from "../keys";
import { matchEntries } from "../read/match";
import { elementsOf, isRepeated, tablesOf } from "../read/sections";
import { scopesBelow, type Scope } from "../scope";
import { refuseEdit, surplusOf, type Edit } from "./plan";
import { holds, valueEdits, writtenNodeOf, type Saving } from "./value-edits";
import { checkLoads, wantedData } from "./wanted";

/** Edits to what the file has, and the keys that it lacks, for whoever knows where those can go. */
interface Changes {
  readonly edits: Edit[];
  readonly missing: Pair[];
}

/** A section of the instance, and the parts of the file that stand for it. */
interface Comparison {
  readonly scope: Scope;
  readonly nodes: readonly Node[];
  readonly names: readonly string[];
  /** Whether the section exists only if one of its keys is written, as an optional group does. */
  readonly mustShow?: boolean;
}

const NONE: Changes = { edits: [], missing: [] };

export const isPersisted = (field: Field): boolean => field.persist && isSettable(field);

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

function compareField(
  saving: Saving,
  { scope, names }: Comparison,
  key: FieldKey,
  entries: readonly Entry[],
  withDefaults: boolean,
): Changes {
  const { field } = key;
  const holder = scope.holders.get(field.owner);
  // A nameless default command that was not chosen has no values to compare.
  if (!isPersisted(field) || (!holder && !field.owner.group?.key)) return NONE;
  const name = [...names, key.name].join(".");
  const value = holder?.[field.key];
  if (!holder || value === undefined || (value === null && field.type.kind !== "json")) {
    const given = entries.filter((entry) => !isNull(entry.value));
    return {
      edits: given.map((entry) => ({ kind: "remove", name, node: writtenNodeOf(entry) })),
      missing: [],
    };
  }
  if (!entries.length && !withDefaults && !field.required && sameValue(value, field.defaultValue))
    return NONE;

  const data = wantedData(saving, name, field, holder);
  const isEmpty = entries.every((entry) => isNull(entry.value) && field.type.kind !== "json");
  if (!isEmpty && holds(saving, field.type, entries, data)) return NONE;
  checkLoads(saving, name, field, value, data);
  const own = entries.filter(({ isInherited }) => !isInherited);
  if (!own.length) return { edits: [], missing: [{ key: key.name, value: data }] };
  return { edits: valueEdits(saving, name, field.type, own, data), missing: [] };
}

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
    if (!fieldsIn(group).some(isPersisted) || (!holder && !group.owner.group?.key)) return NONE;
    const isConditional = group.settings.optional || group.settings.repeat || group.shapes.length > 1;
    if (
      isConditional &&
      !entries.length &&
      sameValue(holder?.[group.key], (new group.owner.type() as Fields)[group.key])
    )
      return NONE;
    if (isRepeated(key)) return compareElements(saving, key, { scopes, names, entries });
    const scope = scopes[0] ?? { keys: key.keys, holders: new Map() };
    return below(key, placed(saving, { scope, nodes, names, mustShow: isConditional }));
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
    placed(saving, { scope: scopes[index] as Scope, nodes: node ? [node] : [], names, mustShow: true });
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
