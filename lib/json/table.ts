import { printable } from "../common/escape";
import { displayWidth } from "../common/text/width";
import { isObject, type Json, type JsonObject } from "./data";

// One long value must not push the later columns off the screen in every row.
const WIDEST_COLUMN = 60;

interface Cell {
  readonly text: string;
  readonly alignsRight?: boolean | undefined;
}

/** Records under the names of their keys. They may come in several parts, so a column can only grow. */
export class Table {
  /** Each key, and whether its first value was a number. */
  readonly #columns = new Map<string, boolean>();
  #widths: number[] = [];

  /** The lines of more records, under a heading if they bring a new key. */
  add(records: readonly JsonObject[]): string {
    const known = this.#columns.size;
    for (const [key, value] of records.flatMap((record) => Object.entries(record)))
      if (!this.#columns.has(key)) this.#columns.set(key, typeof value === "number");
    const rowOf = (valueAt: (key: string) => Json | undefined) =>
      Array.from(this.#columns, ([key, alignsRight]) => ({ ...cellOf(valueAt(key)), alignsRight }));
    const rows = records.map((record) => rowOf((key) => (Object.hasOwn(record, key) ? record[key] : null)));
    if (this.#columns.size > known) rows.unshift(rowOf((key) => key));
    this.#widths = widen(this.#widths, rows);
    return rows.map((row) => rowText(row, this.#widths)).join("");
  }
}

/** A value on one line, where it can move or colour nothing. */
export function cellOf(value: Json | undefined): Cell {
  const items = [value ?? ""].flat();
  const isNested = items.some((item) => isObject(item) || Array.isArray(item));
  return { text: printable(isNested ? JSON.stringify(value) : (items as string[]).join(", ")) };
}

export function widen(widths: readonly number[], rows: readonly (readonly Cell[])[]): number[] {
  const wider = [...widths];
  for (const row of rows) {
    row.forEach(({ text }, column) => {
      const width = displayWidth(text);
      if (width <= WIDEST_COLUMN) wider[column] = Math.max(wider[column] ?? 0, width);
    });
  }
  return wider;
}

export function rowText(row: readonly Cell[], widths: readonly number[]): string {
  const padded = row.map(({ text, alignsRight }, column) => {
    const gap = " ".repeat(Math.max(0, (widths[column] ?? 0) - displayWidth(text)));
    return alignsRight ? gap + text : text + gap;
  });
  return `${padded.join("  ").trimEnd()}\n`;
}
