import type { Container, Data, Node } from "../config/document";
import type { Addition, Editor, Source } from "../config/edit/editor";
import {
  additionsOf,
  addToFlow,
  doubleQuoted,
  flowText,
  removeFromFlow,
  type FlowStyle,
} from "../config/edit/flow";
import {
  cut,
  indentAt,
  indentUnit,
  insert,
  insertLines,
  overwrite,
  type Splice,
} from "../config/edit/splice";
import { lineStart, nextLine } from "../config/syntax/lines";

// Narrower than YAML allows, so that a reader of YAML 1.1 also takes it for text.
const PLAIN = /^(?!(null|true|false|yes|no|on|off|y|n)$)([a-z_/][\w./@-]*|\d+(?![boex])[a-z]\w*)$/i;

const stringText = (source: Source, text: string): string =>
  PLAIN.test(text) ? text : doubleQuoted(source, text, "one");

const flow: FlowStyle = {
  gap: /\s+|#[^\r\n]*|/y,
  label: (source, key) => `${stringText(source, key)}: `,
  scalar: (source, { type, text }) => (type === "string" ? stringText(source, text) : text),
};

/** The members of a value that is written as a block. */
const blockMembers = (data: Data): readonly Addition[] =>
  data.kind !== "scalar" && data.isSection ? additionsOf(data) : [];

const stepOf = ({ text }: Source): string => indentUnit(text).replaceAll("\t", "  ");

function blockLines(source: Source, additions: readonly Addition[], indent: string): string[] {
  return additions.flatMap(({ key, value }) => {
    const label = key === undefined ? "- " : flow.label(source, key);
    const members = blockMembers(value);
    if (!members.length) return indent + label + flowText(source, flow, value);
    if (key !== undefined)
      return [indent + label.trimEnd(), ...blockLines(source, members, indent + stepOf(source))];
    const [first = "", ...rest] = blockLines(source, members, `${indent}  `);
    return [indent + label + first.trimStart(), ...rest];
  });
}

const indentTo = (text: string, offset: number): string => " ".repeat(offset - lineStart(text, offset));

function replace(source: Source, node: Node, data: Data): Splice[] {
  const { text } = source;
  const { start, end, lead } = node;
  const inline = flowText(source, flow, data);
  if (lead === undefined) return [overwrite(node, inline)];
  if (start === end) return [fillEmpty(source, lead, data)];
  // A list may be indented no deeper than its key, and a value in brackets may not.
  const isBelow = node.kind !== "scalar" && node.layout === "block" && text.slice(lead, start).includes("\n");
  return isBelow ? [insert(lead, ` ${inline}`), cut(text, node)] : [overwrite(node, inline)];
}

/** After a key or dash with nothing behind it, such as a section whose keys are all commented out. */
function fillEmpty(source: Source, lead: number, data: Data): Splice {
  const { text } = source;
  const members = blockMembers(data);
  const outer = indentAt(text, lead);
  if (!members.length || text[lineStart(text, lead) + outer.length] === "-")
    return insert(lead, ` ${flowText(source, flow, data)}`);
  const indent = outer + stepOf(source);
  return insertLines(text, nextLine(text, lead), blockLines(source, members, indent), indent.length * 2);
}

function addToBlock(source: Source, container: Container, additions: readonly Addition[]): Splice[] {
  const { text } = source;
  // Only an empty file's table has no text.
  const indent = container.start === container.end ? "" : indentTo(text, container.start);
  const depth = indent.length * 2 + Number(container.kind === "list");
  return [insertLines(text, nextLine(text, container.end), blockLines(source, additions, indent), depth)];
}

function removeFromBlock(text: string, container: Container, removed: ReadonlySet<Node>): Splice[] {
  const members =
    container.kind === "table"
      ? container.entries
      : container.items.map((value) => ({ start: Number(value.lead) - 1, value }));
  return members.flatMap(({ start, value }) =>
    removed.has(value) ? cut(text, { start, end: value.end }) : [],
  );
}

export const editor: Editor = {
  replace,
  add: (source, container, additions) =>
    container.layout === "flow"
      ? addToFlow(source, flow, container, additions)
      : addToBlock(source, container, additions),
  remove: (source, container, children) =>
    container.layout === "flow"
      ? removeFromFlow(source, flow, container, children)
      : removeFromBlock(source.text, container, children),
};
