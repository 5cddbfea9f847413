import { refuseNumber } from "./numbers";
import { refuse } from "./refusal";
import type { ValueType } from "./value-type";

const NANOSECONDS = { d: 864e11, h: 36e11, m: 6e10, s: 1e9, ms: 1e6, us: 1e3, ns: 1 };
type TimeUnit = keyof typeof NANOSECONDS;

const BARE_NUMBER = /^(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/;
const TIME_PART = /(\d+(?:\.\d*)?|\.\d+) ?(ns|[uµμ]s|ms|[smhd]) ?/gy;

/** A length of time: `90`, `1.5s`, `1h30m`. A bare number and the result are in `unit` (default `"ms"`). */
export function duration({ unit = "ms" }: { unit?: TimeUnit } = {}): ValueType<number> {
  function parse(text: string): number {
    const value = BARE_NUMBER.test(text) ? Number(text) : sumOfParts(text) / NANOSECONDS[unit];
    return Number.isFinite(value) ? value : refuse((messages) => messages.inexact);
  }

  function format(value: number): string {
    let rest = Math.round(value * NANOSECONDS[unit]);
    let text = "";
    for (const [name, size] of Object.entries(NANOSECONDS)) {
      if (rest >= size) text += `${Math.floor(rest / size)}${name}`;
      rest %= size;
    }
    return /^[\ddhmsun]+$/.test(text) && parse(text) === value ? text : String(value);
  }

  return { kind: "duration", hint: "duration", constraints: { unit }, parse, format };
}

function sumOfParts(text: string): number {
  let nanoseconds = 0;
  let read = 0;
  for (const [part, amount, unit = ""] of text.matchAll(TIME_PART)) {
    // Rounding to whole nanoseconds keeps 1.1s from becoming 1100.0000000000002 ms.
    nanoseconds += Math.round(Number(amount) * NANOSECONDS[unit.replace(/[µμ]/, "u") as TimeUnit]);
    read += part.length;
  }
  return read && read === text.length ? nanoseconds : refuseNumber(text, (messages) => messages.aDuration);
}

const SIZE_PREFIXES = "KMGTP";

/** A whole number of bytes. `10MB` counts in thousands; `4KiB`, and `4K` as in GNU tools, in 1024s. */
export function bytes(): ValueType<number> {
  return { kind: "bytes", hint: "size", constraints: {}, parse: readSize, format: formatSize };
}

function readSize(text: string): number {
  const found = /^(\d+)(?:\.(\d+))? ?(?:([KMGTP])(I?B|I)?|B)?$/.exec(text.toUpperCase());
  if (!found) refuseNumber(text, (messages) => messages.aSize);
  const [, whole = "", fraction = "", prefix, suffix] = found;
  const factor = (suffix === "B" ? 1000n : 1024n) ** BigInt(prefix ? SIZE_PREFIXES.indexOf(prefix) + 1 : 0);
  const [scaled, scale] = [BigInt(whole + fraction) * factor, 10n ** BigInt(fraction.length)];
  // 0.1K is 102.4 bytes: with a unit the fraction of a byte is dropped, without one it is a mistake.
  if (!prefix && scaled % scale) refuseNumber(text, (messages) => messages.aSize);
  const size = Number(scaled / scale);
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
