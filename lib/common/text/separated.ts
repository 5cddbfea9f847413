/**
 * Items in one text. An item that would be cut or trimmed is written in double quotes, with its own quotes doubled,
 * as in CSV. Quotes that are not needed are part of the item, so ordinary text is never altered.
 */

/** `spaced` ignores the spaces around an item, and `loose` also takes off any single or double quotes. */
export type ListStyle = "exact" | "spaced" | "loose";

const wouldBeCut = (item: string, separator: string): boolean =>
  item === "" || item.startsWith('"') || (item + separator).indexOf(separator) < item.length;

const mayNeedQuotes = (item: string, separator: string): boolean =>
  wouldBeCut(item, separator) || /^[\s[{]|\s$/.test(item);

export function isJsonCollection(text: string): boolean {
  try {
    return /^\s*[[{]/.test(text) && !!JSON.parse(text);
  } catch {
    return false;
  }
}

/** Whether a text is a list as YAML or Python would write it: `[a, b]`. `[a-z]` and `[::1]` are items. */
export function isFlatList(text: string, separator: string): boolean {
  const inner = /^\[([^\]]*)\]$/.exec(text.trim())?.[1];
  if (inner === undefined) return false;
  return /^\s*($|["'])/.test(inner) || (/[,\s]/.test(separator) && inner.includes(separator));
}

/** In the `exact` style, the text is for a reader that keeps spaces and brackets. */
export function joinItems(items: readonly string[], separator: string, style: ListStyle = "spaced"): string {
  const join = (needsQuotes: (item: string) => boolean) =>
    items.map((item) => (needsQuotes(item) ? `"${item.replaceAll('"', '""')}"` : item)).join(separator);
  const text = join((item) => wouldBeCut(item, separator) || (style !== "exact" && item !== item.trim()));
  const isBracketed = style !== "exact" && (isJsonCollection(text) || isFlatList(text, separator));
  return isBracketed ? join((item) => mayNeedQuotes(item, separator)) : text;
}

export function splitItems(text: string, separator: string, style: ListStyle = "exact"): string[] {
  const between = (start: number, end: number) =>
    style === "exact" ? text.slice(start, end) : text.slice(start, end).trim();
  const endOfItem = (from: number) => (text.indexOf(separator, from) + 1 || text.length + 1) - 1;
  const items: string[] = [];
  for (let start = 0, end; text && start <= text.length; start = end + separator.length) {
    let item = between(start, (end = endOfItem(start)));
    const mark = item.charAt(0);
    if (mark === '"' || (mark === "'" && style === "loose")) {
      const open = text.indexOf(mark, start);
      const close = endOfQuoted(text, open, mark);
      const inner = text.slice(open + 1, close && close - 1).replaceAll(mark + mark, mark);
      const isWhole = close && !between(close, endOfItem(close));
      if (isWhole && (style === "loose" || mayNeedQuotes(inner, separator)))
        [item, end] = [inner, endOfItem(close)];
      else if (style === "loose") item = item.replace(/^(.)(.*)\1$/, "$2");
    }
    items.push(item);
  }
  return items;
}

/** The index after the quote that closes the one at `open`, or 0 if none does. */
function endOfQuoted(text: string, open: number, mark: string): number {
  let end = text.indexOf(mark, open + 1) + 1;
  while (end && text[end] === mark) end = text.indexOf(mark, end + 1) + 1;
  return end;
}
