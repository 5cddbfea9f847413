/** Reading and editing files that are made of `[headers]` and `key = value` lines: INI and TOML. */
import type { Container, Data, Entry, Node, Place, Span, Stretch, Table } from "../document";
import { checkDepth, type Addition } from "../format";
import { cut, insertLines, lineStart, nextLine, type Splice } from "./splice";

type Section = Container & { readonly place: Place };
type TableSection = Table & Section;

export interface Outline {
  readonly root: Table;
  /** A header. `again` makes another table of the same name; `element` adds one to a list. */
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

export interface SectionStyle {
  header(path: readonly string[], isElement: boolean): string;
  line(keys: readonly string[], value: Data): string;
}

const hasHeader = (data: Data): boolean =>
  data.isSection === true && (data.kind === "table" || (data.kind === "list" && data.items.length > 0));

export function addToSection(
  text: string,
  style: SectionStyle,
  container: Container,
  additions: readonly Addition[],
): Splice[] {
  const { path, body, last } = container.place as Place;
  const [keys, sections] = partition(additions);
  const below = sections.flatMap(({ key, value }) =>
    key === undefined ? sectionLines(style, path, value, true) : sectionLines(style, [...path, key], value),
  );
  const lines = keys.map(({ key = "", value }) => style.line([...(body?.prefix ?? []), key], value));
  if (!body && lines.length) below.unshift("", style.header(path, false), ...lines.splice(0));
  if (!text && !lines.length) below.shift();

  const isHeadless = body?.stretch.end === 0;
  const keysAt = isHeadless ? beforeHeaders(text) : nextLine(text, body?.stretch.end ?? 0);
  if (isHeadless && lines.length && keysAt < text.length) lines.push("");
  const sectionsAt = path.length ? nextLine(text, last.end) : text.length;
  // An element continues its list, so it goes before what the list's parent gains.
  const depth = path.length * 2 - Number(container.kind === "list");
  return [insertLines(text, keysAt, lines), insertLines(text, sectionsAt, below, depth)];
}

function partition(additions: readonly Addition[]): [keys: Addition[], sections: Addition[]] {
  return [
    additions.filter(({ value }) => !hasHeader(value)),
    additions.filter(({ value }) => hasHeader(value)),
  ];
}

function sectionLines(style: SectionStyle, path: readonly string[], data: Data, isElement = false): string[] {
  if (data.kind === "list") return data.items.flatMap((item) => sectionLines(style, path, item, true));
  const [keys, sections] = partition(data.kind === "table" ? data.entries : []);
  const needsHeader = isElement || keys.length > 0 || !sections.length;
  return [
    ...(needsHeader ? ["", style.header(path, isElement)] : []),
    ...keys.map(({ key = "", value }) => style.line([key], value)),
    ...sections.flatMap(({ key = "", value }) => sectionLines(style, [...path, key], value)),
  ];
}

/** Above the first header and the comment on it, unless that comment heads the file. */
function beforeHeaders(text: string): number {
  const header = /^[^\S\n]*\[/m.exec(text)?.index;
  if (header === undefined) return text.length;
  let at = lineStart(text, header);
  while (at && /^\s*[#;]/.test(text.slice(lineStart(text, at - 1), at))) at = lineStart(text, at - 1);
  return at || lineStart(text, header);
}

export function removeFromSection(text: string, container: Container, removed?: ReadonlySet<Node>): Splice[] {
  const members: readonly Pick<Entry, "start" | "value">[] =
    container.kind === "table" ? container.entries : container.items.map((value) => ({ ...value, value }));
  return members.flatMap(({ start, value }) => {
    if (removed && !removed.has(value)) return [];
    if (value.kind === "scalar" || value.layout !== "section") return cut(text, { start, end: value.end });
    return [...(value.end > value.start ? [cut(text, value)] : []), ...removeFromSection(text, value)];
  });
}
