/** Whether two settings hold the same value. The order of a list or map counts; that of an object's keys does not. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  const [left, right] = [contentsOf(a), contentsOf(b)];
  return left.length === right.length && left.every((part, index) => sameValue(part, right[index]));
}

function contentsOf(value: object): unknown[] {
  if (Symbol.iterator in value) return [...(value as Iterable<unknown>)];
  if (value instanceof Date) return [value.getTime()];
  // The text tells apart values that keep their state out of sight, such as a URL or a RegExp.
  const text = (value as { toString?: unknown }).toString;
  const entries = Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1));
  return [typeof text === "function" && (text.call(value) as unknown), ...entries];
}
