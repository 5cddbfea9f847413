/** One line of an INI file, taken alone. */
import { quote } from "../../common/escape";
import type { Scalar, Span } from "../document";
import { checkDepth } from "../limits";
import type { Reason } from "../messages";
import { skip } from "./lines";

/** A line, without the white space around it. */
export interface Line {
  readonly text: string;
  /** Its offset in the file. */
  readonly start: number;
  readonly indent: string;
}

export const isDeeper = (indent: string, other: string): boolean =>
  indent !== other && indent.startsWith(other);

/** Why a line cannot be read. Whether that matters depends on its key, so it is returned and not thrown. */
export type Fault = Reason;

export const isFault = (result: unknown): result is Fault => typeof result === "function";

const notALine: Fault = (messages) => messages.expected(messages.aLine);

const SPACE = /\s*/y;

export const isComment = (text: string): boolean => text.startsWith("#") || text.startsWith(";");

function endsAt(text: string, at: number): boolean {
  const rest = text.slice(at).trimStart();
  return !rest || isComment(rest);
}

/** `[a.b]`, `[a b]` and `[a "b"]` are one section. `[[a]]` is accepted for those who know TOML. */
export function readHeader({ text, start }: Line): [keys: string[], span: Span] | Fault {
  const closer = text.startsWith("[[") ? "]]" : "]";
  const keys: string[] = [];
  let at = closer.length;
  while ((at = skip(text, at, /[\s.]*/y)) < text.length && text[at] !== "]") {
    const part = readQuoted(text, at) ?? readUntil(text, at, /[^\s.\]]*/y);
    if (isFault(part)) return part;
    checkDepth(keys.push(part[0]), start);
    at = part[1];
  }
  if (!text.startsWith(closer, at)) return (messages) => messages.notClosed(quote("["));
  if (!keys.length || !endsAt(text, at + closer.length)) return notALine;
  return [keys, { start, end: start + at + closer.length }];
}

function readUntil(text: string, at: number, pattern: RegExp): [string, number] {
  const end = skip(text, at, pattern);
  return [text.slice(at, end), end];
}

/** Quotes hold their text as it stands, so that Windows paths survive. Only `e"…"` has escapes, those of JSON. */
function readQuoted(text: string, at: number): [text: string, end: number] | Fault | undefined {
  const [opener, from] = readUntil(text, at, /e?"|'|/y);
  if (!opener) return undefined;
  const mark = opener.slice(-1);
  let to = from;
  while (to < text.length && text[to] !== mark) to += opener === 'e"' && text[to] === "\\" ? 2 : 1;
  if (to >= text.length) return (messages) => messages.notClosed(mark === '"' ? `'"'` : `"'"`);
  if (opener !== 'e"') return [text.slice(from, to), to + 1];
  try {
    return [JSON.parse(text.slice(from - 1, to + 1)) as string, to + 1];
  } catch {
    return (messages) => messages.badEscape;
  }
}

/** A key, with the offsets in its line of its end and of what follows its sign. A key alone has no sign. */
export interface Label {
  readonly key: string;
  readonly keyEnd: number;
  readonly afterSign?: number;
}

export function readLabel(text: string): Label | Fault {
  const quoted = readQuoted(text, 0);
  if (isFault(quoted)) return quoted;
  const keyEnd = quoted?.[1] ?? text.slice(0, /=|:(\s|$)|\s[#;]/.exec(text)?.index).trimEnd().length;
  const key = quoted?.[0] ?? text.slice(0, keyEnd);
  // Anything but one word is more likely a line of some other format than a flag.
  if (endsAt(text, keyEnd)) return /^\w[\w.-]*$/.test(key) ? { key, keyEnd } : notALine;
  const sign = skip(text, keyEnd, SPACE);
  return keyEnd && (text[sign] === "=" || text[sign] === ":")
    ? { key, keyEnd, afterSign: sign + 1 }
    : notALine;
}

export const plainAt = (text: string, start: number): Scalar => ({
  kind: "scalar",
  type: "plain",
  text,
  start,
  end: start + text.length,
});

/** The value that fills a line from the offset `from` in it. */
export function readValue({ text, start }: Line, from: number, isList: boolean): Scalar | Fault {
  const at = skip(text, from, SPACE);
  const rest = text.slice(at);
  // `color = #fff` is a value, and `color = # none yet` is not.
  if (!rest || (at > from && /^[#;](\s|$)/.test(rest))) return plainAt("", start + from);

  const quoted = readQuoted(text, at);
  if (isFault(quoted)) return quoted;
  if (quoted && endsAt(text, quoted[1])) {
    const type = rest.startsWith("e") ? "escaped" : "quoted";
    return { kind: "scalar", type, text: quoted[0], start: start + at, end: start + quoted[1] };
  }
  // A comma after the quote makes it the first item of a list.
  if (quoted && text[skip(text, quoted[1], SPACE)] !== ",") return (messages) => messages.textAfterQuote;
  return readPlain(rest, start + at, isList || !!quoted);
}

export const HEX_COLOUR = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})(?=,|\s*$|\s+[#;])/i;

/** A text up to its comment. In a list, quotes hold an item, and `#` may start one: `#f00, #0f0`. */
export function readPlain(text: string, start: number, isList: boolean): Scalar {
  const marks = isList ? /(?:^|,\s*)(?:"[^"]*"|'[^']*')|,\s+(#)(?=[^\s#])|\s[#;]/g : /\s[#;]/g;
  for (const { 0: mark, 1: hash, index } of text.matchAll(marks)) {
    if (/^\s/.test(mark)) return plainAt(text.slice(0, index).trimEnd(), start);
    if (hash && !text.startsWith("#") && !HEX_COLOUR.test(text.slice(index + mark.length - 1)))
      return { ...plainAt(text.slice(0, index + 1), start), warning: (messages) => messages.readAsComment };
  }
  return plainAt(text, start);
}
