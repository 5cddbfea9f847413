/** The tree of a file that is made of `[headers]` and `key = value` lines: INI and TOML. */
import type { Container, Node, Place, Span, Stretch, Table } from "../document";
import { checkDepth } from "../limits";

type Section = Container & { readonly place: Place };
type TableSection = Table & Section;

export interface Outline {
  readonly root: Table;
  /** A header. `again` makes another table of the same name; `element` adds one to a list. No keys go back to the root. */
  open(keys: readonly string[], header: Span, mode: "once" | "again" | "element"): void;
  /** A line below the last header. More than one key make a dotted key. */
  put(keys: readonly string[], start: number, value: Node): void;
}

/** Builds a file's tree from its lines. Keys are the same if `identify` gives the same for them. */
export function newOutline(identify = (key: string) => key): Outline {
  let stretch: Stretch = { end: 0 };
  const latest = new Map<Table, Map<string, Section>>();
  const newTable = (path: readonly string[], { start, end }: Span): TableSection => {
    checkDepth(path.length + 1, start);
    const place = { path, body: undefined, last: stretch };
    return { kind: "table", layout: "section", entries: [], start, end, place };
  };
  const attach = <T extends Section>(parent: Table, key: string, value: T): T => {
    parent.entries.push({ key, start: value.start, value });
    latest.set(parent, (latest.get(parent) ?? new Map<string, Section>()).set(identify(key), value));
    return value;
  };
  const descend = (parent: TableSection, key: string, start: number): TableSection => {
    const found =
      latest.get(parent)?.get(identify(key)) ??
      attach(parent, key, newTable([...parent.place.path, key], { start, end: start }));
    const table = (found.kind === "list" ? found.items.at(-1) : found) as TableSection;
    found.place.last = table.place.last = stretch;
    return table;
  };

  const root = newTable([], { start: 0, end: 0 });
  root.place.body = { stretch, prefix: [] };
  let current = root;
  return {
    root,
    open(keys, header, mode) {
      stretch = { end: header.end };
      if (!keys.length) {
        current = root;
        root.place.body = { stretch, prefix: [] };
        return;
      }
      const parent = keys.slice(0, -1).reduce((table, key) => descend(table, key, header.start), root);
      const key = keys.at(-1) as string;
      const found = latest.get(parent)?.get(identify(key));
      current = newTable(keys, header);
      if (mode === "element") {
        const list = found?.kind === "list" ? found : attach(parent, key, listAt(current));
        list.items.push(current);
        list.place.last = stretch;
      } else if (found?.kind === "table" && (mode === "once" || !found.place.body)) {
        // `[a]` after `[a.b]`.
        current = Object.assign(found, header);
        found.place.last = stretch;
      } else attach(parent, key, current);
      current.place.body = { stretch, prefix: [] };
    },
    put(keys, start, value) {
      let table = current;
      for (let index = 0; index < keys.length - 1; index++) {
        table = descend(table, keys[index] as string, start);
        table.place.body ??= { stretch, prefix: keys.slice(0, index + 1) };
      }
      table.entries.push({ key: keys.at(-1) as string, start, value });
      stretch.end = value.end;
    },
  };
}

function listAt({ start, place }: TableSection): Section & { kind: "list" } {
  return { kind: "list", layout: "section", items: [], start, end: start, place: { ...place } };
}
