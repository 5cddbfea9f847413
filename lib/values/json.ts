import { LIMITS } from "../common/issue";
import { refuse, refuseExpecting } from "../common/refusal";
import { wholeNumberIn } from "./numerals";
import type { ValueType } from "./value-type";

/** Any JSON value. To check its shape and get a type, use `t.schema`. */
export function json(): ValueType {
  return {
    kind: "json",
    hint: "json",
    constraints: {},
    parse(text) {
      // First, so that a number which a config file spells in its own way gets this reason too.
      if (/[\da-f]{14}/i.test(text) && text.match(/"[^"\\]*(?:\\.[^"\\]*)*"|[-+.\w]+/g)?.some(losesDigits))
        refuse((messages) => messages.inexact);
      let value: unknown;
      try {
        value = JSON.parse(text);
      } catch {
        refuseExpecting((messages) => messages.json);
      }
      checkJson(value, 0);
      return value;
    },
    format: (value) => JSON.stringify(value),
  };
}

/** Whether a text is a whole number that would be neither held exactly nor written back as it is. */
export function losesDigits(text: string): boolean {
  const whole = wholeNumberIn(text);
  if (whole === undefined) return false;
  const held = Number(whole);
  return String(held) !== String(whole) && (!Number.isFinite(held) || BigInt(held) !== whole);
}

function checkJson(value: unknown, depth: number): void {
  if (value === Infinity || value === -Infinity) refuse((messages) => messages.inexact);
  if (typeof value !== "object" || !value) return;
  if (depth >= LIMITS.nesting) refuse((messages) => messages.tooDeep(LIMITS.nesting), "limit");
  for (const child of Object.values(value)) checkJson(child, depth + 1);
}
