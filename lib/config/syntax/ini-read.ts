/** INI has no standard, and other tools share its files. So only a line that the program needs can be refused. */
import { isCollection } from "../../seam/index";
import type { List, Node, Scalar, Table } from "../document";
import { fold, type Key } from "../keys";
import { checkMemory, checkValueCount, commasIn, isLarge } from "../limits";
import { refuseFile } from "../messages";
import { isSection, meaningAt, meaningOf, typeIn, type Meaning } from "../read/meaning";
import { readBlock, startsBlock, type Head } from "./ini-blocks";
import {
  HEX_COLOUR,
  isComment,
  isDeeper,
  isFault,
  plainAt,
  readHeader,
  readLabel,
  readValue,
  type Fault,
  type Line,
} from "./ini-lines";
import { lineStart } from "./lines";
import { newOutline, type Outline } from "./outline";

interface Reader {
  readonly text: string;
  readonly top: readonly Key[];
  readonly outline: Outline;
  section: Meaning;
  /** The first line that is not read yet. */
  next: Line | undefined;
}

export function readIni(text: string, top: readonly Key[]): Table {
  if (isLarge(text)) checkLimits(text);
  const reader: Reader = { text, top, outline: newOutline(fold), section: top, next: lineFrom(text, 0) };
  while (reader.next) {
    const line = take(reader);
    if (line.text.startsWith("[")) openSection(reader, line);
    else readEntry(reader, line);
  }
  return reader.outline.root;
}

/** The next line that is neither blank nor a comment. */
function lineFrom(text: string, offset: number): Line | undefined {
  const pattern = /\S[^\n]*/g;
  pattern.lastIndex = offset;
  for (let found; (found = pattern.exec(text));) {
    const { 0: line, index: start } = found;
    if (!isComment(line))
      return { text: line.trimEnd(), start, indent: text.slice(lineStart(text, start), start) };
  }
  return undefined;
}

const endOf = ({ start, text }: Line): number => start + text.length;

function take(reader: Reader): Line {
  const line = reader.next as Line;
  reader.next = lineFrom(reader.text, endOf(line));
  return line;
}

function refuse({ start }: Line, fault: Fault): never {
  refuseFile((messages) => messages.malformed("INI", fault(messages)), start);
}

/** Whether a header, well formed or not, starts with the name of something that the program reads. */
const isOwnHeader = ({ top }: Reader, { text }: Line): boolean =>
  !!meaningOf(top, /^\[+\s*([\w-]*)/.exec(text)?.[1] ?? "", true);

function openSection(reader: Reader, line: Line): void {
  let header = readHeader(line);
  if (isFault(header)) {
    // EditorConfig's `[*.[ch]]`, for one. Without any `]`, it may be no header at all.
    const name = line.text.slice(1, Math.max(1, line.text.lastIndexOf("]")));
    if (!name.trim() || isOwnHeader(reader, line)) refuse(line, header);
    header = [[name], { start: line.start, end: endOf(line) }];
  }
  const [keys, span] = header;
  const section = meaningAt(reader.top, keys, true);
  // Python's configparser allows no key outside a section, so its files have this one for the top level.
  const isTop = !section && keys.join() === "DEFAULT";
  reader.section = isTop ? reader.top : section;
  reader.outline.open(isTop ? [] : keys, span, "again");
}

const DIRECTIVE = /^([!%@.][a-z]|include\w*\s)/i;

function readEntry(reader: Reader, line: Line): void {
  const { section, outline } = reader;
  const { text, start } = line;
  const absent = (at: number): Scalar => ({ ...plainAt("", at), type: "absent" });
  const label = readLabel(text);
  if (isFault(label)) {
    if (section && !(isSection(section) && DIRECTIVE.test(text))) refuse(line, label);
    return outline.put([text], start, {
      ...absent(endOf(line)),
      warning: (messages) => messages.lineSkipped,
    });
  }
  const { keyEnd, afterSign } = label;
  const key = isSection(section) ? label.key.replace(/^export\s+(?=\S+$)/, "") : label.key;
  if (afterSign === undefined) return outline.put([key], start, absent(start + keyEnd));

  const listKey = isSection(section) && key.endsWith("[]") && key.slice(0, -2);
  if (listKey && takesItems(meaningOf(section, listKey)))
    return outline.put([listKey], start, readAppended(reader, line, keyEnd, afterSign));

  const meaning = meaningOf(section, key);
  let value = readValue(line, afterSign, takesItems(meaning));
  if (isFault(value)) value = meaning ? refuse(line, value) : rawRest(line, afterSign);
  outline.put([key], start, withFurtherLines(reader, { line, section, meaning, keyEnd, value }));
}

function rawRest(line: Line, from: number): Scalar {
  const rest = line.text.slice(from).trimStart();
  return plainAt(rest, endOf(line) - rest.length);
}

function takesItems(meaning: Meaning): boolean {
  const type = typeIn(meaning);
  return !!type && isCollection(type);
}

/** A run of `key[] = item` lines, as npm and PHP write a list. It starts at the first `[]`. */
function readAppended(reader: Reader, first: Line, keyEnd: number, afterSign: number): List {
  const items: Scalar[] = [];
  for (let line = first; ; line = take(reader)) {
    const item = readValue(line, afterSign, false);
    if (isFault(item)) refuse(line, item);
    if (item.end > item.start) items.push(item);
    if (!reader.next?.text.startsWith(first.text.slice(0, afterSign)))
      return { kind: "list", layout: "block", items, start: first.start + keyEnd - 2, end: item.end };
  }
}

function withFurtherLines(reader: Reader, head: Head): Node {
  const { line, meaning, value } = head;
  const isEmpty = value.start === value.end;
  const lines: Line[] = [];
  for (let next; (next = reader.next) && isDeeper(next.indent, line.indent); lines.push(take(reader))) {
    // `[::1]` is an item, but only where one is expected.
    if (next.text.startsWith("[") && (!(isEmpty || lines.length) || isOwnHeader(reader, next))) break;
    if (lines.length || startsBlock(head, next.text)) continue;
    if (isEmpty || !meaning || takesItems(meaning)) value.warning ??= (messages) => messages.indentedKey;
    break;
  }
  const node = lines.length ? readBlock(head, lines) : value;
  const skipped = takesItems(meaning) ? reader.text.slice(endOf(line), reader.next?.start).split("\n") : [];
  if (skipped.some((text) => /^\s/.test(text) && HEX_COLOUR.test(text.trim())))
    node.warning = (messages) => messages.readAsComment;
  return node;
}

const BYTES_PER_LINE = 500;
const BYTES_PER_SECTION = 700;
const BYTES_PER_ROW_ITEM = 350;

function checkLimits(text: string): void {
  let [count, bytes] = [0, 0];
  for (const { 0: line, index } of text.matchAll(/\S[^\n]*/g)) {
    if (isComment(line)) continue;
    checkValueCount(++count, index);
    bytes += BYTES_PER_LINE + (line.startsWith("[") ? line.split(/[\s.]/, 64).length * BYTES_PER_SECTION : 0);
  }
  // Where a list may have several lines, each of its items is kept with its place.
  checkMemory(text, bytes + (/^[ \t]+\S/m.test(text) ? commasIn(text) * BYTES_PER_ROW_ITEM : 0));
}
