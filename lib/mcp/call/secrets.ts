/**
 * Keeps secrets out of a result. Only whole values are masked: if parts were, a caller could have its guesses
 * echoed, and learn a secret one character at a time.
 */
import { inspect } from "node:util";
import { MASK } from "../../common/escape";
import { isObject, type Json } from "../../json/data";
import { maskValues } from "../../seam/index";

/** A shorter line or member of a secret is as likely to be a common word. */
const SHORTEST_PART = 8;

export interface Mask {
  text(text: string): string;
  data(data: Json): Json;
}

export function maskOf(secrets: Iterable<string>): Mask {
  const values = [...new Set(secrets)].flatMap((secret) => [
    secret,
    ...partsOf(secret).filter(({ length }) => length >= SHORTEST_PART),
  ]);
  const forms = [...new Set(values.flatMap(spellingsOf))];
  const text = (plain: string) => (forms.length ? maskValues(plain, forms) : plain);
  const data = (value: Json): Json => {
    if (typeof value === "string") return text(value);
    if (typeof value === "number") return values.includes(String(value)) ? MASK : value;
    if (Array.isArray(value)) return value.map(data);
    if (!isObject(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [text(key), data(inner)]));
  };
  // Most data holds no secret, and one look at the whole is much quicker than one at each string.
  const isClean = (all: string) => text(all) === all;
  return {
    text,
    data: (value) => (!forms.length || isClean(textsIn(value).join("\n")) ? value : data(value)),
  };
}

function textsIn(value: Json): string[] {
  if (Array.isArray(value)) return value.flatMap(textsIn);
  return isObject(value) ? Object.entries(value).flatMap(textsIn) : [String(value)];
}

/** The lines of a key, the strings in JSON credentials, and the password in a URL. */
function partsOf(secret: string): string[] {
  const strings: string[] = [];
  try {
    JSON.parse(secret, (_, value: unknown) => typeof value === "string" && strings.push(value));
  } catch {
    // It is no JSON.
  }
  const password = /^[\w+.-]+:\/\/[^:/]*:([^/]*)@/.exec(secret)?.[1] ?? "";
  return [secret, ...strings].flatMap((text) => text.split(/\r?\n/)).concat(password);
}

/** As `console.log` shows it inside an object, and as a URL or a header would carry it. */
function spellingsOf(value: string): string[] {
  const bytes = Buffer.from(value);
  const inspected = inspect(value, { breakLength: Infinity }).slice(1, -1);
  if (value.length < SHORTEST_PART) return [value, inspected];
  return [
    value,
    inspected,
    encodeURIComponent(bytes.toString()),
    bytes.toString("base64").replace(/=+$/, ""),
  ];
}
