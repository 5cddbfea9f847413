import { quote } from "../../common/escape";
import type { Scalar, Span, Table } from "../document";
import { checkDepth, checkValueCount, mayHoldTooMany } from "../format";
import { fold } from "../keys";
import { refuseFile, type Reason } from "../messages";
import { skip } from "./lines";
import { newOutline } from "./outline";

/** One line, without the white space around it. */
interface Line {
  readonly text: string;
  /** Its offset in the file. */
  readonly start: number;
}

const LINE = /\S[^\n]*/g;
const SPACE = /\s*/y;
const OPENER = /e?"|'|/y;

export function readIni(text: string): Table {
  let count = 0;
  for (const { 0: found, index } of mayHoldTooMany(text) ? text.matchAll(LINE) : [])
    if (!isComment(found)) checkValueCount(++count, index);

  const outline = newOutline(fold);
  for (const { 0: found, index: start } of text.matchAll(LINE)) {
    if (isComment(found)) continue;
    const line = { text: found.trimEnd(), start };
    if (found.startsWith("[")) {
      const [keys, header] = readHeader(line);
      outline.open(keys, header, "again");
    } else {
      const [key, value] = readPair(line);
      outline.put([key], start, value);
    }
  }
  return outline.root;
}

const isComment = (text: string): boolean => text.startsWith("#") || text.startsWith(";");

function endsAt({ text }: Line, at: number): boolean {
  const rest = text.slice(at).trimStart();
  return !rest || isComment(rest);
}

function refuseLine(line: Line, reason: Reason = (messages) => messages.expected(messages.aLine)): never {
  refuseFile((messages) => messages.malformed("INI", reason(messages)), line.start);
}

/** `[a.b]`, `[a b]` and `[a "b"]` are one section. `[[a]]` is accepted for those who know TOML. */
function readHeader(line: Line): [string[], Span] {
  const { text, start } = line;
  const closer = text.startsWith("[[") ? "]]" : "]";
  const keys: string[] = [];
  let at = closer.length;
  while ((at = skip(text, at, /[\s.]*/y)) < text.length && text[at] !== "]") {
    const [key, end] = readQuoted(line, at) ?? readUntil(text, at, /[^\s.\]]*/y);
    checkDepth(keys.push(key), start);
    at = end;
  }
  if (!text.startsWith(closer, at)) refuseLine(line, (messages) => messages.notClosed(quote("[")));
  if (!keys.length || !endsAt(line, at + closer.length)) refuseLine(line);
  return [keys, { start, end: start + at + closer.length }];
}

function readUntil(text: string, at: number, pattern: RegExp): [string, number] {
  const end = skip(text, at, pattern);
  return [text.slice(at, end), end];
}

/** Quotes hold their text as it stands, so that Windows paths survive. Only `e"…"` has escapes, those of JSON. */
function readQuoted(line: Line, at: number): [text: string, end: number] | undefined {
  const { text } = line;
  const [opener, from] = readUntil(text, at, OPENER);
  if (!opener) return undefined;
  const mark = opener.slice(-1);
  let to = from;
  while (to < text.length && text[to] !== mark) to += opener === 'e"' && text[to] === "\\" ? 2 : 1;
  if (to >= text.length) refuseLine(line, (messages) => messages.notClosed(mark === '"' ? `'"'` : `"'"`));
  if (opener !== 'e"') return [text.slice(from, to), to + 1];
  try {
    return [JSON.parse(text.slice(from - 1, to + 1)) as string, to + 1];
  } catch {
    refuseLine(line, (messages) => messages.badEscape);
  }
}

function readPair(line: Line): [string, Scalar] {
  const { text, start } = line;
  const quoted = readQuoted(line, 0);
  const keyEnd = quoted?.[1] ?? text.slice(0, /=|:(\s|$)|\s[#;]/.exec(text)?.index).trimEnd().length;
  const key = quoted?.[0] ?? text.slice(0, keyEnd);
  if (endsAt(line, keyEnd)) {
    // Anything but one word is more likely a line of some other format than a flag.
    if (!/^\w[\w.-]*$/.test(key)) refuseLine(line);
    return [key, { kind: "scalar", type: "absent", text: "", start: start + keyEnd, end: start + keyEnd }];
  }
  const sign = skip(text, keyEnd, SPACE);
  if (!keyEnd || (text[sign] !== "=" && text[sign] !== ":")) refuseLine(line);
  return [key, readValue(line, sign + 1)];
}

function readValue(line: Line, from: number): Scalar {
  const { text, start } = line;
  const at = skip(text, from, SPACE);
  const rest = text.slice(at);
  // `color = #fff` is a value, and `color = # none yet` is not.
  if (!rest || (at > from && /^[#;](\s|$)/.test(rest)))
    return { kind: "scalar", type: "plain", text: "", start: start + from, end: start + from };

  const [inner, end = at] = readQuoted(line, at) ?? [];
  if (inner !== undefined && endsAt(line, end)) {
    const type = rest.startsWith("e") ? "escaped" : "quoted";
    return { kind: "scalar", type, text: inner, start: start + at, end: start + end };
  }
  // A comma after the quote makes it the first item of a list.
  if (inner !== undefined && text[skip(text, end, SPACE)] !== ",")
    refuseLine(line, (messages) => messages.textAfterQuote);
  const plain = rest.slice(0, commentIn(rest, inner !== undefined)).trimEnd();
  return { kind: "scalar", type: "plain", text: plain, start: start + at, end: start + at + plain.length };
}

function commentIn(value: string, hasQuotedItems: boolean): number | undefined {
  for (const { 0: found, index } of value.matchAll(hasQuotedItems ? /"[^"]*"|'[^']*'|\s[#;]/g : /\s[#;]/g))
    if (/^\s/.test(found)) return index;
  return undefined;
}
