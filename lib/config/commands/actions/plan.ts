/** The edits that give one key a value in a file, or remove it. */
import { quote } from "../../../common/escape";
import type { ValueType } from "../../../index";
import type { FileContext } from "../../diff/data";
import { asSection, keyEdits, removalOf, sectionOf, type Changes } from "../../diff/key-edits";
import { load } from "../../diff/means";
import { childrenOf, type Data, type Entry, type Table } from "../../document";
import { refuseEdit, type Edit } from "../../edit/plan";
import { matchEntries } from "../../read/match";
import { effectiveEntries, rawOfEntries } from "../../read/raw";
import { elementsOf, tablesOf } from "../../read/sections";
import { pathOf, type Address, type Step } from "../keys/address";
import { fail, type Session } from "../session";

/** What a file has for one step of an address. */
interface Level {
  readonly entries: readonly Entry[];
  /** For an element of a repeated group: the entries of the whole group, and how many elements they hold. */
  readonly group?: { readonly entries: readonly Entry[]; readonly count: number };
}

function levelsOf({ repeatsKeys }: FileContext, root: Table, steps: readonly Step[]): Level[] {
  let tables = [root];
  return steps.map(({ key, siblings, index }): Level => {
    const all = matchEntries(siblings, tables).found.get(key) ?? [];
    let level: Level = { entries: all };
    if (index !== undefined) {
      // An element with no keys sets nothing, so `list` does not count it.
      const elements = (elementsOf(all, repeatsKeys) ?? refuseEdit({ name: key.name })).filter(
        (node) => childrenOf(node).length,
      );
      const entries = elements
        .slice(index, index + 1)
        .map((value) => ({ key: key.name, start: value.start, value }));
      level = { entries, group: { entries: all, count: elements.length } };
    }
    tables = tablesOf(level.entries.map(({ value }) => value));
    return level;
  });
}

/** `type` is the field's. `value` is for the entry of a map, if the address names one. `undefined` removes it. */
export function valuePlan(
  session: Session,
  address: Address,
  type: ValueType,
  value: unknown,
): (file: FileContext, root: Table) => Edit[] {
  const { steps, entry } = address;
  // The map as the first round found it, since a later one may see it half rewritten.
  let whole: { value: unknown } | undefined;
  return (file, root) => {
    const levels = levelsOf(file, root, steps);
    const { entries } = levels.at(-1) as Level;
    whole ??= { value: entry === undefined ? value : withEntry(file, type, entries, entry, value) };
    const asMember = (depth: number, changes: Changes): Changes => {
      const [{ key, index }, { group }] = [steps[depth] as Step, levels[depth] as Level];
      if (!group || !changes.missing.length) return asSection(key.name, changes);
      const at = (index?: number) => quote(pathOf([...steps.slice(0, depth), { key, siblings: [], index }]));
      if (index !== group.count) fail(session, session.messages.indexTooLarge(at(index), at(group.count)));
      return withElement(file, key.name, group.entries, sectionOf(changes.missing));
    };
    const path = steps.map(({ key }) => key.name);
    const find = (_: unknown, depth: number) => (levels[depth] as Level).entries;
    return keyEdits(file, root, [{ path, type, value: whole.value, find, asMember }]);
  };
}

/** Removes a section, an element, or a key that the program does not know. */
export function removalPlan({ steps, keys, unknown }: Address): (file: FileContext, root: Table) => Edit[] {
  // Once an element is gone, the next one has its index.
  let count: number | undefined;
  return (file, root) => {
    const last = levelsOf(file, root, steps).at(-1);
    const tables = last ? tablesOf(last.entries.map(({ value }) => value)) : [root];
    const name = pathOf(steps);
    if (unknown !== undefined) {
      const entries = matchEntries(keys, tables).unknown.filter(({ key }) => key === unknown);
      return removalOf(unknown, entries).edits;
    }
    const { entries, group } = last as Level;
    if (group && group.count < (count ??= group.count)) return [];
    return removalOf(name, group?.count === 1 && entries.length ? group.entries : entries).edits;
  };
}

/** The file's own map, with one entry changed. A map that loses its last entry goes, so that a weaker one applies. */
function withEntry(
  file: FileContext,
  type: ValueType,
  entries: readonly Entry[],
  key: string,
  value: unknown,
) {
  const { raw } = rawOfEntries(type, effectiveEntries(type, entries, file.repeatsKeys));
  const map = new Map(load(type, raw, file) as Map<string, unknown>);
  if (value !== undefined) return map.set(key, value);
  return (map.delete(key) && !map.size) || !entries.length ? undefined : map;
}

function withElement(file: FileContext, name: string, entries: readonly Entry[], element: Data): Changes {
  const list = file.repeatsKeys ? undefined : entries.at(-1)?.value;
  const data: Data = { kind: "list", items: [element], isSection: true };
  if (!list) return { edits: [], missing: [{ key: name, value: data }] };
  const edit: Edit =
    list.kind === "list"
      ? { kind: "add", name, node: list, addition: { value: element } }
      : { kind: "replace", name, node: list, data };
  return { edits: [edit], missing: [] };
}
