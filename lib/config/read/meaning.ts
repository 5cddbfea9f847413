/** What a key means to the program, for a format whose syntax depends on that. */
import type { ValueType } from "../../index";
import { itemType } from "../../seam/index";
import type { Key } from "../keys";
import { routesTo } from "./match";
import { keysBelow } from "./sections";

/** A section, by its keys; a value, by its type; or nothing that the program reads. */
export type Meaning = readonly Key[] | ValueType | undefined;

export const isSection = (meaning: Meaning): meaning is readonly Key[] => Array.isArray(meaning);

export const typeIn = (meaning: Meaning): ValueType | undefined => (isSection(meaning) ? undefined : meaning);

/** A field may share its name with a section. `isHeader` says which of the two is looked for first. */
export function meaningOf(parent: Meaning, name: string, isHeader = false): Meaning {
  if (!isSection(parent)) return parent && itemType(parent);
  const routes = routesTo(parent, name).map((route) => route.at(-1) as Key);
  const key = routes.find(({ kind }) => (kind !== "field") === isHeader) ?? routes[0];
  if (key) return key.kind === "field" ? key.field.type : keysBelow(key);
  // Longer keys are refused as too deep once they are matched.
  const parts = name.split(".", 65);
  return parts.length > 1 ? meaningAt(parent, parts, isHeader) : undefined;
}

export const meaningAt = (top: Meaning, path: readonly string[], isHeader: boolean): Meaning =>
  path.reduce((parent, name, index) => meaningOf(parent, name, isHeader || index < path.length - 1), top);
