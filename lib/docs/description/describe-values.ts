/** Types and values as JSON. */
import type { ValueType } from "../../index";
import { formatItems, isCollection } from "../../seam/index";
import { portable } from "../portable";
import type { PatternDescription, TypeDescription, ValueDescription } from "./format";

/** Leaves out what is false, empty or undefined. */
export function compact<T extends object>(object: T): T {
  const saysSomething = (value: unknown) =>
    Array.isArray(value) ? value.length > 0 : value !== undefined && value !== false;
  return Object.fromEntries(Object.entries(object).filter(([, value]) => saysSomething(value))) as T;
}

export function describeType(
  { kind, hint, items, constraints }: ValueType,
  secret: boolean,
): TypeDescription {
  const { pattern, comments, choices = [], synonyms = [] } = constraints;
  return compact({
    kind,
    hint,
    items: items?.map((item) => describeType(item, secret)),
    min: describeBound(constraints.min),
    max: describeBound(constraints.max),
    clamp: constraints.clamp,
    base: constraints.base,
    nonFinite: constraints.nonFinite,
    minLength: finite(constraints.minLength),
    maxLength: finite(constraints.maxLength),
    pattern: pattern && describePattern(pattern),
    exists: constraints.exists || undefined,
    stream: constraints.stream,
    unit: constraints.unit,
    choices: secret ? [] : [...choices],
    synonyms: secret ? [] : [...synonyms],
    ignoreCase: constraints.ignoreCase,
    separator: constraints.separator,
    variadic: constraints.variadic,
    comments: comments === undefined ? undefined : comments ? ("skipped" as const) : ("kept" as const),
    join: constraints.join,
  });
}

// JSON has no infinity, and no bound says the same. Adding 0 turns -0 into 0, as JSON would.
const finite = (bound: number | undefined) =>
  bound !== undefined && isFinite(bound) ? bound + 0 : undefined;

const describeBound = (bound: number | bigint | undefined) =>
  typeof bound === "bigint" ? String(bound) : finite(bound);

export const describePattern = ({ source, flags }: RegExp): PatternDescription =>
  compact({ source, flags: flags.replace(/[dg]/g, "") || undefined });

export function describeValue(type: ValueType, value: unknown): ValueDescription | undefined {
  if (value === undefined || value === null) return undefined;
  return isCollection(type) ? formatItems(type, value).map(portable) : portable(type.format(value));
}
