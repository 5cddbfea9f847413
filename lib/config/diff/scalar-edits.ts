/** A new value for one that the file holds as a single text, spelt as that text is. */
import { joinItems } from "../../common/text/separated";
import type { ValueType } from "../../index";
import { itemType, separatorOf } from "../../seam/index";
import { flatText, type Data, type Scalar, type ScalarData } from "../document";
import { partsOf, partText } from "../edit/values";
import { isBracketedList, numbersInOtherBase } from "../read/raw";
import { align } from "./align";
import { PORTABLE_NUMBER, type FileContext } from "./data";
import { load, means } from "./means";
import { orUndefined } from "../../common/or-undefined";
import { spellingsOf } from "./spelling";

/** The first spelling that reads back as `data`, or else `data` itself. */
export function respelled(file: FileContext, type: ValueType, old: Scalar, data: Data): Data {
  if (old.type === "null" || old.type === "absent") return data;
  const candidates =
    data.kind === "scalar" ? scalarsLike(file, type, old, data) : rowLike(file, type, old, data);
  const isValid = (candidate: Scalar) =>
    !numbersInOtherBase(type, candidate).length &&
    !isBracketedList(type, candidate) &&
    means(file, type, candidate, data);
  return candidates.map((candidate) => ({ ...candidate, start: 0, end: 0 })).find(isValid) ?? data;
}

const NUMBER = /^(0[xob][\da-f]+|[+-]?\d+(\.\d+)?(e[+-]?\d+)?)$/i;

function scalarsLike(file: FileContext, type: ValueType, old: Scalar, data: ScalarData): ScalarData[] {
  const read = (text: string) => orUndefined(() => load(type, text, file));
  const spellings = spellingsOf({
    type,
    folders: file,
    old: old.text,
    text: data.text,
    value: read(data.text),
    read,
  });
  const typed = (texts: string[], as = old.type) =>
    texts.map((text): ScalarData => ({ kind: "scalar", type: as, text }));
  // Whoever else reads the file expects a number where a number stood, and a string where a string did.
  if (old.type === "number")
    return typed([
      ...spellings.filter((text) => NUMBER.test(text)),
      ...(PORTABLE_NUMBER.test(data.text) ? [data.text] : []),
    ]);
  if (old.type === "boolean")
    return typed([...spellings, data.text].filter((text) => /^(true|false)$/i.test(text)));
  return typed(NUMBER.test(old.text) ? [...spellings, data.text] : spellings, "string");
}

/** A list or map in one text, such as `a, 'b c'`. The items that stay keep their text, and the spacing stays. */
function rowLike(file: FileContext, type: ValueType, old: Scalar, data: Data): ScalarData[] {
  const texts = partsOf(data).map(partText);
  if (old.type === "escaped" || !texts.length || !old.text) return [];
  const separator = separatorOf(type);
  const pieces = old.text.split(separator);
  const olds = pieces.map((piece) => piece.trim());
  const ending = olds.length > 1 && !olds.at(-1) ? separator : "";
  if (ending) olds.pop();
  const [first = "", second = ""] = pieces;
  const gap =
    first.slice(first.trimEnd().length) +
    separator +
    second.slice(0, second.length - second.trimStart().length);

  const oldAt = (from: number): Scalar => ({
    ...old,
    type: "string",
    text: olds[from]?.replace(/^(["'])(.*)\1$/, "$2") ?? "",
  });
  const itemAt = (to: number) => (data.kind === "list" ? data.items[to] : undefined);
  const isSame = (from: number, to: number) => {
    const item = itemAt(to);
    return oldAt(from).text === texts[to] || (!!item && means(file, itemType(type, to), oldAt(from), item));
  };
  const escaped = (text: string) => joinItems([text], separator, "exact");
  const written = texts.map(escaped);
  for (const [from, to] of align(olds.length, texts.length, isSame).entries()) {
    if (to === undefined) continue;
    const item = itemAt(to);
    const mark = /^["']/.exec(olds[from] as string)?.[0];
    if (isSame(from, to)) written[to] = olds[from] as string;
    else if (mark) written[to] = `${mark}${texts[to]}${mark}`;
    else if (item?.kind === "scalar")
      written[to] = escaped(flatText(respelled(file, itemType(type, to), oldAt(from), item)));
  }
  const style = old.type === "quoted" || old.type === "plain" ? old.type : "string";
  return [{ kind: "scalar", type: style, text: written.join(gap) + ending }];
}
