import { after, isPromise, type Awaitable } from "../common/awaitable";
import { refuse } from "../common/refusal";
import { json } from "./json";
import type { ValueType } from "./value-type";

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type SchemaResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly SchemaIssue[] };

/** The part of the Standard Schema interface that argclass calls. */
export interface StandardSchema<T> {
  readonly "~standard": { readonly validate: (value: unknown) => Awaitable<SchemaResult<T>> };
}

/**
 * A Standard Schema (zod, valibot, arktype), with its inferred type. The schema gets the text; if it refuses
 * that and the text is JSON, it gets the JSON value, so schemas of numbers and objects work too.
 */
export function schema<T>(standardSchema: StandardSchema<T>): ValueType<T> {
  const validate = (value: unknown) => validateWith(standardSchema, value);
  return {
    kind: "schema",
    constraints: {},
    parse: (text) =>
      after(validate(text), (asText) => {
        if (!asText.issues) return asText.value;
        const data = dataIn(text);
        if (data === undefined) refuseWith(asText.issues);
        return after(validate(data), (asData) => {
          if (!asData.issues) return asData.value;
          refuseWith(tellingIssues(asText.issues, asData.issues));
        });
      }),
    format(value) {
      const data: unknown = (value as { toJSON?: () => unknown } | null | undefined)?.toJSON?.() ?? value;
      return typeof data === "string" || typeof data === "bigint" ? String(data) : JSON.stringify(data);
    },
  };
}

/** What the libraries add to an issue. Its message is no guide, as it may be in any language. */
interface IssueDetails extends SchemaIssue {
  readonly code?: unknown;
  /** zod and valibot name the type that they wanted here, and arktype in `domain`. */
  readonly expected?: unknown;
  readonly domain?: unknown;
}

/** A schema that wants text only objects to the data's type; its answer to the text says more. */
function tellingIssues(
  ofText: readonly SchemaIssue[],
  ofData: readonly IssueDetails[],
): readonly SchemaIssue[] {
  const ofWhole = ofData.filter(({ path }) => !path?.length);
  if (ofWhole.some(({ expected, domain }) => (domain ?? expected) === "string")) return ofText;
  const isUnclear = ofWhole.some((issue) => !("code" in issue || "expected" in issue));
  return isUnclear ? [...ofText, ...ofData] : ofData;
}

/** The parts of zod that are needed to tell a transform that throws from an asynchronous one. */
interface Zod {
  readonly "~standard": { readonly vendor?: string; readonly async?: boolean };
  readonly _zod?: { run?: (payload: object, context: object) => unknown };
  safeParse?(value: unknown): unknown;
}

/**
 * When a schema throws or has to wait, zod's `validate` starts it again and answers with a promise. So here the
 * schema is run once, in the mode that may wait, and `validate` is handed that outcome only to word it.
 */
function validateWith<T>(schema: StandardSchema<T>, value: unknown): Awaitable<SchemaResult<T>> {
  const validate = () => schema["~standard"].validate(value);
  const zod = schema as Zod;
  const { _zod: internals = {} } = zod;
  const { run } = internals;
  if (run) {
    return after(run.call(internals, { value, issues: [] }, { async: true }), (outcome) => {
      Reflect.set(internals, "run", () => outcome);
      try {
        return validate();
      } finally {
        Reflect.set(internals, "run", run);
      }
    });
  }
  const result = validate();
  // zod 3 marks a schema that has to wait. For any other, its promise hides an error, which `safeParse` throws.
  if (isPromise(result) && zod["~standard"].vendor === "zod" && !zod["~standard"].async) {
    result.then(undefined, () => undefined);
    zod.safeParse?.(value);
  }
  return result;
}

function dataIn(text: string): unknown {
  try {
    return text.startsWith('"') ? undefined : json().parse(text);
  } catch {
    return undefined;
  }
}

function refuseWith(issues: readonly SchemaIssue[]): never {
  const lines = issues.map(({ message, path = [] }) => {
    const keys = path.map((step) => String(typeof step === "object" ? step.key : step));
    return keys.length ? `${keys.join(".")}: ${message}` : message;
  });
  refuse(() => [...new Set(lines)].join("; "));
}
