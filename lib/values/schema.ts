import { after, type Awaitable } from "../common/awaitable";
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
  const standard = standardSchema["~standard"];
  return {
    kind: "schema",
    constraints: {},
    parse: (text) =>
      after(standard.validate(text), (asText) => {
        if (!asText.issues) return asText.value;
        const data = dataIn(text);
        if (data === undefined) refuseWith(asText.issues);
        return after(standard.validate(data), (asData) => {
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
