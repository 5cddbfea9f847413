import { refuse, refuseExpecting } from "../common/refusal";
import { readInteger, readNumber, type Base } from "./numerals";
import type { ValueType } from "./value-type";

export interface Bounds<T> {
  min?: T;
  max?: T;
  /** Moves a value that is out of bounds to the nearest bound, where it would be refused. */
  clamp?: boolean;
}

export interface IntegerSettings<T> extends Bounds<T> {
  /** The base of plain digits. With `"c"`, a leading 0 means octal. */
  base?: 2 | 8 | 10 | 16 | "c";
}

const ZERO = 48;
/** The common case, which needs no bigint: up to fifteen digits always fit a number exactly. */
function readShortInteger(text: string): number | undefined {
  if (!text || text.length > 15) return undefined;
  let value = 0;
  for (let index = 0; index < text.length; index++) {
    const digit = text.charCodeAt(index) - ZERO;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return value;
}

function bounded<T extends number | bigint>(value: T, bounds: Bounds<T>, format: (value: T) => string): T {
  const { min, max, clamp } = bounds;
  // Negated, so that NaN is outside every bound.
  const nearest =
    min !== undefined && !(value >= min) ? min : max !== undefined && !(value <= max) ? max : undefined;
  if (nearest === undefined) return value;
  if (clamp && !Number.isNaN(value)) return nearest;
  const [from, to] = [min, max].map((bound) => (bound === undefined ? undefined : format(bound)));
  refuseExpecting((messages) => messages.range(from, to));
}

const formatIn = (base: Base) => (value: number | bigint) =>
  value.toString(typeof base === "number" ? base : 10);

/** A safe integer, in decimal or with `0x`, `0o` or `0b`. `010` is ten, and `1e+06` and `3.0` are whole. */
export function int(constraints: IntegerSettings<number> = {}): ValueType<number> {
  const { base } = constraints;
  const format = formatIn(base);
  return {
    kind: "int",
    constraints,
    parse(text) {
      const read = (base ? undefined : readShortInteger(text)) ?? Number(readInteger(text, base));
      const value = bounded(read, constraints, format);
      return Number.isSafeInteger(value) ? value : refuse((messages) => messages.inexact);
    },
    format,
  };
}

/** A whole number of any size. */
export function bigint(settings: IntegerSettings<bigint | number> = {}): ValueType<bigint> {
  const format = formatIn(settings.base);
  return {
    kind: "bigint",
    constraints: settings,
    parse: (text) => BigInt(bounded<bigint | number>(readInteger(text, settings.base), settings, format)),
    format,
  };
}

/** Makes the type of an integer of fixed size. Its settings can narrow the range, never widen it. */
export function sized<Bound extends number | bigint, T>(
  make: (settings: IntegerSettings<Bound>) => ValueType<T>,
  lowest: NoInfer<Bound>,
  highest: NoInfer<Bound>,
): (settings?: IntegerSettings<Bound>) => ValueType<T> {
  return ({ min = lowest, max = highest, ...rest } = {}) =>
    make({ ...rest, min: min > lowest ? min : lowest, max: max < highest ? max : highest });
}

function formatNumber(value: number): string {
  if (Object.is(value, -0)) return "-0";
  // `String` rounds the digits of a large whole number, which `readNumber` would then refuse.
  return Number.isInteger(value) && Math.abs(value) < 1e21 ? BigInt(value).toString() : String(value);
}

/** A finite number: decimals, exponents, `0x`. Refuses whole numbers that it cannot hold exactly. */
export function number(
  constraints: Bounds<number> & {
    /** Also accepts `Infinity`, `-Infinity` and `NaN`. */
    nonFinite?: boolean;
  } = {},
): ValueType<number> {
  return {
    kind: "number",
    constraints,
    parse: (text) =>
      bounded(readShortInteger(text) ?? readNumber(text, constraints.nonFinite), constraints, formatNumber),
    format: formatNumber,
  };
}
