/** Which key of a command each entry of a table stands for. */
import type { Entry, Node, Table } from "../document";
import { fold, longNamesOf, type Key } from "../keys";

/** The keys that lead to a setting: one, or more for a group's member written by its full name. */
type Route = readonly [Key, ...Key[]];

export interface Matched {
  readonly found: Map<Key, Entry[]>;
  readonly unknown: Entry[];
}

export function matchEntries(keys: readonly Key[], tables: readonly Table[]): Matched {
  const matched: Matched = { found: new Map(), unknown: [] };
  for (const { entries } of tables) {
    for (const entry of entries) {
      const [key, routed] = matchWhole(keys, entry) ?? matchDotted(keys, entry) ?? [];
      if (!key || !routed) matched.unknown.push(entry);
      else if (!matched.found.get(key)?.push(routed)) matched.found.set(key, [routed]);
    }
  }
  return matched;
}

function matchWhole(keys: readonly Key[], entry: Entry): [Key, Entry] | undefined {
  const routes = routesTo(keys, entry.key);
  const [key, ...below] = routes.find((route) => fits(route, entry.value)) ?? routes[0] ?? [];
  const inside = (inner: Entry, { name }: Key, index: number) =>
    within(entry.key, { ...inner, key: name, written: writtenOf(entry, index + 1) });
  return key && [key, below.reduceRight(inside, entry)];
}

const writtenOf = ({ key, written }: Entry, sections: number): Entry["written"] => ({
  key: written?.key ?? key,
  sections: (written?.sections ?? 0) + sections,
});

/** `tls.cert = x` is the key `cert` in the section `tls`, in every format. */
function matchDotted(keys: readonly Key[], entry: Entry): [Key, Entry] | undefined {
  const dot = entry.key.indexOf(".");
  const [head, rest] = [entry.key.slice(0, dot), entry.key.slice(dot + 1)];
  const key =
    dot > 0
      ? routesTo(keys, head).find((route) => route.length === 1 && takesKeys(route[0]))?.[0]
      : undefined;
  return key && [key, within(head, { ...entry, key: rest, written: writtenOf(entry, 1) })];
}

function within(key: string, entry: Entry): Entry {
  const { start } = entry;
  return { key, start, value: { kind: "table", layout: "implied", entries: [entry], start, end: start } };
}

const takesKeys = (key: Key): boolean =>
  key.kind === "field" ? key.field.type.kind === "map" : key.kind === "command" || !key.group.settings.repeat;

function fits(route: Route, value: Node): boolean {
  const key = route.at(-1) as Key;
  if (value.kind === "table") return key.kind !== "field" || takesKeys(key);
  const holdsTables = value.kind === "list" && value.items[0]?.kind === "table";
  return key.kind === (holdsTables ? "group" : "field");
}

/** The best first: `--dry-run` and `--dryrun` each keep their own spelling. */
export function routesTo(keys: readonly Key[], name: string): readonly Route[] {
  const routes = indexOf(keys).get(fold(name)) ?? [];
  const isExact = (route: Route) => Number(route.length === 1 && route[0].name === name);
  return routes.length > 1 ? routes.toSorted((a, b) => isExact(b) - isExact(a)) : routes;
}

const indexes = new WeakMap<readonly Key[], Map<string, Route[]>>();

function indexOf(keys: readonly Key[]): Map<string, Route[]> {
  let index = indexes.get(keys);
  if (index) return index;
  indexes.set(keys, (index = new Map<string, Route[]>()));
  const spellings = [
    ...keys.map((key): Spelling => [key.name, [key]]),
    ...keys.flatMap((key) => key.aliases.map((alias): Spelling => [alias, [key]])),
    ...keys.flatMap((key) => (key.kind === "group" ? fullNames(key) : [])),
  ];
  for (const [name, route] of spellings) index.set(fold(name), [...(index.get(fold(name)) ?? []), route]);
  return index;
}

type Spelling = [name: string, route: Route];

/** A group's members can also stand outside its section, under the names that they have as options. */
function fullNames(key: Key): Spelling[] {
  if (key.kind === "field") return longNamesOf(key.field).map((name) => [name, [key]]);
  if (key.kind === "command" || key.group.settings.repeat) return [];
  return key.keys.flatMap(fullNames).map(([name, route]) => [name, [key, ...route]]);
}
