/** The text of a value in an INI file. */
import type { Data, ScalarType } from "../document";
import type { Source } from "../edit/editor";
import { doubleQuoted, needsEscapes } from "../edit/flow";

const escaped = (source: Source, text: string): string => `e${doubleQuoted(source, text, "pair")}`;

export function quoted(source: Source, text: string, preferred = '"'): string {
  const mark = [preferred, '"', "'"].find((candidate) => !text.includes(candidate));
  return mark && !needsEscapes(source, text) ? mark + text + mark : escaped(source, text);
}

export const flatText = (data: Data): string => data.flat?.() ?? (data.kind === "scalar" ? data.text : "");

function itemTexts(data: Data): string[] {
  if (data.kind === "table") return data.entries.map(({ key, value }) => `${key}=${flatText(value)}`);
  return data.kind === "list" ? data.items.map(flatText) : [];
}

export const isQuoted = (type: ScalarType | false): boolean => type === "quoted" || type === "escaped";

/** `mark` is the quote that the file puts around values, if it does. */
export function valueText(source: Source, data: Data, mark: string | undefined): string {
  const text = flatText(data);
  // Reading strips spaces and quotes from the items of a list, unless it is escaped.
  if (itemTexts(data).some((item) => /^\s|\s$|["']/.test(item))) return escaped(source, text);
  const unsafe = data.kind === "scalar" ? /^$|^[\s#;]|\s[#;]|\s$|["']/ : /^$|^[#;[]|[\s"']/;
  return mark || unsafe.test(text) || needsEscapes(source, text) ? quoted(source, text, mark) : text;
}

export const signIn = (text: string): string =>
  /^[^\n#;=]*[^\s=]=/m.test(text) && !text.includes(" = ") ? "=" : " = ";
