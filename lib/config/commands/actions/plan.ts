/** The edits that give one key a value in a file, or remove it. */
import { quote } from "../../../common/escape";
import type { ValueType } from "../../../index";
import {
  addMissing,
  asSection,
  NO_CHANGES,
  removalOf,
  withElements,
  withValue,
  type Changes,
} from "../../diff/changes";
import { dataOf, type FileContext } from "../../diff/data";
import { holds, load } from "../../diff/means";
import { childrenOf, type Entry, type Node, type Table } from "../../document";
import { refuseEdit, type Edit } from "../../edit/plan";
import { sectionOf } from "../../edit/values";
import { matchEntries } from "../../read/match";
import { effectiveEntries, rawOfEntries } from "../../read/raw";
import { elementsOf, tablesOf } from "../../read/sections";
import { pathOf, type Address, type Step } from "../keys/address";
import { fail, type Session } from "../session";

/** The edits that a file still needs. */
export type Plan = (file: FileContext, root: Table) => Edit[];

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
      const elements = (elementsOf(all, repeatsKeys) ?? refuseEdit(key.name)).filter(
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
  { steps, entry }: Address,
  type: ValueType,
  value: unknown,
): Plan {
  const names = steps.map(({ key }) => key.name);
  // The map as the first round found it, since a later one may see it half rewritten.
  let whole: { value: unknown } | undefined;

  function fieldChanges(file: FileContext, key: string, entries: readonly Entry[]): Changes {
    const name = names.join(".");
    whole ??= { value: entry === undefined ? value : withEntry(file, type, entries, entry, value) };
    if (whole.value === undefined) return removalOf(name, entries);
    const data = dataOf(type, whole.value, file);
    const isHeld = entries.length && holds(file, type, entries, data);
    return isHeld ? NO_CHANGES : withValue(file, key, { name, type, data }, entries);
  }

  return (file, root) => {
    const levels = levelsOf(file, root, steps);
    const sectionChanges = (depth: number, nodes: readonly Node[]): Changes =>
      addMissing(names.slice(0, depth), nodes, keyChanges(depth));

    function keyChanges(depth: number): Changes {
      const [step, { entries, group }] = [steps[depth] as Step, levels[depth] as Level];
      const { name } = step.key;
      if (depth === steps.length - 1) return fieldChanges(file, name, entries);
      const nodes = entries.map(({ value }) => value);
      const below = sectionChanges(depth + 1, nodes);
      if (!group || !below.missing.length) return asSection(name, below);
      const at = (index?: number) => quote(pathOf([...steps.slice(0, depth), { ...step, index }]));
      if (step.index !== group.count)
        fail(session, session.messages.indexTooLarge(at(step.index), at(group.count)));
      return withElements(file, { key: name, name }, group.entries, [sectionOf(below.missing)]);
    }

    return sectionChanges(0, [root]).edits;
  };
}

/** Removes a section, an element, or a key that the program does not know. */
export function removalPlan({ steps, keys, unknown }: Address): Plan {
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
