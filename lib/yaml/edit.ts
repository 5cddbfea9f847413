import type { Container, Data, Node } from "../config/document";
import type { Addition, Editor, Source } from "../config/edit/editor";
import { addToFlow, flowText, removeFromFlow, type FlowStyle } from "../config/edit/flow";
import { membersOf } from "../config/edit/members";
import {
  cut,
  indentAt,
  indentUnit,
  insert,
  insertLines,
  overwrite,
  type Splice,
} from "../config/edit/splice";
import { partsOf } from "../config/edit/values";
import { lineStart, nextLine } from "../config/syntax/lines";
import { blockScalarText, stringText } from "./write";

/** Before the anchor, the tag and the `?` that a key or an item in brackets may have. */
function startOf(text: string, offset: number): number {
  const before = text.slice(Math.max(0, offset - 200), offset);
  return offset - (/(?<=^|[\s[{,])(([&!][^\s,[\]{}]*|\?)[ \t]+)+$/.exec(before)?.[0].length ?? 0);
}

const flow: FlowStyle = {
  commentStart: /^#/,
  startOf,
  gap: /\s+|#[^\r\n]*|/y,
  label: (source, key) => `${stringText(source, key)}: `,
  scalar: (source, { type, text }, model) => (type === "string" ? stringText(source, text, model) : text),
};

/** The members of a value that is written as a block. */
const blockMembers = (data: Data): readonly Addition[] => (data.isSection ? partsOf(data) : []);

const stepOf = ({ text }: Source): string => indentUnit(text).replaceAll("\t", "  ");

function blockLines(source: Source, additions: readonly Addition[], indent: string, model?: Node): string[] {
  return additions.flatMap(({ key, value }) => {
    const label = key === undefined ? "- " : flow.label(source, key);
    if (value.kind === "scalar") return indent + label + flow.scalar(source, value, model);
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
  const block = data.kind === "scalar" && data.type === "string" && blockScalarText(source, node, data.text);
  if (block) return [overwrite(node, block)];
  const inline = data.kind === "scalar" ? flow.scalar(source, data, node) : flowText(source, flow, data);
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
  const indent = container.start === container.end ? "" : indentTo(text, startOf(text, container.start));
  const depth = indent.length * 2 + Number(container.kind === "list");
  const lines = blockLines(
    source,
    additions,
    indent,
    container.kind === "list" ? container.items.at(-1) : undefined,
  );
  return [insertLines(text, nextLine(text, container.end), lines, depth)];
}

const removeFromBlock = (text: string, container: Container, removed: ReadonlySet<Node>): Splice[] =>
  membersOf(text, container, flow).flatMap((member) => (removed.has(member.node) ? cut(text, member) : []));

export const editor: Editor = {
  punctuation: flow,
  hasNull: true,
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
