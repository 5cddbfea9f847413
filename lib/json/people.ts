/** Data for a person to read: records as a table, one record as fields, and anything else as lines. */
import { printable } from "../common/escape";
import type { CommandContext } from "../index";
import { eachItem, isData, isObject, isStream, send, toJson, type Json } from "./data";
import type { JsonOutputSettings } from "./index";
import { cellOf, rowText, Table, widen } from "./table";

export async function printAsText(
  result: unknown,
  context: CommandContext,
  settings: JsonOutputSettings,
): Promise<unknown> {
  if (!isData(result)) return result;
  const print = (data: unknown, layOut: (data: Json) => string) => {
    const text = settings.text?.(data, context) ?? layOut(toJson(data));
    return text && send(context.stdout, text.endsWith("\n") ? text : `${text}\n`);
  };
  const table = new Table();
  if (isStream(result)) return eachItem(result, (item) => print(item, (data) => listOf([data], table)));
  await print(result, (data) => (Array.isArray(data) ? listOf(data, table) : textOf(data)));
  return undefined;
}

const listOf = (items: Json[], table: Table): string =>
  items.every(isObject) ? table.add(items) : items.map((item) => `${cellOf(item).text}\n`).join("");

function textOf(data: Exclude<Json, Json[]>): string {
  if (!isObject(data)) return data === null ? "" : String(data).replace(/[^\n\t]+/g, printable);
  const rows = Object.entries(data).map(([key, value]) => [cellOf(key), { text: cellOf(value).text }]);
  const widths = widen([], rows);
  return rows.map((row) => rowText(row, widths)).join("");
}
