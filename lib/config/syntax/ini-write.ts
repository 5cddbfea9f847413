/** The text of a value in an INI file. */
import { flatText, type Data, type Scalar, type ScalarType } from "../document";
import type { Source } from "../edit/editor";
import { doubleQuoted, needsEscapes } from "../edit/flow";
import { indentAt } from "../edit/splice";
import { partsOf, partText } from "../edit/values";
import { isFault, readValue } from "./ini-lines";
import { nextLine } from "./lines";

const escaped = (source: Source, text: string): string => `e${doubleQuoted(source, text, "pair")}`;

export function quoted(source: Source, text: string, preferred = '"'): string {
  const mark = [preferred, '"', "'"].find((candidate) => !text.includes(candidate));
  return mark && !needsEscapes(source, text) ? mark + text + mark : escaped(source, text);
}

export const isQuoted = (type: ScalarType): boolean => type === "quoted" || type === "escaped";

/** `mark` is the quote that the file puts around values, if it does. */
export function valueText(source: Source, data: Data, mark: string | undefined): string {
  const text = flatText(data);
  // Reading strips spaces and quotes from the items of a list, unless it is escaped.
  if (partsOf(data).some((part) => /^\s|\s$|["']/.test(partText(part)))) return escaped(source, text);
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
 * The new value without quotes, in place of one that had none, if it reads back so. A text that `valueText` would quote
 * only out of caution goes bare only if the old one had such characters too.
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

/** `=` with or without spaces, as the file has it. */
export const signIn = (text: string): string =>
  /^[^\n#;=]*[^\s=]=/m.test(text) && !/ =\s/.test(text) ? "=" : " = ";
