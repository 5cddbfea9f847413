/** In INI a deeper line may continue the value above it, so an edit can change what the lines after it mean. */
import type { Table } from "../document";
import type { Revision } from "../edit/editor";
import { indentAt, type Splice } from "../edit/splice";
import { isDeeper } from "./ini-lines";
import { lineStart } from "./lines";

/** Unindents each key that has become a part of a value, or has come to stand deeper than the key above it. */
export function unindentKeys({ before, after, move }: Revision): Splice[] {
  if (!/^[ \t]/m.test(before.text)) return [];
  const old = keyStarts(before.text, before.root);
  const kept = new Map(
    move(old).flatMap((start, index) => (start === undefined ? [] : [[start, index] as const])),
  );
  const now = new Set(keyStarts(after.text, after.root));
  const splices: Splice[] = [];
  let above: { start: number; indent: string } | undefined;
  for (const start of [...new Set([...now, ...kept.keys()])].sort((a, b) => a - b)) {
    let indent = indentAt(after.text, start);
    const index = kept.get(start);
    const isHeader = after.text[start] === "[";
    if (above && index !== undefined && isDeeper(indent, above.indent)) {
      const wasDeeper =
        kept.get(above.start) === index - 1 &&
        isDeeper(indent, indentAt(before.text, old[index - 1] as number));
      // A header that is still read as one may stay, unless the key above it is about to move.
      const mayStay = wasDeeper || (isHeader && splices.at(-1)?.end !== above.start);
      if (!now.has(start) || !mayStay)
        splices.push({ start: start - indent.length, end: start, text: (indent = above.indent) });
    }
    above = isHeader ? undefined : { start, indent };
  }
  return splices;
}

/** Where each header and each key begins, in order. Every line of a `key[] = item` list has a key. */
function keyStarts(text: string, root: Table): number[] {
  const offsetsIn = ({ entries }: Table): number[] =>
    entries.flatMap(({ start, value }) => {
      if (value.kind === "table" && value.layout === "section")
        return [start, value.start, ...offsetsIn(value)];
      const isAppended = value.kind === "list" && text.startsWith("[]", value.start);
      return [start, ...(isAppended ? value.items.map((item) => item.start) : [])];
    });
  const starts = offsetsIn(root).map((offset) => lineStart(text, offset) + indentAt(text, offset).length);
  return [...new Set(starts)].sort((a, b) => a - b);
}
