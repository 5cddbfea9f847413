/** Other ways to write a value, modelled on the text that it replaces. The caller tries them on the value's type. */
import { paths } from "../../common/builtins";
import { startsAtHome } from "../../common/files/resolve-path";
import type { ValueType } from "../../index";
import { withSlashes, type Folders } from "./data";

interface Change {
  readonly type: ValueType;
  readonly folders: Folders;
  /** What the file says now. */
  readonly old: string;
  /** The new value, and its type's own text for it. */
  readonly value: unknown;
  readonly text: string;
  /** The value of a text, or `undefined` if the type refuses it. */
  readonly read: (text: string) => unknown;
}

/** The closest to the old text first. */
export function spellingsOf(change: Change): string[] {
  const { type, old, value, text } = change;
  if (typeof value === "boolean") return booleans(old, value);
  if (type.kind === "bytes" || type.kind === "duration") return quantities(change);
  if (typeof value === "number" || typeof value === "bigint") return numbers(change, value);
  if (type.kind === "path") return locations(change);
  if (type.kind === "choice") return [inCaseOf(old, text)];
  if (type.kind !== "date") return [];
  const time = text.replace(/\.000(?=Z)/, "").replace("T", old.charAt(10) || "T");
  return old.length === 10 ? [text.slice(0, 10), time] : old.includes(".") ? [] : [time];
}

function inCaseOf(old: string, word: string): string {
  if (/^[^a-z]*[A-Z][^a-z]*$/.test(old)) return word.toUpperCase();
  return /^[A-Z]/.test(old) ? word.charAt(0).toUpperCase() + word.slice(1) : word;
}

function booleans(old: string, value: boolean): string[] {
  const pairs = ["false true", "no yes", "off on", "0 1"].map((pair) => pair.split(" "));
  const word = pairs.find((pair) => pair.includes(old.toLowerCase()))?.[Number(value)];
  return word ? [inCaseOf(old, word)] : [];
}

function numbers({ type, old, text }: Change, value: number | bigint): string[] {
  const isWhole = typeof value === "bigint" || Number.isSafeInteger(value);
  const [, prefix = "", digits = ""] = /^(0[xob]|)([\da-f]+)$/i.exec(old) ?? [];
  const { base } = type.constraints;
  if (isWhole && value >= 0 && (prefix || /^0\d/.test(digits) || (digits && base === 16))) {
    const radix = { "0x": 16, "0o": 8, "0b": 2 }[prefix.toLowerCase()] ?? (base === "c" ? 8 : (base ?? 10));
    const written = value.toString(radix).padStart(digits.startsWith("0") ? digits.length : 0, "0");
    const cased = /[A-F]/.test(digits) ? written.toUpperCase() : written;
    return [prefix + cased, `0${cased}`];
  }
  const [, fraction, exponent] = /^[+-]?\d*(?:\.(\d*))?(e[+-]?)?\d*$/i.exec(old) ?? [];
  if (typeof value === "bigint" || !Number.isFinite(value) || text.includes("e")) return [];
  if (exponent) return [value.toExponential().replace(/e\+?/, exponent.replace("-", "")).replace("+-", "-")];
  if (!fraction) return [];
  // `1.50` shows that two places are wanted. `1.25` shows only that the number is a float.
  return [value.toFixed(Math.min(fraction.endsWith("0") ? fraction.length : 1, 100))];
}

/** In the old unit if the amount allows, else in a smaller one that is spelt the same way. */
function quantities({ type, old, value, read }: Change): string[] {
  const [, fraction, unit] = /^\d+(\.\d+)?( ?[^\d\s.]*)$/.exec(old) ?? [];
  if (unit === undefined || typeof value !== "number") return [];
  const prefixes = /[KMGTP]/.test(unit) ? "PTGMK" : "ptgmk";
  const at = type.kind === "bytes" ? Array.from(prefixes).indexOf(unit.trim().charAt(0)) : -1;
  const smaller = at < 0 ? [] : Array.from(prefixes.slice(at + 1), (prefix) => unit.replace(/\S/, prefix));
  return [unit, ...smaller].flatMap((suffix) => {
    const amount = String(value / Number(read(`1${suffix}`)));
    return (fraction ? /^\d+(\.\d{1,3})?$/ : /^\d+$/).test(amount) ? amount + suffix : [];
  });
}

/** `~/a` and `./a` stay relative, as long as the new place is below the same folder. */
function locations({ old, text, folders: { directory, home } }: Change): string[] {
  const from = startsAtHome(old) ? home : paths().isAbsolute(old) ? undefined : directory;
  if (!from) return [];
  const relative = paths().relative(from, paths().resolve(directory, text));
  const lead = /^[~.][\\/]/.exec(old)?.[0] ?? (old === "~" ? "~/" : "");
  const spelled = lead + (old.includes("\\") ? relative : withSlashes(relative));
  return relative && (old.startsWith("..") || !relative.startsWith("..")) ? [spelled] : [];
}
