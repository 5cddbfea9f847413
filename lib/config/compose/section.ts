/** One section of a file, read and edited as if it were the whole file. */
import { quote } from "../../common/escape";
import { isNull, type Container, type Data, type Node, type Table } from "../document";
import type { Addition, Editor } from "../edit/editor";
import { refuseEdit } from "../edit/plan";
import type { Syntax } from "../format";
import type { GroupKey, Key } from "../keys";
import { refuseFile } from "../messages";
import { tablesOf } from "../read/sections";

/** The nodes at each step of a path, from the root's. A level is empty if the file does not go that deep. */
type Levels = readonly (readonly Node[])[];

// The tables that stand in for a section which is missing, or is written in several parts.
const standIns = new WeakMap<Container, Levels>();

export function sectionSyntax(syntax: Syntax, path: readonly string[]): Syntax {
  return {
    ...syntax,
    read(text, keys) {
      const levels = levelsOf(syntax.read(text, path.reduceRight(sectionKey, keys)), path);
      const nodes = levels.at(-1) ?? [];
      const stray = nodes.find((node) => node.kind !== "table" && !isNull(node));
      if (stray)
        refuseFile(
          (messages) => messages.invalidSetting(quote(path.join(".")), messages.expected(messages.aTable)),
          stray.start,
          "invalid-value",
        );
      const tables = tablesOf(nodes);
      if (tables.length === 1) return tables[0] as Table;
      const entries = tables.flatMap((table) => table.entries);
      const standIn: Table = { kind: "table", layout: "section", start: 0, end: 0, entries };
      standIns.set(standIn, levels);
      return standIn;
    },
    editor: () => sectionEditor(syntax.editor(), path),
  };
}

export const hasSection = (root: Table, path: readonly string[]): boolean =>
  !!levelsOf(root, path).at(-1)?.length;

function levelsOf(root: Table, path: readonly string[]): Levels {
  let nodes: readonly Node[] = [root];
  const step = (name: string) =>
    (nodes = tablesOf(nodes).flatMap(({ entries }) =>
      entries.flatMap(({ key, value }) => (key === name ? value : [])),
    ));
  return [nodes, ...path.map(step)];
}

/** INI needs the keys under their section. It poses as a repeated group, whose keys cannot stand outside it. */
const sectionKey = (keys: readonly Key[], name: string): Key[] => [
  { kind: "group", name, aliases: [], keys, group: { settings: { repeat: true } } as GroupKey["group"] },
];

function sectionEditor(editor: Editor, path: readonly string[]): Editor {
  return {
    ...editor,
    add(source, container, additions) {
      const levels = standIns.get(container);
      if (!levels) return editor.add(source, container, additions);
      const depth = levels.findLastIndex((nodes) => nodes.length);
      const host = levels[depth]?.at(-1) as Node;
      const inside = path
        .slice(depth)
        .reduceRight((inner, key) => [{ key, value: tableOf(inner) }], additions);
      if (host.isFrozen || (host.kind === "table" ? host.layout === "implied" : !isNull(host)))
        refuseEdit(path.slice(0, depth).join("."));
      return host.kind === "table"
        ? editor.add(source, host, inside)
        : editor.replace(source, host, tableOf(inside));
    },
    remove(source, container, children) {
      const parts = standIns.get(container)?.at(-1);
      if (!parts) return editor.remove(source, container, children);
      return tablesOf(parts).flatMap((table) => {
        const own = table.entries.flatMap(({ value }) => (children.has(value) ? value : []));
        return own.length ? editor.remove(source, table, new Set(own)) : [];
      });
    },
  };
}

const tableOf = (additions: readonly Addition[]): Data => ({
  kind: "table",
  entries: additions.map(({ key = "", value }) => ({ key, value })),
  isSection: true,
});
