import type { Awaitable } from "../common/awaitable";
import { failDefinition } from "../common/errors";
import { readRaw } from "./raw";
import { formatItems } from "./items";
import { joinText, splitText } from "./split-text";
import type { Constraints, ValueType } from "./value-type";

/** Many values: one for each occurrence, unless `separator` or `variadic` gives more. They replace the default. */
export function list<T>(
  item: ValueType<T>,
  constraints: {
    /** Splits each word: `--tag a,b`. */
    separator?: string;
    /** Takes words up to the next option: `--tag a b`. */
    variadic?: boolean;
    /** The fewest items, once any is given. */
    min?: number;
    max?: number;
  } = {},
): ValueType<T[]> {
  return collection("list", [item], constraints);
}

type ValuesOf<Types> = {
  -readonly [Index in keyof Types]: Types[Index] extends ValueType<infer T> ? T : never;
};

type OptionalAfter<Values, Count, Head extends unknown[] = []> = number extends Count
  ? Partial<Values>
  : Head["length"] extends Count
    ? Values extends unknown[]
      ? [...Head, ...Partial<Values>]
      : never
    : Values extends [infer First, ...infer Rest]
      ? OptionalAfter<Rest, Count, [...Head, First]>
      : Head;

/** A fixed row of values, each with its own type: `-c 1 2`. */
export function tuple<const Types extends readonly ValueType[], const Min extends number = Types["length"]>(
  items: Types,
  settings: {
    /** Takes the row as one word: `-c 1,2`. */
    separator?: string;
    /** How many are required; the rest are optional. */
    min?: Min;
  } = {},
): ValueType<OptionalAfter<ValuesOf<Types>, Min>> {
  return collection("tuple", items, { ...settings, min: settings.min ?? items.length, max: items.length });
}

/** `key=value` pairs, one for each occurrence: `-D debug=1`. */
export function map<T>(value: ValueType<T>): ValueType<Map<string, T>> {
  return { ...collection("map", [value], {}), hint: "key=value" };
}

function collection<T>(
  kind: "list" | "tuple" | "map",
  items: readonly ValueType[],
  constraints: Constraints,
) {
  if (constraints.separator === "") failDefinition([`t.${kind}: the separator must not be empty.`]);
  const type: ValueType<T> = {
    kind,
    hint: kind === "list" ? items[0]?.hint : undefined,
    items,
    constraints,
    parse: (text, context) => readRaw(type, splitText(type, text), context) as Awaitable<T>,
    format: (value) => joinText(type, formatItems(type, value)),
  };
  return type;
}
