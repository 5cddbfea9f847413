/** Editing files that are made of `[headers]` and `key = value` lines: INI and TOML. */
import type { Container, Data, Entry, Node, Place } from "../document";
import { lineStart, nextLine } from "../syntax/lines";
import type { Addition } from "./editor";
import { cut, insertLines, type Splice } from "./splice";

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
