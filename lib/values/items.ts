/** What a list, tuple or map holds. */
import { ArgclassError } from "../common/errors";
import { quote } from "../common/escape";
import type { ValueType } from "./value-type";

/** The type of the item at `index`. A scalar is its own only item. */
export const itemType = (type: ValueType, index = 0): ValueType =>
  type.items?.[index] ?? type.items?.[0] ?? type;

export const separatorOf = (type: ValueType): string => type.constraints.separator ?? ",";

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
