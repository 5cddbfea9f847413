/** The text of a value in an INI file. */
import { flatText, type Data, type Scalar, type ScalarType } from "../document";
import type { Source } from "../edit/editor";
import { doubleQuoted, needsEscapes } from "../edit/flow";
import { indentAt } from "../edit/splice";
import { isFault, readValue } from "./ini-lines";
import { nextLine } from "./lines";

const escaped = (source: Source, text: string): string => `e${doubleQuoted(source, text, "pair")}`;

export function quoted(source: Source, text: string, preferred = '"'): string {
  const mark = [preferred, '"', "'"].find((candidate) => !text.includes(candidate));
  return mark && !needsEscapes(source, text) ? mark + text + mark : escaped(source, text);
}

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
  // Curly quotes draw a warning unless straight ones are around them.
  const unsafe = data.kind === "scalar" ? /^$|^[\s#;]|\s[#;]|\s$|["'“„‘]/ : /^$|^[#;[]|[\s"'“„‘]/;
  return mark || unsafe.test(text) || needsEscapes(source, text) ? quoted(source, text, mark) : text;
}

/** Whether a text can stand after a key with no quotes, in a list or not. */
function canBeBare(source: Source, text: string): boolean {
  const readsBack = (isList: boolean) => {
    const value = readValue({ text: ` ${text}`, start: 0, indent: "" }, 0, isList);
    return !isFault(value) && value.type === "plain" && value.text === text;
  };
  return !!text && !needsEscapes(source, text) && readsBack(false) && readsBack(true);
}

/**
 * A new text for a value that has no quotes, if it needs none either. They are left off where a cautious writer would
 * add them only if the old value did without them too.
 */
export function bareText(source: Source, old: Scalar, data: Data): string | undefined {
  if (old.type !== "plain" || data.kind !== "scalar") return undefined;
  const { text } = data;
  if (!old.text.includes("\n"))
    return (data.type === "plain" || /["'#;]/.test(old.text)) && !old.takesBare && canBeBare(source, text)
      ? text
      : undefined;

  const lines = text.split("\n");
  const startsBelow = !source.text.slice(old.start, nextLine(source.text, old.start)).trim();
  const fits = lines.every((line) => !/^[[#;]/.test(line) && canBeBare(source, line));
  const firstBelow = lines[Number(!startsBelow)];
  if (!fits || (firstBelow !== undefined && !old.takesBare?.(firstBelow))) return undefined;
  return (startsBelow ? ["", ...lines] : lines).join(`\n${indentAt(source.text, old.end)}`);
}

export const signIn = (text: string): string =>
  /^[^\n#;=]*[^\s=]=/m.test(text) && !/ =\s/.test(text) ? "=" : " = ";
