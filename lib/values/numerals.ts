/** The ways to write a number, each read exactly or refused. */
import { refuse, refuseExpecting, type Reason } from "../common/refusal";
import type { Constraints } from "./value-type";

export type Base = Constraints["base"];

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

export function readInteger(text: string, base: Base): bigint {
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

export function readNumber(text: string, nonFinite: boolean | undefined): number {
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
