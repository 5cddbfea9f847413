/** A tool's input schema. It has no `$ref` and no union at its root, and means the same in draft-07 and 2020-12. */
import { plain } from "../../docs/plain";
import { annotationsOf, shownDefault } from "../../docs/schema/fields";
import { anyOf, patternOf, schemaOf, withoutUnset, type JsonSchema } from "../../docs/schema/values";
import type { ValueType } from "../../index";
import { isCollection, itemType, readsFiles, type Field } from "../../seam/index";
import type { Mask } from "../call/secrets";
import type { Wording } from "../messages";
import { patternFor } from "./match";
import { constantsOf, takesOnlyConstants, type FieldInput, type GroupInput, type Inputs } from "./tree";
import { constantData } from "./types";

interface Facts {
  /** The fields that the server's options, the environment or a file give. */
  readonly given: ReadonlySet<Field>;
  readonly mask: Mask;
  readonly messages: Wording;
}

export const inputSchemaOf = (inputs: Inputs, facts: Facts) =>
  withoutUnset(objectSchema(inputs, facts)) as { type: "object" };

function objectSchema(inputs: Inputs, facts: Facts): JsonSchema {
  const required = [...inputs].filter(([, input]) => isNeeded(input, facts)).map(([key]) => key);
  const properties = Array.from(inputs, ([key, input]) => [
    key,
    "classes" in input ? groupSchema(input, facts) : fieldSchema(input, facts),
  ]);
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    required: required.length ? required : undefined,
    additionalProperties: false,
  };
}

/** Whether no call can do without it. */
function isNeeded(input: FieldInput | GroupInput, facts: Facts): boolean {
  if (!("classes" in input)) return input.member.required && !facts.given.has(input.member);
  const { settings, shapes } = input.member;
  const lacks = (inputs: Inputs) => [...inputs.values()].some((inner) => isNeeded(inner, facts));
  return !settings.optional && input.classes.length === shapes.length && input.classes.every(lacks);
}

function groupSchema({ member: { settings }, classes }: GroupInput, facts: Facts): JsonSchema {
  const element = anyOf(classes.map((inputs) => objectSchema(inputs, facts)));
  const description = plain(settings.heading) || undefined;
  return { description, ...(settings.repeat ? { type: "array", items: element } : element) };
}

function fieldSchema(input: FieldInput, facts: Facts): JsonSchema {
  const { messages } = facts;
  const { member: field, parameters } = input;
  const { type, required } = field;
  const match = patternFor(input);
  const pattern = match && isWordPerString(type) ? patternOf(match) : undefined;
  const notes = [
    !!match && !pattern && messages.mustMatch(String(match)),
    type.kind === "tuple" && parameters.flatMap(({ settings }) => settings.valueName ?? []).join(", "),
    readsFiles(type) && messages.pathOfValue,
    type.constraints.stream === "output" && messages.dashForResult,
  ].filter((note) => note !== false);
  const schema = pattern ? withPattern(valueSchema(input), pattern) : valueSchema(input);
  if (required && type.kind === "list") schema.minItems ??= 1;
  return {
    ...annotationsOf(parameters, notes),
    ...schema,
    default: defaultOf(input, facts),
  };
}

/** A client may send a default back, so none is shown that is not in force, or that a call could not give. */
function defaultOf(input: FieldInput, { given, mask }: Facts): unknown {
  const { member: field } = input;
  const { type, defaultValue } = field;
  if (given.has(field) || takesOnlyConstants(input) || type.constraints.stream === "input") return undefined;
  const data = shownDefault(field);
  if (data === undefined) return undefined;
  const text = type.format(defaultValue);
  return mask.text(text) === text ? data : undefined;
}

function valueSchema(input: FieldInput): JsonSchema {
  const { type } = input.member;
  const constants = { enum: [...new Set(constantsOf(input).map((value) => constantData(type, value)))] };
  if (takesOnlyConstants(input))
    return type.kind === "list" ? { type: "array", items: constants } : constants;
  // The `false` of `--no-open`, beside `--open [path]`.
  const isNegatable = type.kind !== "boolean" && constants.enum.includes(false);
  return isNegatable ? anyOf([typeSchema(type), { const: false }]) : typeSchema(type);
}

function typeSchema(type: ValueType): JsonSchema {
  const { kind, items = [], constraints } = type;
  if (kind === "map") return { type: "object", additionalProperties: typeSchema(itemType(type)) };
  if (kind === "custom") return { type: "string" };
  if (kind !== "list" && kind !== "tuple") return schemaOf(type, false);
  // The two drafts spell a row of different types in different ways, so its members are only listed.
  const distinct = new Map(items.map(typeSchema).map((schema) => [JSON.stringify(schema), schema]));
  const { min, max } = constraints;
  return { type: "array", items: anyOf([...distinct.values()]), minItems: min || undefined, maxItems: max };
}

/** Whether a call gives each word of the type as one JSON string. A pattern can say nothing of any other value. */
function isWordPerString(type: ValueType): boolean {
  if (!isCollection(type)) return typeSchema(type).type === "string";
  const { kind, constraints, items = [] } = type;
  return kind !== "map" && constraints.separator === undefined && items.every(isWordPerString);
}

/** The schema with a further pattern for each of its strings. */
function withPattern(schema: JsonSchema, pattern: string): JsonSchema {
  const { items, anyOf: choices } = schema as { items?: JsonSchema; anyOf?: JsonSchema[] };
  if (items) return { ...schema, items: withPattern(items, pattern) };
  if (choices) return anyOf(choices.map((choice) => withPattern(choice, pattern)));
  if (schema.type !== "string") return schema;
  return { ...schema, ...(schema.pattern ? { allOf: [{ pattern }] } : { pattern }) };
}
