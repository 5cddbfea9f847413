import { refuse, refuseExpecting, type Reason } from "./refusal";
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

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const PREFIXED = /^[+-]?0(x[\da-f]+|o[0-7]+|b[01]+)$/i;
const NON_FINITE = /^[+-]?inf(inity)?$|^nan$/i;
const ZERO = 48;
const PREFIXES = { 2: "0b", 8: "0o", 16: "0x" };

/** Whether a word is a number in any form that `t.number` reads. */
export const isNumeric = (text: string): boolean =>
  DECIMAL.test(text) || PREFIXED.test(text) || NON_FINITE.test(text);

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
  const prefix = base === "c" ? (/^0\d/.test(digits) ? "0o" : "") : base && base !== 10 ? PREFIXES[base] : "";
  if (!digits.startsWith(prefix)) digits = prefix + digits;
  if (!/^\d+$/.test(digits) && (base === 10 || !PREFIXED.test(digits) || /^[+-]/.test(digits))) {
    const what: Reason = (messages) =>
      prefix ? messages.inBase(base === "c" ? 8 : Number(base)) : messages.anInteger;
    refuseNumber(text, what, true);
  }
  return text.startsWith("-") ? -BigInt(digits) : BigInt(digits);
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

/** A safe integer, in decimal or with `0x`, `0o` or `0b`. `010` is ten. */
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
  if (nonFinite && NON_FINITE.test(text)) return Number(text.replace(/inf.*/i, "Infinity"));
  const prefixed = PREFIXED.test(text);
  if (!prefixed && !DECIMAL.test(text)) refuseNumber(text, (messages) => messages.aNumber);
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
