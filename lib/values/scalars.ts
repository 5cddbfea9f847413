import type { Awaitable } from "../common/awaitable";
import { LIMITS } from "../common/issue";
import { refuse, refuseExpecting } from "./refusal";
import type { ValueContext, ValueType } from "./value-type";

/** The global `URL`, named so that these declarations need neither the DOM's types nor Node's. */
export type Url = typeof globalThis extends { URL: { prototype: infer Instance } } ? Instance : never;

/** Text, exactly as typed. Lengths count Unicode code points. */
export function string(
  constraints: { pattern?: RegExp; minLength?: number; maxLength?: number } = {},
): ValueType<string> {
  const { pattern, minLength, maxLength } = constraints;
  return {
    kind: "string",
    constraints,
    parse(text) {
      if (minLength !== undefined || maxLength !== undefined) {
        const { length } = Array.from(text);
        if (length < (minLength ?? 0) || length > (maxLength ?? Infinity)) {
          refuseExpecting((messages) => messages.length(minLength?.toString(), maxLength?.toString()));
        }
      }
      // Unlike `test`, `search` keeps no state in a pattern with the `g` flag.
      if (pattern && text.search(pattern) < 0)
        refuseExpecting((messages) => messages.pattern(String(pattern)));
      return text;
    },
    format: String,
  };
}

/** true/false, yes/no, on/off or 1/0, in any case. An option of this type is a flag. */
export function boolean(): ValueType<boolean> {
  return {
    kind: "boolean",
    constraints: {},
    parse: (text) =>
      /^(true|yes|on|1)$/i.test(text) ||
      (/^(false|no|off|0)$/i.test(text) ? false : refuseExpecting((messages) => messages.aBoolean)),
    format: String,
  };
}

// `localhost:3000` is a URL to the standard, with the scheme `localhost:`. Only telephone numbers really look so.
const HOST_AND_PORT = /^(?!tel:|sms:|fax:)[\w.-]+:\d{2,5}(\/|$)/i;

/** An absolute URL. */
export function url(): ValueType<Url> {
  return {
    kind: "url",
    hint: "url",
    constraints: {},
    parse: (text) =>
      URL.canParse(text) && !HOST_AND_PORT.test(text)
        ? new URL(text)
        : refuseExpecting((messages) => messages.aUrl),
    format: String,
  };
}

/** Any JSON value. To check its shape and get a type, use `t.schema`. */
export function json(): ValueType {
  return {
    kind: "json",
    hint: "json",
    constraints: {},
    parse(text) {
      let value: unknown;
      try {
        value = JSON.parse(text);
      } catch {
        refuseExpecting((messages) => messages.json);
      }
      checkJson(value, 0);
      if (/\d{16}/.test(text) && text.match(JSON_LITERAL)?.some(losesDigits))
        refuse((messages) => messages.inexact);
      return value;
    },
    format: (value) => JSON.stringify(value),
  };
}

const JSON_LITERAL = /"[^"\\]*(?:\\.[^"\\]*)*"|[-\d][-+.\deE]*/g;

/** Whether a whole number would be neither held exactly nor written back as it is. */
const losesDigits = (literal: string): boolean =>
  /^-?\d+$/.test(literal) &&
  String(Number(literal)) !== literal &&
  BigInt(Number(literal)) !== BigInt(literal);

function checkJson(value: unknown, depth: number): void {
  if (value === Infinity || value === -Infinity) refuse((messages) => messages.inexact);
  if (typeof value !== "object" || !value) return;
  if (depth >= LIMITS.nesting) refuse((messages) => messages.tooDeep(LIMITS.nesting), "limit");
  for (const child of Object.values(value)) checkJson(child, depth + 1);
}

/** A type of your own. `parse` throws to refuse, and the error's message tells the user why. */
export function custom<T>(definition: {
  parse: (text: string, context?: ValueContext) => Awaitable<T>;
  /** Defaults to `String`. */
  format?: (value: NoInfer<T>) => string;
  /** What help calls a value. */
  hint?: string;
}): ValueType<T> {
  const { parse, format = String, hint } = definition;
  return { kind: "custom", hint, constraints: {}, parse, format };
}
