import type { AST } from "toml-eslint-parser";
import type { Node, Table } from "../config/document";
import { libraryReason, needLibrary, refuseSyntax } from "../config/format";
import { checkDepth } from "../config/limits";
import { faultOf, refuseFile } from "../config/messages";
import { lineStart } from "../config/syntax/lines";
import { newOutline } from "../config/syntax/outline";
import { loadToml } from "./library";
import { measure } from "./measure";

export function readToml(text: string): Table {
  const tooDeepAt = measure(text);
  if (tooDeepAt !== undefined) refuseDepth(text, tooDeepAt);
  const outline = newOutline();
  const put = ({ key, value, range }: AST.TOMLKeyValue, depth: number) =>
    outline.put(keysOf(key), range[0], nodeOf(text, value, depth + key.keys.length));
  for (const item of parse(text).body[0].body) {
    if (item.type === "TOMLKeyValue") {
      put(item, 1);
      continue;
    }
    const end = text.indexOf("]", item.key.range[1]) + (item.kind === "array" ? 2 : 1);
    outline.open(keysOf(item.key), { start: item.range[0], end }, item.kind === "array" ? "element" : "once");
    for (const pair of item.body) put(pair, item.resolvedKey.length + 1);
  }
  return outline.root;
}

function parse(text: string): AST.TOMLProgram {
  const { parseTOML, ParseError } = needLibrary(loadToml(), "TOML", "toml-eslint-parser");
  try {
    return parseTOML(text, { tomlVersion: "1.1" });
  } catch (error) {
    // The library passes each character of a token as an argument, which overflows the stack.
    if (error instanceof RangeError) refuseFile((messages) => messages.textTooLong, undefined, "limit");
    if (!(error instanceof ParseError)) throw error;
    const { index, message } = error;
    const isBareText =
      /^Unexpected/.test(message) && /=[ \t]*\w*$/.test(text.slice(Math.max(0, index - 80), index));
    refuseSyntax("TOML", text, index, (messages) => {
      if (message.includes("escape sequence")) return messages.badEscape;
      return isBareText ? messages.expected(messages.aValue) : libraryReason(message)(messages);
    });
  }
}

/** Brackets that were left open add up too, and then the mistake on an earlier line is the one to report. */
function refuseDepth(text: string, offset: number): void {
  const linesBefore = text.slice(0, lineStart(text, offset));
  try {
    parse(linesBefore);
  } catch (error) {
    if (Number(faultOf(error).offset) < linesBefore.trimEnd().length - 1) throw error;
  }
  checkDepth(Infinity, offset);
}

const keysOf = ({ keys }: AST.TOMLKey): string[] =>
  keys.map((key) => (key.type === "TOMLBare" ? key.name : key.value));

function nodeOf(text: string, node: AST.TOMLContentNode, depth: number): Node {
  const [start, end] = node.range;
  if (node.type === "TOMLValue") {
    if (node.kind === "string") return { kind: "scalar", type: "string", text: node.value, start, end };
    const type = node.kind === "boolean" ? "boolean" : "number" in node ? "number" : "string";
    return { kind: "scalar", type, text: text.slice(start, end).replaceAll("_", ""), start, end };
  }
  checkDepth(depth, start);
  if (node.type === "TOMLArray") {
    const items = node.elements.map((item) => nodeOf(text, item, depth + 1));
    return { kind: "list", layout: "flow", items, start, end };
  }
  const inline = newOutline();
  for (const { key, value, range } of node.body)
    inline.put(keysOf(key), range[0], nodeOf(text, value, depth + key.keys.length));
  const { entries } = inline.root;
  // The keys of `{ a.x = 1, b = 2, a.y = 3 }` are not in one place, so only their values can be edited.
  const isDotted = node.body.some(({ key }) => key.keys.length > 1);
  const table: Table = { kind: "table", layout: "flow", entries, start, end };
  return isDotted ? implied(table) : table;
}

function implied(table: Table): Table {
  const entries = table.entries.map((entry) => {
    const { value } = entry;
    return value.kind === "table" && value.layout === "section" ? { ...entry, value: implied(value) } : entry;
  });
  return { ...table, layout: "implied", entries };
}
