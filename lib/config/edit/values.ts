/** Builds the values that an edit writes, and takes them apart. */
import { flatText, type Data, type Pair, type ScalarData } from "../document";
import type { Addition } from "./editor";

export const stringData = (text: string): ScalarData => ({ kind: "scalar", type: "string", text });

export const sectionOf = (entries: readonly Pair[]): Data => ({ kind: "table", entries, isSection: true });

/** The items of a list, or the entries of a table. */
export const partsOf = (data: Data): readonly Addition[] =>
  data.kind === "scalar" ? [] : data.kind === "table" ? data.entries : data.items.map((value) => ({ value }));

export const scalarsOf = (data: Data): ScalarData[] =>
  data.kind === "scalar" ? [data] : partsOf(data).flatMap(({ value }) => scalarsOf(value));

/** A part as one text: an item alone, and an entry as `key=value`. */
export const partText = ({ key, value }: Addition): string =>
  key === undefined ? flatText(value) : `${key}=${flatText(value)}`;
