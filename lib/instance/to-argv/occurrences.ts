import { joinItems } from "../../common/text/separated";
import { accumulates, formatItems } from "../../values/items";
import { spreadTuple } from "../../values/occurrence";
import { escapeHome, mapPaths } from "../../values/paths";
import type { ValueType } from "../../values/value-type";

/** The words of each occurrence that together give a value. */
export function formatOccurrences(type: ValueType, given: unknown): string[][] {
  const value = mapPaths(type, given, escapeHome);
  const { separator } = type.constraints;
  const tuple = spreadTuple(type);
  if (tuple) return (tuple === type ? [value] : (value as unknown[])).map((row) => formatItems(tuple, row));
  if (!accumulates(type)) return [[type.format(value)]];
  const items = formatItems(type, value);
  return separator === undefined ? items.map((item) => [item]) : [[joinItems(items, separator)]];
}
