/** Finds a secret in text by its value. */
import { MASK, printable, shorten, visible } from "../../common/escape";
import type { Field } from "../../model/model";
import { formatItems, isCollection } from "../../values/items";
import type { RawValue } from "../../values/value-type";
import type { Draft } from "../draft";
import type { Parse } from "../state";
import { textsAt } from "../words";

const SHORTEST_EXCERPT = 6;
/** The search for excerpts is slow, so longer text is shortened first. */
const LONGEST_SEARCHED = 500;

/** Every secret that a parse has met, as it was given and as it was read, and the secrets' defaults. */
export function secretValuesOf({ occurrences, frames, words }: Parse): string[] {
  const texts = [
    ...occurrences.flatMap(({ parameter, text = "", more = [] }) =>
      parameter?.field.secret ? [text, ...textsAt(words, more)] : [],
    ),
    ...frames.flatMap(({ node, draft }) => [
      // A default of 0 or false says only that there is none.
      ...node.model.fields.flatMap((field) =>
        field.secret && field.defaultValue ? textsOf(field, field.defaultValue) : [],
      ),
      ...secretsIn(draft),
    ]),
  ];
  return [...new Set(texts)];
}

/** Those that were refused or overridden too. */
const secretsIn = ({ values, overridden = [], groups = [] }: Draft): string[] => [
  ...[...values, ...overridden].flatMap((given) =>
    given?.secret || given?.parameter.field.secret
      ? [...textsIn(given.raw ?? []), ...textsOf(given.parameter.field, given.value)]
      : [],
  ),
  ...groups.flatMap((drafts = []) => drafts.flatMap(secretsIn)),
];

/** The forms in which a message might quote a value. */
export function textsOf({ type }: Field, value: unknown): string[] {
  if (value === undefined || value === null) return [];
  if (value instanceof Map) return [...value.values()].map(String);
  return isCollection(type) ? formatItems(type, value) : [type.format(value)];
}

export const textsIn = (raw: RawValue): string[] =>
  typeof raw === "string" ? [raw] : [...raw.values()].flatMap(textsIn);

// Every message of a parse is masked with the same list.
const knownForms = new WeakMap<readonly string[], string[]>();

function formsOf(values: readonly string[]): string[] {
  const forms =
    knownForms.get(values) ??
    [
      ...new Set(
        values.flatMap((text) => [text, visible(text), printable(text), JSON.stringify(text).slice(1, -1)]),
      ),
    ]
      .filter((form) => /[^\s=:]/.test(form))
      .sort((a, b) => b.length - a.length);
  knownForms.set(values, forms);
  return forms;
}

export function maskValues(text: string, values: readonly string[]): string {
  return formsOf(values)
    .filter((form) => text.includes(form))
    .reduce(
      (masked, form) =>
        masked.replaceAll(form, (found, at: number) => {
          const [before, after] = [masked.slice(Math.max(0, at - 3), at), masked.charAt(at + form.length)];
          // Masking a letter or two inside every word, or the name `--password`, would only give the secret away.
          const isInWord = form.length < 4 && (/[a-z\d]$/i.test(before) || /[a-z\d]/i.test(after));
          const isOptionName = /(^|[\s'])--$/.test(before) && /^[a-z-]+$/.test(form);
          return isInWord || isOptionName ? found : MASK;
        }),
      text,
    );
}

/** Masks parts of values too, for text that may quote only a part, as the errors of `JSON.parse` do. */
export function maskExcerpts(text: string, values: readonly string[]): string {
  const forms = formsOf(values);
  return forms.length
    ? forms.reduce(withoutExcerpts, shorten(maskValues(text, values), LONGEST_SEARCHED))
    : text;
}

/** What a class's `validate()` said, which may quote any value of the parse. */
export const maskReason = (text: string, parse: Parse): string =>
  (parse.isUntrusted ? maskValues : maskExcerpts)(text, secretValuesOf(parse));

function withoutExcerpts(text: string, secret: string): string {
  let safe = "";
  for (let at = 0; at < text.length;) {
    let length = 0;
    while (at + length < text.length && secret.includes(text.slice(at, at + length + 1))) length++;
    safe += length < SHORTEST_EXCERPT ? text.charAt(at) : MASK;
    at += length < SHORTEST_EXCERPT ? 1 : length;
  }
  return safe;
}
