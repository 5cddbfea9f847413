import { after, isPromise, type Awaitable } from "../common/awaitable";
import { messageOf } from "../common/errors";
import { refuse } from "./refusal";
import { json } from "./scalars";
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
          // A schema that wants text only objects to the data's type; its answer to the text says more.
          const wantsText = asData.issues.some(
            ({ path, message }) => !path?.length && /\bstring\b/.test(message),
          );
          refuseWith(wantsText ? asText.issues : asData.issues);
        });
      }),
    format(value) {
      const data: unknown = (value as { toJSON?: () => unknown } | null | undefined)?.toJSON?.() ?? value;
      return typeof data === "string" || typeof data === "bigint" ? String(data) : JSON.stringify(data);
    },
  };
}

/** When a transform throws, zod answers with a promise, as if the schema were asynchronous. Its own method tells. */
function validateWith<T>(schema: StandardSchema<T>, value: unknown): Awaitable<SchemaResult<T>> {
  const result = schema["~standard"].validate(value);
  try {
    if (isPromise(result)) (schema as { safeParse?(value: unknown): unknown }).safeParse?.(value);
  } catch (error) {
    if (/async/i.test(messageOf(error))) return result;
    (result as Promise<unknown>).then(undefined, () => undefined);
    throw error;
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
  refuse(() => lines.join("; "));
}
