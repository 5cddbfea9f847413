/** Whether what a file says already means a value. */
import { isPromise } from "../../common/awaitable";
import { orUndefined } from "../../common/or-undefined";
import { sameValue } from "../../common/same-value";
import type { RawValue, ValueType } from "../../index";
import { readRaw } from "../../seam/index";
import type { Data, Entry } from "../document";
import { effectiveEntries, rawOf, rawOfEntries } from "../read/raw";
import type { FileContext } from "./data";

/** A field, or a part of one, and what the file should say for it. */
export interface Goal {
  /** The field's key, for messages. */
  readonly name: string;
  readonly type: ValueType;
  readonly data: Data;
}

/** What a type makes of a raw value. For one that would need waiting for, the raw value stands in. */
export function load(type: ValueType, raw: RawValue, file: FileContext): unknown {
  const value = readRaw(type, raw, file);
  if (!isPromise(value)) return value;
  value.then(undefined, () => undefined);
  return raw;
}

function readsAs(file: FileContext, type: ValueType, raw: RawValue, data: Data): boolean {
  const goal = rawOf(type, data);
  return (
    sameValue(raw, goal) || !!orUndefined(() => sameValue(load(type, raw, file), load(type, goal, file)))
  );
}

/** `60s` in a file means the `1m` that would be written, and so stays. */
export const means = (file: FileContext, type: ValueType, written: Data, data: Data): boolean =>
  readsAs(file, type, rawOf(type, written), data);

/** The same, for all the entries that name one field. */
export const holds = (file: FileContext, type: ValueType, entries: readonly Entry[], data: Data): boolean =>
  readsAs(file, type, rawOfEntries(type, effectiveEntries(type, entries, file.repeatsKeys)).raw, data);
