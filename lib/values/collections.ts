import { after, catching, mapInOrder, type Awaitable } from "../common/awaitable";
import { ArgclassError, failDefinition } from "../common/errors";
import { quote } from "../common/escape";
import { refusalOf, refuseExpecting, throwRefusal } from "../common/refusal";
import { itemType } from "./items";
import defer * as oneText from "./split-text";
import type { Constraints, RawValue, ValueContext, ValueType } from "./value-type";

export { itemType };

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
    parse: (text, context) => readRaw(type, oneText.splitText(type, text), context) as Awaitable<T>,
    format: (value) => oneText.joinText(type, formatItems(type, value)),
  };
  return type;
}

/** Whether each occurrence adds to the value, where for other types it replaces it. */
export const accumulates = (type: ValueType): boolean => type.kind === "list" || type.kind === "map";

export const isCollection = (type: ValueType): boolean => accumulates(type) || type.kind === "tuple";

export function formatItems(
  type: ValueType,
  value: unknown,
  format = (inner: ValueType, item: unknown) => inner.format(item),
): string[] {
  if (type.kind !== "map")
    return (value as unknown[]).map((item, index) => format(itemType(type, index), item));
  return Array.from(value as Map<string, unknown>, ([key, item]) => {
    if (!/^[^=]+$/.test(key))
      throw new ArgclassError(`The key ${quote(key)} cannot be written as key=value.`);
    return `${key}=${format(itemType(type), item)}`;
  });
}

/** Converts a whole value from text or from structured data. */
export function readRaw(type: ValueType, raw: RawValue, context?: ValueContext): unknown {
  if (typeof raw === "string") return type.parse(raw, context);
  if (!isCollection(type)) refuseExpecting((messages) => messages.aSingleValue);
  if (Array.isArray(raw) && type.kind !== "map") checkCount(type, raw.length);
  return readItems(type, raw, context);
}

/** Converts some items of a collection. Their number is not checked, as more may follow. */
export function readItems(type: ValueType, raw: Exclude<RawValue, string>, context?: ValueContext): unknown {
  const isTable = !Array.isArray(raw);
  if (isTable && type.kind !== "map") refuseExpecting((messages) => messages.aList);
  const items = (isTable ? [...raw] : raw) as RawValue[];
  const values = mapInOrder(items, (item, index) =>
    catching(
      () =>
        type.kind === "map"
          ? readPair(itemType(type), isTable ? (item as Pair) : splitPair(item), context)
          : readRaw(itemType(type, index), item, context),
      (error) => refuseItem(error, index, item),
    ),
  );
  return type.kind === "map" ? after(values, (pairs) => new Map(pairs as [string, unknown][])) : values;
}

export function checkCount(type: ValueType, count: number): void {
  const { min, max } = type.constraints;
  if (count < (min ?? 0) || count > (max ?? Infinity)) {
    refuseExpecting((messages) => messages.count(min?.toString(), max?.toString()));
  }
}

type Pair = [key: string, value: RawValue];

function splitPair(raw: RawValue): Pair {
  if (typeof raw !== "string" || raw.indexOf("=") < 1) refuseExpecting((messages) => messages.aPair);
  const equals = raw.indexOf("=");
  return [raw.slice(0, equals), raw.slice(equals + 1)];
}

function readPair(type: ValueType, [key, raw]: Pair, context: ValueContext | undefined): unknown {
  return after(readRaw(type, raw, context), (value) => [key, value]);
}

function refuseItem(error: unknown, index: number, raw: RawValue): never {
  const refusal = refusalOf(error);
  const text = refusal.item?.text ?? (typeof raw === "string" ? raw : undefined);
  throwRefusal({ ...refusal, item: { index, text } });
}
