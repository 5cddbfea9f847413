/** What the schemas of a config file and of a tool both say of a field, beyond its type. */
import { readsFiles, type Field, type Parameter } from "../../seam/index";
import { plain } from "../plain";
import { portable } from "../portable";
import { dataOf, type JsonSchema } from "./values";

/** `notes` are further lines of the description. */
export function annotationsOf(parameters: readonly Parameter[], notes: readonly string[] = []): JsonSchema {
  const lines = new Set([...parameters.map(({ settings }) => plain(settings.description)), ...notes]);
  return {
    description: [...lines].filter(Boolean).join("\n") || undefined,
    deprecated: parameters.every(({ settings }) => settings.deprecated) || undefined,
  };
}

/** Editors and clients copy a default, so it is shown only if it is the real value, and the same on every machine. */
export function shownDefault({ type, secret, required, defaultValue, defaultText }: Field): unknown {
  if (defaultValue === undefined || defaultValue === null) return undefined;
  if (secret || required || readsFiles(type) || defaultText) return undefined;
  const text = type.format(defaultValue);
  return portable(text) === text ? dataOf(type, defaultValue) : undefined;
}
