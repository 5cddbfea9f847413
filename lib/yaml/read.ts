import type { Alias, ParsedNode, YAMLMap } from "yaml";
import { LIMITS } from "../common/issue";
import { childrenOf, isNull, type Entry, type Node, type Table } from "../config/document";
import { refuseSyntax } from "../config/format";
import { checkDepth, checkMemory, checkValueCount } from "../config/limits";
import { refuseFile, type Reason } from "../config/messages";
import { nextLine } from "../config/syntax/lines";
import { library, parseYaml } from "./parse";
import { scalarOf } from "./scalar";

/** How much has been read, with every alias counted as what it stands for. */
interface Extent {
  values: number;
  /** The characters that aliases add. */
  added: number;
  depth: number;
}

interface Reader extends Extent {
  readonly yaml: ReturnType<typeof library>;
  readonly text: string;
  readonly anchors: Map<string, Extent & { node: Node }>;
}

const BYTES_PER_COPY = 100;

const CORE_TAG = /^tag:yaml\.org,2002:(str|int|float|bool|null|map|seq|timestamp)$|^!$/;

export function readYaml(text: string): Table {
  const contents = parseYaml(text);
  const reader: Reader = { yaml: library(), text, anchors: new Map(), values: 0, added: 0, depth: 0 };
  const root = contents && nodeOf(reader, contents, 1, undefined);
  // Fields get a copy of what an alias stands for.
  if (reader.added) checkMemory("", reader.values * BYTES_PER_COPY + reader.added * 4);
  if (root?.kind === "table") return root;
  if (root && root.end > root.start)
    refuseNode(reader, root.start, (messages) => messages.expected(messages.aTable));
  return { kind: "table", layout: "block", entries: [], start: text.length, end: text.length };
}

function refuseNode({ text }: Reader, offset: number, reason: Reason): never {
  refuseSyntax("YAML", text, offset, reason);
}

function nodeOf(reader: Reader, source: ParsedNode, depth: number, lead: number | undefined): Node {
  if (reader.yaml.isAlias(source)) return aliasOf(reader, source, depth, lead);
  const { anchor, tag, range } = source;
  if (tag && !CORE_TAG.test(tag)) refuseNode(reader, lead ?? range[0], (messages) => messages.unknownTag);
  checkValueCount(++reader.values, range[0]);
  if (!anchor) return contentOf(reader, source, depth, lead);

  // Unknown until it is complete, so that it cannot contain itself.
  reader.anchors.delete(anchor);
  const { values, added, depth: deepest } = reader;
  reader.depth = depth - 1;
  const node = contentOf(reader, source, depth, lead);
  reader.anchors.set(anchor, {
    node,
    values: reader.values - values + 1,
    added: reader.added - added + node.end - node.start,
    depth: reader.depth - depth + 1,
  });
  reader.depth = Math.max(reader.depth, deepest);
  return node;
}

/** Shares the anchor's children, so an explosion is counted and never built. */
function aliasOf(reader: Reader, alias: Alias.Parsed, depth: number, lead: number | undefined): Node {
  const [start, end] = alias.range;
  const target =
    reader.anchors.get(alias.source) ?? refuseNode(reader, start, (messages) => messages.unknownAlias);
  checkValueCount((reader.values += target.values), start);
  checkDepth((reader.depth = Math.max(reader.depth, depth - 1 + target.depth)), start);
  if (reader.text.length + (reader.added += target.added) > LIMITS.fileBytes)
    refuseFile((messages) => messages.aliasesTooLarge(LIMITS.fileBytes / 2 ** 20), start, "limit");
  const { node } = target;
  freeze(node);
  const span = { start, end, lead, anchor: node, isFrozen: false };
  return node.kind === "scalar" ? { ...node, ...span } : { ...node, ...span, layout: "implied" };
}

function freeze(node: Node): void {
  if (node.isFrozen) return;
  node.isFrozen = true;
  childrenOf(node).forEach(freeze);
}

function contentOf(
  reader: Reader,
  source: Exclude<ParsedNode, Alias>,
  depth: number,
  lead: number | undefined,
): Node {
  const { text, yaml } = reader;
  const [start, end] = source.range;
  if (yaml.isScalar(source)) return scalarOf(text, source, lead);
  checkDepth((reader.depth = Math.max(reader.depth, depth)), start);
  const layout = source.flow ? "flow" : "block";
  // The range of a block takes in the comments after it.
  const endAfter = (last: Node | undefined) => (source.flow || !last ? end : last.end);
  if (yaml.isSeq(source)) {
    const items: Node[] = [];
    for (const item of source.items) {
      const dash = source.flow ? undefined : afterIndicator(text, items.at(-1)?.end ?? start);
      items.push(nodeOf(reader, item, depth + 1, dash));
    }
    return { kind: "list", layout, items, start, end: endAfter(items.at(-1)), lead };
  }
  const own = source.items.map((pair) => entryOf(reader, pair, depth));
  const entries = withMerges(reader, own, source);
  return { kind: "table", layout, entries, start, end: endAfter(own.at(-1)?.value), lead };
}

/** The end of the `-` or `:` that comes next. A comment on the way may hold either. */
function afterIndicator(text: string, from: number): number {
  let at = from;
  while (at < text.length && text[at] !== "-" && text[at] !== ":")
    at = text[at] === "#" ? nextLine(text, at) : at + 1;
  return at + 1;
}

function entryOf(reader: Reader, pair: YAMLMap.Parsed["items"][number], depth: number): Entry {
  const key = nodeOf(reader, pair.key, depth + 1, undefined);
  const { start, end } = key;
  if (key.kind !== "scalar") refuseNode(reader, start, (messages) => messages.expected(messages.aKey));
  const value: Node = pair.value
    ? nodeOf(reader, pair.value, depth + 1, afterIndicator(reader.text, end))
    : { kind: "scalar", type: "null", text: "", start: end, end, isFrozen: true };
  return { key: key.text, start, value };
}

/** Weakest first: the later sources of `<<`, the earlier ones, and then the table's own keys. */
function withMerges(reader: Reader, own: Entry[], { range }: YAMLMap.Parsed): Entry[] {
  const isMerge = ({ key, start }: Entry) => key === "<<" && reader.text[start] === "<";
  if (!own.some(isMerge)) return own;
  const sources = own.filter(isMerge).flatMap(({ value }) => (value.kind === "list" ? value.items : [value]));
  const entries = own.filter((entry) => !isMerge(entry));
  const taken = new Set(entries.map(({ key }) => key));
  const inherited = sources.flatMap((source) => {
    if (isNull(source)) return [];
    if (source.kind !== "table")
      refuseNode(reader, range[0], (messages) => messages.expected(messages.aTable));
    return source.entries.filter(({ key }) => !taken.has(key) && taken.add(key));
  });
  return [...inherited.map((entry) => ({ ...entry, isInherited: true })), ...entries];
}
