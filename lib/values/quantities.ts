import { refuse } from "../common/refusal";
import { TIME_UNITS } from "../common/text/time-units";
import { refuseNumber, scaleDecimal } from "./numerals";
import type { ValueType } from "./value-type";

type TimeUnit = "d" | "h" | "m" | "s" | "ms" | "us" | "ns";

const nanoseconds = () => ({ d: 864e11, h: 36e11, m: 6e10, s: 1e9, ms: 1e6, us: 1e3, ns: 1 });

function nanosecondsIn(unit: string): number {
  const sizes = nanoseconds();
  if (unit.startsWith("w")) return 7 * sizes.d;
  if (/^([uµμ]|micro)/.test(unit)) return sizes.us;
  if (/^(ms|milli)/.test(unit)) return sizes.ms;
  return unit.startsWith("n") ? sizes.ns : sizes[unit.charAt(0) as TimeUnit];
}

/** A length of time: `90`, `1.5s`, `1h30m`, `5min`. A bare number and the result are in `unit` (default `"ms"`). */
export function duration({ unit = "ms" }: { unit?: TimeUnit } = {}): ValueType<number> {
  function parse(text: string): number {
    const isBare = /^(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text);
    const value = isBare ? Number(text) : sumOfParts(text) / nanosecondsIn(unit);
    return Number.isFinite(value) ? value : refuse((messages) => messages.inexact);
  }

  function format(value: number): string {
    let rest = Math.round(value * nanosecondsIn(unit));
    let text = "";
    for (const [name, size] of Object.entries(nanoseconds())) {
      if (rest >= size) text += `${Math.floor(rest / size)}${name}`;
      rest %= size;
    }
    return /^[\ddhmsun]+$/.test(text) && parse(text) === value ? text : String(value);
  }

  return { kind: "duration", hint: "duration", constraints: { unit }, parse, format };
}

function sumOfParts(text: string): number {
  const parts = new RegExp(`(\\d+(?:\\.\\d*)?|\\.\\d+) ?(${TIME_UNITS})(?![a-z]) ?`, "gy");
  let sum = 0;
  let read = 0;
  for (const [part, amount, unit = ""] of text.matchAll(parts)) {
    // Rounding to whole nanoseconds keeps 1.1s from becoming 1100.0000000000002 ms.
    sum += Math.round(Number(amount) * nanosecondsIn(unit));
    read += part.length;
  }
  return read && read === text.length ? sum : refuseNumber(text, (messages) => messages.aDuration);
}

const SIZE_PREFIXES = "KMGTP";

/** A whole number of bytes. `10MB` counts in thousands; `4KiB`, and `4K` as in GNU tools, in 1024s. */
export function bytes(): ValueType<number> {
  return { kind: "bytes", hint: "size", constraints: {}, parse: readSize, format: formatSize };
}

function readSize(text: string): number {
  const [, amount = "", prefix, suffix] =
    /^([\d.]+(?:E[+-]?\d+)?) ?(?:([KMGTP])(I?B|I)?|B)?$/.exec(text.toUpperCase()) ?? [];
  const factor = (suffix === "B" ? 1000n : 1024n) ** BigInt(prefix ? SIZE_PREFIXES.indexOf(prefix) + 1 : 0);
  const scaled = scaleDecimal(amount, factor);
  // 0.1K is 102.4 bytes: with a unit the fraction of a byte is dropped, without one it is a mistake.
  if (!scaled || !(prefix || scaled.isExact)) refuseNumber(text, (messages) => messages.aSize);
  const size = Number(scaled.whole);
  return Number.isSafeInteger(size) ? size : refuse((messages) => messages.inexact);
}

function formatSize(size: number): string {
  for (let power = SIZE_PREFIXES.length; size && power > 0; power--) {
    const prefix = SIZE_PREFIXES.charAt(power - 1);
    if (size % 1024 ** power === 0) return `${size / 1024 ** power}${prefix}iB`;
    if (size % 1000 ** power === 0) return `${size / 1000 ** power}${prefix}B`;
  }
  return String(size);
}
