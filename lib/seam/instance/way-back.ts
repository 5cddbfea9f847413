import { needsOriginalText, originalText } from "../../instance/original-text";
import type { Field } from "../../model/model";
import { givenOf, type Given } from "./sources";

/** How a value can be written so that it reads back the same. */
export type WayBack =
  | { readonly kind: "format" }
  | { readonly kind: "original"; readonly text: string; readonly given: Given }
  | { readonly kind: "none" };

export function wayBack(field: Field, holder: object, value: unknown): WayBack {
  if (!needsOriginalText(field, holder, value)) return { kind: "format" };
  const original = originalText(field, holder, value);
  return original ? { kind: "original", text: original.raw, given: givenOf(original) } : { kind: "none" };
}
