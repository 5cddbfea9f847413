/** How a type lies on the command line, where a value may be spread over words and occurrences. */
import { after } from "../common/awaitable";
import { readItems, readRaw } from "./raw";
import { accumulates, itemType } from "./items";
import { splitText } from "./split-text";
import type { ValueContext, ValueType } from "./value-type";

export interface Arity {
  readonly min: number;
  readonly max: number;
}

/** The tuple whose members are separate words in each occurrence, if there is one. */
export function spreadTuple(type: ValueType): ValueType | undefined {
  if (type.constraints.separator !== undefined) return undefined;
  return type.kind === "tuple" ? type : type.kind === "list" ? listedTuple(itemType(type)) : undefined;
}

const listedTuple = (item: ValueType) => (item.kind === "tuple" ? spreadTuple(item) : undefined);

/** How many words one occurrence takes. */
export function arityOf(type: ValueType): Arity {
  const { min = 1, max = 1 } = spreadTuple(type)?.constraints ?? {};
  return { min: Math.max(1, Number(min)), max: Number(max) };
}

/** The value of one occurrence: for a list or map, the part to add. Only a spread tuple has an array of words. */
export function readOccurrence(
  type: ValueType,
  words: string | readonly string[],
  context: ValueContext,
): unknown {
  // `readRaw` would take one word too, but a good line should not have to load it.
  if (!accumulates(type))
    return typeof words === "string" ? type.parse(words, context) : readRaw(type, words, context);
  const isSeparated = typeof words === "string" && type.constraints.separator !== undefined;
  if (isSeparated) return readItems(type, splitText(type, words), context);
  if (type.kind === "map" || typeof words !== "string") return readItems(type, [words], context);
  // The usual list, with one word for each item, may get a million of them: it skips the work for many at once.
  return after(itemType(type).parse(words, context), listOfOne);
}

const listOfOne = (item: unknown): unknown[] => [item];

/** Adds an occurrence's part to the list or map so far. */
export function accumulate(total: unknown, part: unknown): void {
  if (Array.isArray(total)) for (const item of part as unknown[]) total.push(item);
  else for (const [key, item] of part as Map<string, unknown>) (total as Map<string, unknown>).set(key, item);
}
