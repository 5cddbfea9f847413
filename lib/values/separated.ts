/**
 * Items in one text. An item that the separator would cut is written in double quotes, with its own quotes
 * doubled, as in CSV. Quotes that are not needed are part of the item, so ordinary text is never altered.
 */

function needsQuotes(item: string, separator: string): boolean {
  return item === "" || item.startsWith('"') || (item + separator).indexOf(separator) < item.length;
}

export function joinItems(items: readonly string[], separator: string): string {
  return items
    .map((item) => (needsQuotes(item, separator) ? `"${item.replaceAll('"', '""')}"` : item))
    .join(separator);
}

export function splitItems(text: string, separator: string): string[] {
  if (!text.includes('"')) return text ? text.split(separator) : [];
  const items: string[] = [];
  for (let start = 0, end; start <= text.length; start = end + separator.length) {
    end = endOfQuoted(text, start);
    const quoted = end > start && (end === text.length || text.startsWith(separator, end));
    const inner = text.slice(start + 1, Math.max(start, end - 1)).replaceAll('""', '"');
    if (quoted && needsQuotes(inner, separator)) {
      items.push(inner);
    } else {
      end = text.indexOf(separator, start);
      if (end < 0) end = text.length;
      items.push(text.slice(start, end));
    }
  }
  return items;
}

/** The index after the quote that closes the one at `start`, or 0 if there is no such pair. */
function endOfQuoted(text: string, start: number): number {
  if (text[start] !== '"') return 0;
  let end = text.indexOf('"', start + 1) + 1;
  while (end && text[end] === '"') end = text.indexOf('"', end + 1) + 1;
  return end;
}
