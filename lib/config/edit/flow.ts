/** Writing and editing values in brackets: all of JSON, and the inline parts of TOML and YAML. */
import type { Container, Data, Node, ScalarData, Span } from "../document";
import { skip } from "../syntax/lines";
import type { Addition, Punctuation, Source } from "./editor";
import { membersOf } from "./members";
import { cut, indentAt, indentUnit, insert, type Splice } from "./splice";
import { partsOf } from "./values";

export interface FlowStyle extends Punctuation {
  /** A sticky pattern for one run of white space or one comment. */
  readonly gap: RegExp;
  /** A key, and what parts it from its value. */
  label(source: Source, key: string): string;
  /** `model` is the value that it replaces or follows, whose quotes it takes. */
  scalar(source: Source, scalar: ScalarData, model?: Node): string;
  /** Whether a new section is spread over lines. */
  readonly spreads?: boolean;
}

// eslint-disable-next-line no-control-regex
const UNSAFE = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff\ufffe\uffff\p{Cs}]/gu;
const NOT_ASCII = /[^ -~]/gu;

const unsafeIn = ({ isAsciiOnly }: Source): RegExp => (isAsciiOnly ? NOT_ASCII : UNSAFE);

export const needsEscapes = (source: Source, text: string): boolean => text.search(unsafeIn(source)) >= 0;

/** A string in double quotes, on one line. JSON writes a character past U+FFFF as a pair; the others as one. */
export function doubleQuoted(source: Source, text: string, astral: "pair" | "one"): string {
  const hex = (code: number | undefined, digits: number) => Number(code).toString(16).padStart(digits, "0");
  return JSON.stringify(text).replace(unsafeIn(source), (character) =>
    character.length > 1 && astral === "one"
      ? `\\U${hex(character.codePointAt(0), 8)}`
      : character.replace(/./gs, (unit) => `\\u${hex(unit.charCodeAt(0), 4)}`),
  );
}

/** A value on one line, or, given the `indent` of that line, spread out as far as the style does so. */
export function flowText(source: Source, style: FlowStyle, data: Data, indent?: string): string {
  if (data.kind === "scalar") return style.scalar(source, data);
  const [open, close] = data.kind === "list" ? ["[", "]"] : ["{", "}"];
  const isSpread = indent !== undefined && style.spreads && data.isSection;
  const inner = isSpread ? indent + indentUnit(source.text) : undefined;
  const members = partsOf(data).map((addition) => memberText(source, style, addition, inner));
  if (!members.length) return open + close;
  if (inner !== undefined) return `${open}\n${inner}${members.join(`,\n${inner}`)}\n${indent}${close}`;
  return data.kind === "list" ? `[${members.join(", ")}]` : `{ ${members.join(", ")} }`;
}

function memberText(
  source: Source,
  style: FlowStyle,
  addition: Addition,
  indent?: string,
  model?: Node,
): string {
  const { key, value } = addition;
  if (key !== undefined) return style.label(source, key) + flowText(source, style, value, indent);
  return value.kind === "scalar"
    ? style.scalar(source, value, model)
    : flowText(source, style, value, indent);
}

function commaAfter(text: string, { gap }: FlowStyle, { end }: Span): Span | undefined {
  let at = end;
  for (let next; (next = skip(text, at, gap)) > at;) at = next;
  return text[at] === "," ? { start: at, end: at + 1 } : undefined;
}

export function addToFlow(
  source: Source,
  style: FlowStyle,
  container: Container,
  additions: readonly Addition[],
): Splice[] {
  const { text } = source;
  const last = membersOf(text, container, style).at(-1);
  const inside = text.slice(container.start + 1, container.end - 1);
  const filled = inside.trimEnd();
  const closesBelow = inside.includes("\n", filled.length);
  if (!closesBelow && (last || !style.spreads)) {
    const members = additions
      .map((addition) => memberText(source, style, addition, undefined, last?.node))
      .join(", ");
    return [last ? insert(last.end, `, ${members}`, 0) : insert(container.start + 1, members)];
  }

  const outer = indentAt(text, container.start);
  const hasOwnLine = last && text.slice(container.start, last.start).includes("\n");
  const indent = hasOwnLine ? indentAt(text, last.start) : outer + indentUnit(text);
  const lines = additions
    .map((addition) => `\n${indent}${memberText(source, style, addition, indent, last?.node)}`)
    .join();
  const hasTrailingComma = last && commaAfter(text, style, last);
  // After any comment, which belongs to what stands before it.
  const end = container.start + 1 + filled.length;
  const at = closesBelow ? skip(text, end, /[ \t]*/y) : end;
  return [
    ...(last && !hasTrailingComma ? [insert(last.end, ",", 1)] : []),
    insert(at, lines + (hasTrailingComma ? "," : "") + (closesBelow ? "" : `\n${outer}`), 0),
  ];
}

export function removeFromFlow(
  { text }: Source,
  style: FlowStyle,
  container: Container,
  removed: ReadonlySet<Node>,
): Splice[] {
  const members = membersOf(text, container, style);
  const splices = members.flatMap((member) => {
    if (!removed.has(member.node)) return [];
    const comma = commaAfter(text, style, member);
    if (!comma) return cut(text, member);
    const isJoined = !text.slice(member.end, comma.start).trim();
    return isJoined ? cut(text, { ...member, end: comma.end }) : [cut(text, member), cut(text, comma)];
  });
  // What is now last must not gain a trailing comma, which strict JSON forbids.
  const [last, kept] = [members.at(-1), members.findLast(({ node }) => !removed.has(node))];
  const stray = last && kept && !commaAfter(text, style, last) && commaAfter(text, style, kept);
  return stray ? [...splices, { ...stray, text: "" }] : splices;
}
