/** The items of a list or the entries of a table, as text, each with the comments that belong to it. */
import type { Container, Node, Span } from "../document";
import { lineStart, nextLine, skip } from "../syntax/lines";
import type { Punctuation } from "./editor";
import { indentAt, overwrite, type Splice } from "./splice";

/** From an entry's key, or an item's dash or header, to the end of its value. */
export interface Member extends Span {
  readonly node: Node;
}

export function membersOf(text: string, container: Container, marks?: Punctuation): Member[] {
  const member = (node: Node, start: number): Member => ({
    node,
    start: marks?.startOf?.(text, start) ?? start,
    end: Math.max(node.end, node.kind === "scalar" ? 0 : (node.place?.last.end ?? 0)),
  });
  return container.kind === "list"
    ? container.items.map((node) => member(node, node.lead ? node.lead - 1 : node.start))
    : container.entries.flatMap(({ start, value, isInherited }) => (isInherited ? [] : member(value, start)));
}

export interface CommentedMember extends Member {
  /** The whole lines above it that are its own. */
  readonly above: Span;
  /** The comment at the end of its line, with the space before that. */
  readonly beside: Span;
}

const isSection = (node: Node): boolean => node.kind !== "scalar" && node.layout === "section";

export function commentedMembersOf(
  text: string,
  marks: Punctuation,
  container: Container,
): CommentedMember[] {
  const members = membersOf(text, container, marks);
  return members.map((member, index) => {
    const previous = members[index - 1];
    const line = lineStart(text, member.start);
    const before = previous?.end ?? (container.layout === "flow" ? container.start + 1 : undefined);
    const sharesLine = before !== undefined && before > line;
    // The first member may stand behind its container's key or dash, and the comment above is then theirs.
    const opensLine = !sharesLine && (!!previous || !text.slice(line, member.start).trim());
    const limit = previous && isSection(previous.node) && previous.end > line ? line : (before ?? 0);
    const top = opensLine ? topOfComments(text, marks, line, limit) : line;
    return {
      ...member,
      above: { start: top, end: line },
      ...besideOf(text, marks, member, sharesLine && !!previous),
    };
  });
}

/** Where the comment lines directly above `line` begin. Those that head the file belong to nothing in it. */
function topOfComments(text: string, { commentStart }: Punctuation, line: number, limit: number): number {
  let top = line;
  while (top > limit) {
    let start = lineStart(text, top - 1);
    if (commentStart.test("/*") && text.slice(start, top).trimEnd().endsWith("*/"))
      start = lineStart(text, Math.max(0, text.lastIndexOf("/*", top)));
    if (start < limit || !commentStart.test(text.slice(start, top).trimStart())) break;
    top = start;
  }
  return top || line;
}

const COMMENT_BEFORE_COMMA = /[ \t]*\/\*((?!\*\/).)*\*\/(?=[ \t]*,)|/y;
const ANY_COMMENT = /[ \t]*(\/\*((?!\*\/).)*\*\/|\/\*|[#;/][^\r\n]*|)/y;

/** The comment after a member and its comma. One before the comma counts as the member's text, and moves its `end`. */
function besideOf(text: string, { commentStart }: Punctuation, member: Span, isInRow: boolean) {
  const end = commentStart.test("/*") ? skip(text, member.end, COMMENT_BEFORE_COMMA) : member.end;
  const start = skip(text, end, /[ \t]*,|/y);
  const lineEnd = skip(text, start, ANY_COMMENT);
  const rest = text.slice(start, lineEnd).trim();
  // The comment on a row of items is about them all.
  const isOwn = !isInRow && commentStart.test(rest) && rest !== "/*" && endsLine(text, lineEnd);
  return { end, beside: { start, end: isOwn ? lineEnd : start } };
}

const endsLine = (text: string, at: number): boolean =>
  /^[\r\n]?$/.test(text.charAt(skip(text, at, /[ \t]*/y)));

const textOf = (text: string, { start, end }: Span): string => text.slice(start, end);

/** Puts each of `moved` where the member of the same index in `slots` stands. Commas and indentation stay. */
export function rearrange(
  text: string,
  slots: readonly CommentedMember[],
  moved: readonly CommentedMember[],
): Splice[] {
  // Blank lines that part some items from others go with the item below. Those between all sections stay.
  const leadOf = (member: CommentedMember): Span => {
    let { start } = member.above;
    const canMove =
      member !== slots[0] && !isSection(member.node) && !text.slice(member.above.end, member.start).trim();
    while (canMove && start && !text.slice(lineStart(text, start - 1), start).trim())
      start = lineStart(text, start - 1);
    return { ...member.above, start };
  };
  return slots.flatMap((slot, index) => {
    const member = moved[index] as CommentedMember;
    if (member === slot) return [];
    const comment = textOf(text, member.beside);
    const lead = textOf(text, leadOf(member));
    const mustBreak = comment && !endsLine(text, slot.beside.end);
    return [
      overwrite(leadOf(slot), index ? lead : lead.replace(/^\s*\n/, "")),
      overwrite(slot, textOf(text, member)),
      overwrite(slot.beside, mustBreak ? `${comment}\n${indentAt(text, member.start)} ` : comment),
    ].filter((splice) => splice.text || splice.end > splice.start);
  });
}

const COMMENTED_OUT = /^\s*(#|;|\/\/)\s*([-"'[{]|[\w.-]+ ?=|[\w.-]+: \S+\s*$)/m;

/**
 * Removes the comments that are only about members that will go, and would be taken for another's if they stayed.
 * A comment above several items stays, and so does an item that is commented out.
 */
export function removeComments(
  text: string,
  marks: Punctuation,
  container: Container,
  removed?: ReadonlySet<Node>,
): Splice[] {
  const members = commentedMembersOf(text, marks, container);
  const spans = members.flatMap(({ node, above, beside, end }, index): Span[] => {
    if (removed && !removed.has(node)) return [];
    const next = members[index + 1];
    const headsOthers =
      next && removed && !removed.has(next.node) && lineStart(text, next.start) <= nextLine(text, end);
    const staysAbove = headsOthers || COMMENTED_OUT.test(textOf(text, above));
    const inner = node.kind !== "scalar" && isSection(node) ? removeComments(text, marks, node) : [];
    const header = isSection(node) && node.end > node.start ? besideOf(text, marks, node, false).beside : [];
    return [staysAbove ? [] : above, beside, header, inner].flat();
  });
  return spans.filter(({ start, end }) => end > start).map((span) => overwrite(span, ""));
}
