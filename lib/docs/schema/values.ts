/** The JSON Schema of a value, from its type's kind and constraints. */
import { TIME_UNITS } from "../../common/text/time-units";
import type { ValueType } from "../../index";
import { itemType, type Constraints, type ValueKind } from "../../seam/index";
import { literalPattern } from "../literal-pattern";

/** A JSON Schema, as plain data. */
export type JsonSchema = Record<string, unknown>;

// The notations of the types, as far as a pattern can state them.
const AMOUNT = "(\\d+(\\.\\d*)?|\\.\\d+)";
const DURATION = `^(${AMOUNT}([Ee][+-]?\\d+)?|(${AMOUNT} ?(${TIME_UNITS.replaceAll("?:", "")}) ?)+)$`;
const SIZE = "^(\\d{1,15}(\\.0+)? ?[Bb]?|\\d+(\\.\\d+)? ?[KMGTPkmgtp][Ii]?[Bb]?)$";
const day = (dash: string) =>
  `(\\d{4}|[+-]\\d{6})${dash}(02${dash}(0[1-9]|[12]\\d)|(0[469]|11)${dash}(0[1-9]|[12]\\d|30)|(0[13578]|1[02])${dash}(0[1-9]|[12]\\d|3[01]))`;
const HOUR = "([01]\\d|2[0-3])";
const minutes = (colon: string) => `${colon}[0-5]\\d(${colon}[0-5]\\d([.,]\\d+)?)?`;
const TIME = `${HOUR}(${minutes(":")}|${minutes("")})?( ?([Zz]|[+-]${HOUR}(:?[0-5]\\d)?))?`;
const DIGITS = { 2: "(0[Bb])?[01]+", 8: "(0[Oo])?[0-7]+", 16: "(0[Xx])?[0-9A-Fa-f]+" };

const text = (pattern: string): JsonSchema => ({ type: "string", pattern });
const path = (): JsonSchema => ({ type: "string", minLength: 1 });

export const anyOf = (schemas: readonly JsonSchema[]): JsonSchema =>
  schemas.length === 1 ? { ...schemas[0] } : { anyOf: schemas };

/** A schema without its unset properties. An infinite bound is no bound. */
export function withoutUnset(schema: JsonSchema): JsonSchema {
  const asJson = (_: string, value: unknown) =>
    value === Infinity || value === -Infinity ? undefined : value;
  return JSON.parse(JSON.stringify(schema, asJson)) as JsonSchema;
}

const SCHEMAS: Record<ValueKind, (type: ValueType, secret: boolean) => JsonSchema> = {
  string: ({ constraints: { minLength, maxLength, pattern } }) => ({
    type: "string",
    minLength,
    maxLength,
    pattern: pattern && patternOf(pattern),
  }),
  boolean: () => ({ type: "boolean" }),
  int: ({ constraints }) => integer(constraints, Number.MAX_SAFE_INTEGER),
  // Most readers of JSON would round so long a number, so it is saved as text.
  bigint: ({ constraints }) => {
    const { min = -Infinity, max = Infinity } = constraints;
    const signs = [...(max >= 1e15 ? [""] : []), ...(min <= -1e15 ? ["-"] : [])];
    return anyOf([integer(constraints, Infinity), ...signs.map((sign) => text(`^${sign}\\d{16,}$`))]);
  },
  number: ({ constraints }) =>
    anyOf([
      { type: "number", ...bounds(constraints, Infinity) },
      ...(constraints.nonFinite ? [{ enum: ["Infinity", "-Infinity", "NaN"] }] : []),
    ]),
  duration: () => anyOf([text(DURATION), { type: "number", minimum: 0 }]),
  bytes: () => anyOf([text(SIZE), { type: "integer", minimum: 0, maximum: Number.MAX_SAFE_INTEGER }]),
  url: () => text("^[A-Za-z][A-Za-z0-9+.-]*:"),
  date: () => text(`^(${day("-")}|${day("")})([Tt ]${TIME})?$`),
  path,
  fromFile: path,
  fromDirectory: path,
  choice: ({ constraints }, secret) => (secret ? scalar() : choice(constraints)),
  list: (type, secret) => ({
    type: "array",
    items: schemaOf(itemType(type), secret),
    minItems: type.constraints.min || undefined,
    maxItems: type.constraints.max,
  }),
  // Validators take a row that may end early for a mistake, so each length is a row of its own.
  tuple: ({ items = [], constraints: { min } }, secret) =>
    anyOf(
      items
        .map((_, last) => items.slice(0, last + 1).map((item) => schemaOf(item, secret)))
        .filter((row) => row.length >= Number(min))
        .map((row) => ({ type: "array", items: row, minItems: row.length, maxItems: row.length })),
    ),
  map: (type, secret) => ({ type: "object", additionalProperties: schemaOf(itemType(type), secret) }),
  json: () => ({}),
  schema: () => ({}),
  custom: scalar,
};

export const schemaOf = (type: ValueType, secret: boolean): JsonSchema => SCHEMAS[type.kind](type, secret);

/** The same schema, but any single value in it may be a text with a `${NAME}`. */
export function withReferences(schema: JsonSchema): JsonSchema {
  const inner = (["items", "additionalProperties"] as const).find((key) => schema[key]);
  const choices = schema.anyOf as JsonSchema[] | undefined;
  if (inner) {
    const items = schema[inner] as JsonSchema | JsonSchema[];
    return { ...schema, [inner]: Array.isArray(items) ? items.map(withReferences) : withReferences(items) };
  }
  if (choices?.some(({ items }) => items)) return anyOf(choices.map(withReferences));
  return anyOf([...(choices ?? [schema]), text("\\$\\{")]);
}

function scalar(): JsonSchema {
  return anyOf([{ type: "string" }, { type: "number" }, { type: "boolean" }]);
}

function integer(constraints: Constraints, largest: number): JsonSchema {
  const { base = 10 } = constraints;
  const plain = { type: "integer", ...bounds(constraints, largest) };
  if (base === "c") return anyOf([plain, text("^[+-]?(0[0-7]*|[1-9]\\d{0,14}|0[Xx][0-9A-Fa-f]+)$")]);
  // The digits of a JSON number would be read in that base too, so only text says what it seems to.
  return base === 10 ? plain : text(`^[+-]?${DIGITS[base]}$`);
}

function bounds({ min = -Infinity, max = Infinity, clamp }: Constraints, largest: number): JsonSchema {
  if (clamp) return {};
  return { minimum: Math.max(Number(min), -largest), maximum: Math.min(Number(max), largest) };
}

/** A schema's pattern has the `u` flag and no other. One that would mean something else there is left out. */
export function patternOf({ source, flags }: RegExp): string | undefined {
  try {
    return /[imsvy]/.test(flags) ? undefined : new RegExp(source, "u").source;
  } catch {
    return undefined;
  }
}

function choice({ choices = [], synonyms = [], ignoreCase }: Constraints): JsonSchema {
  const spellings = [...new Set([...choices, ...synonyms])];
  const unquoted = spellings.map(scalarOf).filter((value) => typeof value !== "string");
  const inAnyCase = (word: string) =>
    literalPattern(word).replace(
      /\p{Ll}|\p{Lu}/gu,
      (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`,
    );
  return anyOf([
    spellings.length ? { enum: [...unquoted, ...spellings] } : { not: {} },
    ...(ignoreCase ? [text(`^(${spellings.map(inAnyCase).join("|")})$`)] : []),
  ]);
}

/** The number or boolean that is written as this word, else the word. */
function scalarOf(word: string): string | number | boolean {
  if (word === "true" || word === "false") return word === "true";
  return isFinite(Number(word)) && String(Number(word)) === word ? Number(word) : word;
}

/** A value as a config file would hold it. */
export function dataOf(type: ValueType, value: unknown): unknown {
  if (type.kind === "json") return JSON.parse(type.format(value));
  if (type.kind === "list" || type.kind === "tuple")
    return (value as unknown[]).map((item, index) => dataOf(itemType(type, index), item));
  if (type.kind === "map") {
    const pairs = Array.from(value as Map<string, unknown>, ([key, item]) => [
      key,
      dataOf(itemType(type), item),
    ]);
    return Object.fromEntries(pairs);
  }
  const word = type.format(value);
  return /number|bigint|boolean/.test(typeof value) && !type.constraints.base ? scalarOf(word) : word;
}
