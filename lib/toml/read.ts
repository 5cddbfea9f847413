import type { AST } from "toml-eslint-parser";
import type { Node, Table } from "../config/document";
import { checkDepth, checkValueCount, libraryReason, needLibrary, refuseSyntax } from "../config/format";
import { refuseFile } from "../config/messages";
import { newOutline } from "../config/syntax/outline";
import { loadToml } from "./library";

export function readToml(text: string): Table {
  checkLimits(text);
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

/** The library's tree takes hundreds of bytes for each value, so what is past a limit must not reach it. */
function checkLimits(text: string): void {
  const marks = /"""|'''|["'#[\]{},=.\n]/g;
  let [depth, dots, count] = [0, 0, 0];
  for (let found; (found = marks.exec(text));) {
    const { 0: mark, index } = found;
    if (mark === "[" || mark === "{") checkDepth(++depth, index);
    else if (mark === "]" || mark === "}") depth--;
    else if (mark === ".") checkDepth(++dots, index);
    else if (/["'#]/.test(mark)) marks.lastIndex = endOf(text, mark, marks.lastIndex);
    if (/[,=\n]/.test(mark)) dots = 0;
    if (/[,=]/.test(mark) || (mark === "[" && depth === 1)) checkValueCount(++count, index);
  }
}

/** Where the string or comment that `opener` began ends. */
function endOf(text: string, opener: string, from: number): number {
  for (let at = from; at < text.length; at++) {
    if (text[at] === "\n" && opener.length === 1) return at;
    if (text[at] === "\\" && opener.startsWith('"')) at++;
    else if (
      opener !== "#" &&
      text.startsWith(opener, at) &&
      (opener.length === 1 || text[at + 3] !== text[at])
    )
      return at + opener.length;
  }
  return text.length;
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
