import type { ValueType } from "./value-type";

/** The type of the item at `index`. A scalar is its own only item. */
export const itemType = (type: ValueType, index = 0): ValueType =>
  type.items?.[index] ?? type.items?.[0] ?? type;

export const separatorOf = (type: ValueType): string => type.constraints.separator ?? ",";
