import { refuse, refuseExpecting, type Reason } from "../common/refusal";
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

type Base = IntegerSettings<never>["base"];

const ZERO = 48;
// The largest that a floating-point number can have. A larger one would let a short word fill the memory.
const LARGEST_EXPONENT = 308;

const isDecimal = (text: string): boolean => /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);
const isPrefixed = (text: string): boolean => /^[+-]?0(x[\da-f]+|o[0-7]+|b[01]+)$/i.test(text);
const isNonFinite = (text: string): boolean => /^[+-]?inf(inity)?$|^nan$/i.test(text);

/** Whether a word is a number in any form that `t.number` reads. */
export const isNumeric = (text: string): boolean => isDecimal(text) || isPrefixed(text) || isNonFinite(text);

/** A decimal such as `1.5e+06`, times `factor`, in exact arithmetic: the whole part, and whether that is all. */
export function scaleDecimal(text: string, factor = 1n): { whole: bigint; isExact: boolean } | undefined {
  const [, digits, fraction = "", exponent = 0] = /^(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  if (!digits) return undefined;
  if (Number(exponent) > LARGEST_EXPONENT) refuse((messages) => messages.inexact);
  const shift = BigInt(Math.max(Number(exponent), -LARGEST_EXPONENT - text.length) - fraction.length);
  const [scaled, scale] = [BigInt(digits + fraction) * factor, 10n ** (shift < 0 ? -shift : shift)];
  return shift < 0
    ? { whole: scaled / scale, isExact: scaled % scale === 0n }
    : { whole: scaled * scale, isExact: true };
}

/** The whole number that a text holds in decimal digits or with `0x`, `0o` or `0b`. */
export const wholeNumberIn = (text: string): bigint | undefined =>
  /^[+-]?\d+$/.test(text) || isPrefixed(text) ? readInteger(text, undefined) : undefined;

export function refuseNumber(text: string, what: Reason, isWhole = false): never {
  if (!/^[+-]?\d[\d.]*,\d/.test(text)) refuseExpecting(what);
  const hint = isWhole ? "thousandsComma" : "decimalComma";
  refuse((messages) => messages.withHint(messages.expected(what(messages)), messages[hint]));
}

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

function readInteger(text: string, base: Base): bigint {
  let digits = text.replace(/^[+-]/, "").toLowerCase();
  const isOctal = base === 8 || (base === "c" && /^0\d/.test(digits));
  const prefix = isOctal ? "0o" : base === 2 ? "0b" : base === 16 ? "0x" : "";
  if (!digits.startsWith(prefix)) digits = prefix + digits;
  const sign = text.startsWith("-") ? -1n : 1n;
  if (/^\d+$/.test(digits) || (base !== 10 && digits.startsWith("0") && isPrefixed(digits)))
    return sign * BigInt(digits);
  // Tools that hold every number as a float write `3.0` and `1e+06`. To much of the world, `1.000` is a thousand.
  const decimal = /^[1-9]\d{0,2}\.000$/.test(digits) ? undefined : scaleDecimal(digits);
  if (decimal?.isExact) return sign * decimal.whole;
  const what: Reason = (messages) =>
    prefix ? messages.inBase(isOctal ? 8 : Number(base)) : messages.anInteger;
  refuseNumber(text, what, true);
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

function readNumber(text: string, nonFinite: boolean | undefined): number {
  const short = readShortInteger(text);
  if (short !== undefined) return short;
  if (nonFinite && isNonFinite(text)) return Number(text.replace(/inf.*/i, "Infinity"));
  const prefixed = isPrefixed(text);
  if (!prefixed && !isDecimal(text)) refuseNumber(text, (messages) => messages.aNumber);
  const whole = prefixed ? text : /^([+-]?\d+)(\.0*)?$/.exec(text)?.[1];
  const exact = whole === undefined ? undefined : readInteger(whole, undefined);
  const value = Number(prefixed ? exact : text);
  if (!Number.isFinite(value) || (exact !== undefined && BigInt(value) !== exact)) {
    refuse((messages) => messages.inexact);
  }
  return value;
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
    parse: (text) => bounded(readNumber(text, constraints.nonFinite), constraints, formatNumber),
    format: formatNumber,
  };
}
