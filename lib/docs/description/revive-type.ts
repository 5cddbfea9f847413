import { t, type ValueType } from "../../index";
import type { ValueKind } from "../../seam/index";
import type { PatternDescription, TypeDescription } from "./format";

export const revivePattern = ({ source, flags }: PatternDescription): RegExp => new RegExp(source, flags);

export const reviveBound = (bound: number | string | undefined): number | bigint | undefined =>
  typeof bound === "string" ? BigInt(bound) : bound;

/** A type that accepts the words that the described one did. Where code or files decided, it accepts any. */
export function reviveType(described: TypeDescription): ValueType {
  const { kind, items = [], pattern, choices, synonyms = [] } = described;
  const [min, max] = [described.min, described.max].map((bound) =>
    bound === undefined ? bound : Number(bound),
  );
  const inner = items.map(reviveType);
  const [item = t.string()] = inner;
  const { base, clamp, nonFinite, minLength, maxLength, ignoreCase, separator, variadic } = described;
  switch (kind) {
    case "boolean":
    case "bytes":
    case "date":
    case "duration":
    case "json":
    case "url":
      return t[kind]();
    case "string":
      return t.string({ minLength, maxLength, pattern: pattern && revivePattern(pattern) });
    case "int":
      return t.int({ min, max, clamp, base });
    case "number":
      return t.number({ min, max, clamp, nonFinite });
    case "bigint":
      return t.bigint({ min: reviveBound(described.min), max: reviveBound(described.max), clamp, base });
    case "choice":
      return choices ? t.choice([...choices, ...synonyms], { ignoreCase }) : t.string();
    case "list":
      return t.list(item, { min, max, separator, variadic });
    case "tuple":
      return t.tuple(inner, { min, separator });
    case "map":
      return t.map(item);
    default:
      return { ...t.string(), kind: kind as ValueKind };
  }
}
