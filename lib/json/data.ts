/** What `run` returns, as JSON's kinds of value. */
import { messageOf } from "../common/errors";
import type { Output } from "../index";

export type Json = null | boolean | number | string | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json;
}

/** A number is an exit code, and `exit()` gives an error. */
export const isData = (result: unknown): boolean =>
  result !== undefined && typeof result !== "number" && !(result instanceof Error);

/** The exit code in a result, if it is one. An error means the same whether it is returned or thrown. */
export function exitCodeIn(result: unknown): number | undefined {
  if (result instanceof Error) throw result;
  return typeof result === "number" ? result : undefined;
}

/** What to say of anything that a command has thrown. */
export function thrownText(error: unknown): string {
  try {
    return messageOf(error) || String(error);
  } catch {
    // An object with no prototype has no text.
    return typeof error;
  }
}

export const isStream = (result: unknown): result is AsyncIterable<unknown> =>
  Symbol.asyncIterator in Object(result);

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Throws if the value holds itself. */
export const toJson = (value: unknown): Json =>
  (JSON.parse(JSON.stringify([value], (_, inner: unknown) => jsonStandIn(inner))) as [Json])[0];

/** Stands in for the values that `JSON.stringify` would refuse, or would write as `{}` or `null`. */
function jsonStandIn(value: unknown): unknown {
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
  if (typeof value === "bigint" || value instanceof RegExp) return String(value);
  if (value instanceof Error) return value.message;
  if (value instanceof Map) return Object.fromEntries(value as Map<string, unknown>);
  return isObject(value) && Symbol.iterator in value ? Array.from(value as Iterable<unknown>) : value;
}

/** JSON that is inert in a terminal too: `JSON.stringify` escapes only the controls of ASCII. */
export const jsonText = (value: unknown, indent?: number): string =>
  JSON.stringify(value, undefined, indent).replace(
    /[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** After this many items that needed no waiting, signals and messages get their turn. */
const ITEMS_PER_TURN = 256;

/** Hands on each item. A generator may end with an exit code, as `run` does, and that is returned. */
export async function eachItem(items: AsyncIterable<unknown>, use: (item: unknown) => unknown) {
  let ending: unknown;
  async function* relay() {
    ending = yield* items;
  }
  let count = 0;
  for await (const item of relay()) {
    await use(item);
    if (++count % ITEMS_PER_TURN === 0) await new Promise(setImmediate);
  }
  return exitCodeIn(ending);
}

/** Writes, and waits for a slow reader. */
export async function send(output: Output, text: string): Promise<void> {
  if (output.write(text) === false && "once" in output)
    await new Promise((drained) => (output as NodeJS.WriteStream).once("drain", drained));
}
