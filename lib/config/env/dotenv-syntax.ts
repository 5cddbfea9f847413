/** The lines of a `.env` file. It has no standard, so values are read as the dotenv package reads them. */
import type { Reason } from "../messages";

export interface Definition {
  readonly name: string;
  /** Without its quotes, and with any `${NAME}` still in it. */
  readonly text: string;
  readonly quote: string | undefined;
  readonly start: number;
  /** Why the text cannot be trusted. Other programs share the file, so this matters only if the value is used. */
  readonly fault?: Reason;
  /** Why it may not mean what its writer thought. */
  readonly warning?: Reason | undefined;
}

/** A line that is no definition and no comment. */
export interface StrayLine {
  readonly text: string;
  readonly start: number;
  /** The definition on the line before it, which it may be meant to continue. */
  readonly after: Definition | undefined;
}

export function readDotenv(source: string): { definitions: Definition[]; strays: StrayLine[] } {
  const [definitions, strays]: [Definition[], StrayLine[]] = [[], []];
  let after: Definition | undefined;
  for (let start = 0, end; start < source.length; start = end + 1) {
    end = lineEnd(source, start);
    const line = source.slice(start, end);
    const [head, name] = /^\s*(?:export\s+)?([\w.-]+)(?:\s*=|:[ \t])\s*/.exec(line) ?? [];
    if (head && name) {
      const [value, last] = readValue(source, start + head.length, end);
      definitions.push((after = { name, start, ...value }));
      end = last;
    } else {
      if (!/^\s*($|#|;|\/\/)/.test(line)) strays.push({ text: line.trim(), start, after });
      after = undefined;
    }
  }
  return { definitions, strays };
}

function lineEnd(source: string, from: number): number {
  const end = source.indexOf("\n", from);
  return end < 0 ? source.length : end;
}

type Value = Omit<Definition, "name" | "start">;

/** The value at `from`, and the end of its last line. */
function readValue(source: string, from: number, end: number): [Value, number] {
  const rest = source.slice(from, end);
  const quote = /^["'`]/.exec(rest)?.[0];
  if (!quote) {
    const hash = rest.indexOf("#");
    const text = (hash < 0 ? rest : rest.slice(0, hash)).trim();
    const isCut = hash >= 0 && /\S/.test(source.charAt(from + hash - 1));
    const isCurly = /^[“”„‘]/.test(text) && /[“”’]$/.test(text);
    if (isCut) return [{ text, quote, warning: (messages) => messages.cutAtHash }, end];
    return [{ text, quote, warning: isCurly ? (messages) => messages.curlyQuotes : undefined }, end];
  }
  const close = closingQuote(source, from, quote);
  if (close === undefined) {
    const fault: Reason = (messages) =>
      rest.includes(quote, 1) ? messages.textAfterQuote : messages.notClosed(messages.aQuote);
    return [{ text: rest, quote, fault }, end];
  }
  const written = source.slice(from + 1, close).replaceAll("\r\n", "\n");
  const text = quote === '"' ? written.replaceAll("\\n", "\n").replaceAll("\\r", "\r") : written;
  const isWindowsPath = text !== written && /^(\w:|\\|\.\.?)\\/.test(written);
  return [
    { text, quote, warning: isWindowsPath ? (messages) => messages.lineEndInPath : undefined },
    lineEnd(source, close),
  ];
}

/** The last quote that ends a line's text, up to the first without a backslash. So `"C:\dir\"` is closed too. */
function closingQuote(source: string, open: number, quote: string): number | undefined {
  const endsLine = /[^\S\n]*(#|\n|$)/y;
  let close: number | undefined;
  for (let at = open; (at = source.indexOf(quote, at + 1)) > 0;) {
    endsLine.lastIndex = at + 1;
    if (endsLine.test(source)) close = at;
    if (source[at - 1] !== "\\") break;
  }
  return close;
}
