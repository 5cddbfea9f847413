/** INI values that go on over indented lines, as in tox.ini and setup.cfg. */
import type { ValueType } from "../../index";
import { isCollection, itemType, separatorOf } from "../../seam/index";
import type { Entry, Node, Scalar } from "../document";
import { isSection, meaningOf, typeIn, type Meaning } from "../read/meaning";
import { isFault, plainAt, readLabel, readPlain, readValue, type Line } from "./ini-lines";
import { skip } from "./lines";

/** A line with a key and a sign, which the lines below it may continue. */
export interface Head {
  readonly line: Line;
  readonly section: Meaning;
  readonly meaning: Meaning;
  readonly keyEnd: number;
  readonly value: Scalar;
}

/**
 * Whether a deeper line starts a block. Some files just indent their keys unevenly, so one that could be a key
 * of the program is an item only where the value above it plainly takes items.
 */
export function startsBlock({ line: head, section, meaning, value }: Head, text: string): boolean {
  // `key:` above `- item` is YAML, whose dashes would end up in the items.
  if (isSection(meaning) || (head.text.endsWith(":") && text.startsWith("- "))) return false;
  const isEmpty = value.start === value.end;
  const label = readLabel(text);
  const isKey = isSection(section)
    ? !!meaningOf(section, /^(?:export\s+)?([\w.-]*)(?=[\s=:[]|$)/.exec(text)?.[1] ?? "")
    : !!section && !isFault(label) && label.afterSign !== undefined;
  // Below `env = A=1`, the line `env = B=2` repeats the key.
  const isRepeat =
    !isFault(label) &&
    text.includes("=", label.afterSign) &&
    head.text.startsWith(text.slice(0, label.afterSign));
  if (!meaning || isCollection(meaning))
    return !isKey || isEmpty || (/^[\w.-]+ ?=/.test(value.text) && !isRepeat);
  const isText = value.type === "plain" && /string|json|schema/.test(meaning.kind);
  return !isKey && (isEmpty || (isText && isFault(label)));
}

/** The value of a head and its further lines: a list, a table of pairs, or one text. */
export function readBlock(head: Head, lines: readonly Line[]): Node {
  const { meaning, keyEnd, value } = head;
  const type = typeIn(meaning);
  const isList = !!type && isCollection(type);
  const parts = lines.map((line) => readPart(line, isList));
  if (value.end > value.start) parts.unshift(value);
  const { end } = parts.at(-1) as Scalar;
  if (!isList) {
    const text = parts.map((part) => part.text).join("\n");
    return { ...value, type: "plain", text, end, takesBare: (line) => startsBlock(head, line) };
  }
  const takesBare = (text: string) => !text.startsWith("[") && !isRow(text, type) && startsBlock(head, text);
  const takesInRow = (text: string) => takesBare(text) && !text.includes(separatorOf(type));
  const items = parts.flatMap((part): Scalar[] =>
    part.type === "plain" && isRow(part.text, type)
      ? itemsInRow(part, separatorOf(type)).map((item) => ({ ...item, takesBare: takesInRow }))
      : [{ ...part, takesBare }],
  );
  // From the key's end, so that an editor can put a value of one line in its place.
  const place = {
    layout: "block",
    start: head.line.start + keyEnd,
    end,
    takesBare,
    warning: value.warning,
  } as const;
  const entries = type.kind === "map" ? items.flatMap(pairIn) : [];
  return entries.length && entries.length === items.length
    ? { kind: "table", entries, ...place }
    : { kind: "list", items, ...place };
}

function readPart(line: Line, isList: boolean): Scalar {
  const value = isList && readValue(line, 0, isList);
  return value && !isFault(value) ? value : readPlain(line.text, line.start, isList);
}

/** A line is one item, such as `django>=3,<4`, unless it is written as a row: `a, b` or `a,b,`. */
function isRow(text: string, type: ValueType): boolean {
  const separator = separatorOf(type);
  return (text.endsWith(separator) || text.includes(`${separator} `)) && !isCollection(itemType(type));
}

function itemsInRow({ text, start }: Scalar, separator: string): Scalar[] {
  const items: Scalar[] = [];
  for (let at = 0, end; at < text.length; at = end + separator.length) {
    end = text.indexOf(separator, skip(text, at, /\s*(?:e?"[^"]*"|'[^']*')|/y));
    if (end < 0) end = text.length;
    const item = text.slice(at, end).trimEnd();
    if (item) items.push(unquoted(item, start + at));
  }
  return items;
}

function unquoted(text: string, start: number): Scalar {
  const value = readValue({ text, start, indent: "" }, 0, false);
  return isFault(value) ? plainAt(text.trimStart(), start + text.search(/\S/)) : value;
}

function pairIn({ type, text, start, takesBare }: Scalar): Entry | [] {
  const equals = text.indexOf("=");
  if (equals < 1 || type !== "plain") return [];
  const value = unquoted(text.slice(equals + 1), start + equals + 1);
  const label = text.slice(0, equals + 1);
  return {
    key: text.slice(0, equals).trimEnd(),
    start,
    value: { ...value, takesBare: (other) => !!takesBare?.(label + other) },
  };
}
