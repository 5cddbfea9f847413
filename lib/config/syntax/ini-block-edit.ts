/** Edits an INI list or map that has a line for each item: below its key, or as `key[] = item`. */
import { childrenOf, flatText, type Container, type Data, type Node } from "../document";
import type { Addition, Source } from "../edit/editor";
import { membersOf } from "../edit/members";
import { cut, indentAt, insertLines, overwrite, type Splice } from "../edit/splice";
import { partText, stringData } from "../edit/values";
import { quoted, signIn, valueText } from "./ini-write";
import { lineStart, nextLine, skip } from "./lines";

export function itemText(source: Source, { takesBare }: Node, data: Data, mark?: string): string {
  const text = flatText(data);
  return valueText(source, stringData(text), mark ?? (takesBare?.(text) === false ? '"' : undefined));
}

const repeatsKey = (text: string, block: Container): boolean => text.startsWith("[]", block.start);

/** The lines of new items, in the manner of the last one that is there. */
function linesOf(source: Source, block: Container, additions: readonly Addition[]): string[] {
  const { text } = source;
  const last = membersOf(text, block).at(-1);
  const before = last ? text.slice(lineStart(text, last.start), last.start) : undefined;
  const prefix = repeatsKey(text, block)
    ? (before ?? text.slice(lineStart(text, block.end), block.end))
    : indentAt(text, block.end) + (lineStart(text, block.end) > block.start ? "" : "  ");
  const sign = last && /^[^=]* =/.test(text.slice(last.start, last.end)) ? " = " : "=";
  return additions.map(({ key, value }) => {
    if (key === undefined) return prefix + itemText(source, block, value);
    const pair = stringData(key + sign + flatText(value));
    const isPlain = itemText(source, block, pair) === pair.text && !/^\s|\s$/.test(flatText(value));
    return prefix + (isPlain ? pair.text : quoted(source, partText({ key, value })));
  });
}

export const addToBlock = (source: Source, block: Container, additions: readonly Addition[]): Splice[] => [
  // Deeper than a key that is added at the same place.
  insertLines(source.text, nextLine(source.text, block.end), linesOf(source, block, additions)),
];

export function replaceBlock(source: Source, block: Container, data: Data): Splice {
  const { text } = source;
  const sign = signIn(text);
  if (data.kind !== "table" || !data.entries.length || repeatsKey(text, block))
    return overwrite(block, sign + valueText(source, data, undefined));
  return overwrite(block, [sign.trimEnd(), ...linesOf(source, block, data.entries)].join("\n"));
}

export function removeFromBlock(source: Source, block: Container, removed: ReadonlySet<Node>): Splice[] {
  const { text } = source;
  const cuts = membersOf(text, block).flatMap(({ node, start, end }) => {
    if (!removed.has(node)) return [];
    if (repeatsKey(text, block)) return cut(text, { start: lineStart(text, start), end });
    return cut(text, { start, end: skip(text, end, /[ \t]*,|/y) });
  });
  // An item that comes to stand first below its key must not read as a key there.
  const below = childrenOf(block).filter(({ start }) => start > nextLine(text, block.start) - 1);
  const first = below.find((node) => !removed.has(node));
  const isExposed =
    block.kind === "list" && first?.kind === "scalar" && first !== below[0] && first.type === "plain";
  return isExposed && block.takesBare?.(first.text) === false
    ? [...cuts, overwrite(first, quoted(source, first.text))]
    : cuts;
}
