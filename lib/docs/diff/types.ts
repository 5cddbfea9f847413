/** Changes to what a value may be. */
import { printable, quote } from "../../common/escape";
import { english } from "../../common/messages";
import type { TypeDescription } from "../description/format";
import { reviveBound, revivePattern } from "../description/revive-type";
import { breaking, harmless, switched, type Finding, type Findings } from "./finding";

export interface Subject {
  readonly name: string;
  /** Whether the next word is the value only if it converts. Accepting more then takes words from others. */
  readonly takesWhatConverts: boolean;
  /** Whether a description leaves out its choices. */
  readonly isSecret: boolean;
}

type Comparison = (before: TypeDescription, after: TypeDescription, subject: Subject) => Findings;

export const compareTypes: Comparison = (before, after, subject) => {
  const { name } = subject;
  if (before.kind !== after.kind)
    return [breaking(`the type of ${name} changed from ${signature(before)} to ${signature(after)}`)];
  const isRow = before.kind === "tuple" && before.separator === undefined;
  const inner = (before.items ?? []).flatMap((item, index) => {
    const twin = after.items?.[index];
    const takesWhatConverts = subject.takesWhatConverts || (isRow && index >= Number(before.min));
    return twin ? compareTypes(item, twin, { ...subject, takesWhatConverts }) : [];
  });
  return [...COMPARISONS.flatMap((compare) => compare(before, after, subject)), ...inner];
};

const signature = ({ kind, items }: TypeDescription): string =>
  printable(kind) + (items ? `(${items.map(signature).join(", ")})` : "");

const widened = ({ takesWhatConverts }: Subject, message: string): Finding =>
  takesWhatConverts
    ? breaking(`${message}, so it may take a word that was not its value`)
    : harmless(message);

type Bounds = readonly [min: number | string | undefined, max: number | string | undefined];

function compareBounds(
  what: string,
  before: Bounds,
  after: Bounds,
  subject: Subject,
  isExact = false,
): Findings {
  const numbers = ([min, max]: Bounds) =>
    [reviveBound(min) ?? -Infinity, reviveBound(max) ?? Infinity] as const;
  const words = ([min, max]: Bounds) =>
    (min ?? max) === undefined ? "any" : english.range(min?.toString(), max?.toString());
  const [[oldMin, oldMax], [newMin, newMax]] = [numbers(before), numbers(after)];
  const message = `the ${what} of ${subject.name} was ${words(before)}, and is now ${words(after)}`;
  if (newMin > oldMin || newMax < oldMax) return [breaking(message)];
  return [(newMin < oldMin || newMax > oldMax) && (isExact ? breaking(message) : widened(subject, message))];
}

const COMPARISONS: readonly Comparison[] = [
  function range(before, after, subject) {
    const { kind, clamp, separator } = before;
    const isCount = kind === "list" || kind === "tuple";
    const bounds = ({ min, max }: TypeDescription): Bounds => [isCount && !min ? undefined : min, max];
    // A clamped value lands on the bound, and a row's length decides whose the next word is.
    const isExact = clamp === true || (kind === "tuple" && separator === undefined);
    return compareBounds(
      isCount ? "number of values" : "range",
      bounds(before),
      bounds(after),
      subject,
      isExact,
    );
  },
  function length(before, after, subject) {
    const bounds = ({ minLength, maxLength }: TypeDescription): Bounds => [minLength || undefined, maxLength];
    return compareBounds("length", bounds(before), bounds(after), subject);
  },
  function switches(before, after, subject) {
    const { name } = subject;
    const lenience = (setting: "clamp" | "nonFinite" | "ignoreCase", what: string) =>
      switched(
        before[setting],
        after[setting],
        widened(subject, `${name} now ${what}`),
        breaking(`${name} no longer ${what}`),
      );
    return [
      lenience("clamp", "clamps values that are out of range"),
      lenience("nonFinite", "accepts Infinity and NaN"),
      lenience("ignoreCase", "ignores case"),
      switched(
        before.variadic,
        after.variadic,
        breaking(`${name} now takes every word up to the next option`),
        breaking(`${name} no longer takes more than one word`),
      ),
    ];
  },
  function notation(before, after, { name }) {
    const shown = (value: string | number | undefined) =>
      value === undefined ? "none" : quote(String(value));
    return (["base", "unit", "separator"] as const).map(
      (setting) =>
        before[setting] !== after[setting] &&
        breaking(
          `the ${setting} of ${name} changed from ${shown(before[setting])} to ${shown(after[setting])}`,
        ),
    );
  },
  function files(before, after, { name }) {
    return [
      switched(
        before.join,
        after.join,
        breaking(`${name} now reads its folder as one file`),
        breaking(`${name} no longer reads its folder as one file`),
      ),
      switched(
        before.comments === "kept",
        after.comments === "kept",
        breaking(`${name} now keeps the lines that start with '#'`),
        breaking(`${name} now skips the lines that start with '#'`),
      ),
    ];
  },
  function pattern(before, after, subject) {
    const [was, now] = [before, after].map(({ pattern }) => pattern && String(revivePattern(pattern)));
    if (was === now) return [];
    return [
      now
        ? breaking(`${subject.name} must now match ${printable(now)}`)
        : widened(subject, `${subject.name} no longer has to match a pattern`),
    ];
  },
  function opening({ stream: was }, { stream: now }, { name }) {
    const what = now ? `an ${now} file, or '-'` : "a plain path";
    return [was !== now && breaking(`${name} is now ${what}`)];
  },
  function existence({ exists: was }, { exists: now }, subject) {
    if (was === now) return [];
    const what = now ? english.existing(now === true ? "path" : now) : "any path";
    return [
      now && (now !== true || !was)
        ? breaking(`${subject.name} must now be ${what}`)
        : widened(subject, `${subject.name} may now be ${what}`),
    ];
  },
  function choices(before, after, subject) {
    if (subject.isSecret) return [];
    const [lost, gained] = [lacking(before, after), lacking(after, before)];
    return [
      lost.length > 0 && breaking(`${subject.name} no longer accepts ${english.choices(lost)}`),
      gained.length > 0 && widened(subject, `${subject.name} now also accepts ${english.choices(gained)}`),
    ];
  },
];

/** The spellings of one choice that the other refuses. */
function lacking(one: TypeDescription, other: TypeDescription): string[] {
  const spellings = ({ choices = [], synonyms = [] }: TypeDescription) => [...choices, ...synonyms];
  const fold = (text: string) => (other.ignoreCase ? text.toLowerCase() : text);
  const accepted = new Set(spellings(other).map(fold));
  return spellings(one)
    .filter((text) => !accepted.has(fold(text)))
    .map(quote);
}
