import type { Scalar as YamlScalar } from "yaml";
import type { Scalar, ScalarType } from "../config/document";
import type { Reason } from "../config/messages";
import { nextLine } from "../config/syntax/lines";

export function scalarOf(text: string, source: YamlScalar.Parsed, lead: number | undefined): Scalar {
  const [start] = source.range;
  const end = endOfScalar(text, source);
  const scalar: Scalar = { kind: "scalar", type: typeOf(source), text: source.source, start, end, lead };
  const warning = start === end && lead !== undefined && lostValue(text, source, lead);
  return warning ? { ...scalar, warning } : scalar;
}

/** A password such as `&abc` or `#abc` leaves its key empty. */
function lostValue(text: string, { anchor }: YamlScalar.Parsed, lead: number): Reason | false {
  if (anchor) return (messages) => messages.anchorAlone;
  return (
    /^[ \t]+#\S+\s*$/.test(text.slice(lead, nextLine(text, lead))) && ((messages) => messages.readAsComment)
  );
}

/** YAML 1.2's core schema: each tag, with the texts that have it. */
const CORE_SCHEMA: readonly [tag: string, type: ScalarType, form: RegExp][] = [
  ["null", "null", /^(|~|null|Null|NULL)$/],
  ["bool", "boolean", /^(true|True|TRUE|false|False|FALSE)$/],
  ["int", "number", /^([-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/],
  ["float", "number", /^([-+]?((\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?|\.(inf|Inf|INF))|\.(nan|NaN|NAN))$/],
];

/** A tag holds for a quoted text too. A text that does not fit its tag is a string. */
function typeOf({ type, tag, source }: YamlScalar.Parsed): ScalarType {
  if (!tag && type !== "PLAIN") return "string";
  const found = CORE_SCHEMA.find(([name, , form]) => (!tag || tag.endsWith(`:${name}`)) && form.test(source));
  return found?.[1] ?? "string";
}

/** A block scalar's range takes in the line end after it, and empty lines that it keeps only with `+`. Spaces may be text. */
function endOfScalar(text: string, { type, range: [start, end] }: YamlScalar.Parsed): number {
  if (type !== "BLOCK_LITERAL" && type !== "BLOCK_FOLDED") return end;
  const whole = text.slice(start, end);
  return start + (/^.\d?\+/.test(whole) ? whole.replace(/\r?\n$/, "") : whole.replace(/[\r\n]+$/, "")).length;
}
