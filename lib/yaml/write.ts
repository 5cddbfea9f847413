/** A YAML scalar, in the style of the one that it replaces or stands beside. */
import type { Node } from "../config/document";
import type { Source } from "../config/edit/editor";
import { doubleQuoted, needsEscapes } from "../config/edit/flow";
import { faultOf } from "../config/messages";
import { readYaml } from "./read";

// Narrower than YAML allows, so that a reader of YAML 1.1 also takes it for text.
const PLAIN = /^(?!(null|true|false|yes|no|on|off|y|n)$)([a-z_/][\w./@-]*|\d+(?![boex])[a-z]\w*)$/i;
const FLOW_MARK = /[,[\]{}]/;
const TYPED_IN_1_1 =
  /^(yes|no|on|off|y|n|<<|=|[-+]?(\.?\d[\d_:.e+-]*|0[box][\da-f_]+)|\d{4}-\d\d?-\d\d?[t ].*)$/i;

/** Whether the library reads `written`, as the value of a key, as the string `text`. */
function readsAs(written: string, text: string): boolean {
  try {
    const value = readYaml(`k: ${written}\n`).entries[0]?.value;
    return value?.kind === "scalar" && value.type === "string" && value.text === text;
  } catch (error) {
    faultOf(error);
    return false;
  }
}

export function stringText(source: Source, text: string, model?: Node): string {
  const old = model?.kind === "scalar" && model.type === "string" ? model : undefined;
  const mark = old && source.text.charAt(old.start);
  const isOneLine = !needsEscapes(source, text);
  if (mark === "'" && isOneLine) return `'${text.replaceAll("'", "''")}'`;
  if (mark !== '"' && PLAIN.test(text)) return text;
  const staysPlain =
    old &&
    mark !== '"' &&
    isOneLine &&
    (TYPED_IN_1_1.test(old.text) || !TYPED_IN_1_1.test(text)) &&
    // These end a plain value in brackets, so only one that has them already is known to stand outside any.
    (FLOW_MARK.test(old.text) || !FLOW_MARK.test(text)) &&
    readsAs(text, text);
  return staysPlain ? text : doubleQuoted(source, text, "one");
}

/** The text for a `|` or `>` scalar: a block like the old one if that can hold it. The header's comment stays. */
export function blockScalarText(source: Source, node: Node, text: string): string | undefined {
  const [header = "", ...oldLines] = source.text.slice(node.start, node.end).split(/\r?\n/);
  const [, style, indicators = "", comment = ""] = /^([|>])([-+\d]*)(.*)/.exec(header) ?? [];
  if (!style) return undefined;

  const depth = oldLines.find((line) => line.trim())?.search(/[^ ]/) ?? 0;
  const chomping = !text.endsWith("\n") ? "-" : indicators.includes("+") ? "+" : "";
  const width =
    oldLines.length > 1 ? oldLines.reduce((most, { length }) => Math.max(most, length - depth), 0) : Infinity;
  const body = text.replace(/\n$/, "");
  const lines = (style === ">" ? folded(body, width) : body).split("\n");
  const block = `${style}${chomping}${comment}\n${lines.map((line) => line && " ".repeat(depth) + line).join("\n")}`;
  const fits =
    depth > 0 && !needsEscapes(source, text.replace(/[\n\t]/g, "")) && text.trim() && readsAs(block, text);
  return fits ? block : doubleQuoted(source, text, "one") + comment;
}

/** In a `>` block a line end reads as a space, and a blank line as a line end, except around indented lines. */
function folded(text: string, width: number): string {
  return text.replace(/^(\S.*\n)(?=\n*\S)/gm, "$1\n").replace(/^\S.*/gm, (line) => {
    const rows: string[] = [];
    for (const word of line.split(/(?<=\S) (?=\S)/)) {
      const row = rows.at(-1);
      if (row !== undefined && row.length + word.length < width) rows[rows.length - 1] = `${row} ${word}`;
      else rows.push(word);
    }
    return rows.join("\n");
  });
}
