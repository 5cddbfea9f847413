import type { Awaitable } from "../common/awaitable";
import { refuseExpecting } from "../common/refusal";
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

/** An absolute URL. */
export function url(): ValueType<Url> {
  return {
    kind: "url",
    hint: "url",
    constraints: {},
    parse: (text) => urlIn(text) ?? refuseExpecting((messages) => messages.aUrl),
    format: String,
  };
}

function urlIn(text: string): Url | undefined {
  // `localhost:3000` is a URL to the standard, with the scheme `localhost:`. Only telephone numbers really look so.
  if (/^(?!tel:|sms:|fax:)[\w.-]+:\d{2,5}(\/|$)/i.test(text)) return undefined;
  // Not `URL.canParse`: once optimised, on Node 20 and 22, it refuses letters such as `ü`.
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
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
