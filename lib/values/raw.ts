/** Converting a value that comes in parts: the items of a list, the members of a tuple, the pairs of a map. */
import { after, catching, mapInOrder } from "../common/awaitable";
import { refusalOf, refuseExpecting, throwRefusal } from "../common/refusal";
import { isCollection, itemType } from "./items";
import type { RawValue, ValueContext, ValueType } from "./value-type";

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
