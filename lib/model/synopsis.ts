/** How one option or argument is written in usage lines, help and messages. */
import { kebabCase } from "../common/casing";
import { itemType } from "../values/items";
import type { ValueType } from "../values/value-type";
import { endsInSeparator, placeholder } from "./members";
import type { Parameter } from "./model";

const LONGEST_INLINE_CHOICES = 30;

/** The choices themselves, where they are short enough to stand in for a value's name. */
export function inlineChoices({ field, settings }: Parameter): string | undefined {
  const { type } = field;
  const { choices } = (type.kind === "list" ? itemType(type) : type).constraints;
  // A choice that is empty, or holds the synopsis's own punctuation, is clearer in a note.
  const isPlain = choices?.every((choice) => /^[^\s|<>]+$/.test(choice));
  const text = settings.valueName === undefined && !field.secret && isPlain ? choices?.join("|") : undefined;
  return text && text.length <= LONGEST_INLINE_CHOICES ? text : undefined;
}

/** The option's name says the rest, so its last word is enough: `--assets-inline-limit <limit>`. */
function shortName(key: string): string {
  const name = kebabCase(key);
  const last = name.slice(name.lastIndexOf("-") + 1);
  return last !== name && /^(\d*|.|a[st]|by|for|from|i[fn]|o[fn]|to|with)$/.test(last) ? "value" : last;
}

/** Whether naming an option again adds to its value. */
export const isRepeatable = ({ action, variadic, settings, field }: Parameter): boolean =>
  !settings.once && (action === "count" || (field.accumulates && !variadic));

/** Marks words as repeatable, unless they end in dots already. */
const withDots = (words: string, group = words): string =>
  /\.\.\.[>\]]?$/.test(words) ? words : `${group}...`;

/** The words of one occurrence: `<port>`, `<x> [<y>]`, `<x>,<y>`, `<tag>,...`. */
export function valueSynopsis(parameter: Parameter): string {
  const { field, settings, kind } = parameter;
  const { type } = field;
  const names = [settings.valueName ?? []].flat();
  const fallback = (item: ValueType) =>
    kind === "option" ? (item.hint ?? shortName(field.key)) : kebabCase(field.key);
  const row = type.kind === "list" ? itemType(type) : type;
  const { separator = " ", min = 1 } = row.constraints;

  let text = placeholder(names[0] ?? inlineChoices(parameter) ?? fallback(type));
  if (row.kind === "tuple" && (names.length !== 1 || separator === " ")) {
    const members = (row.items ?? []).map((item, index) =>
      placeholder(names[index] ?? names[0] ?? fallback(item)),
    );
    const nest = (tail: string, member: string, index: number) =>
      index < Math.max(1, Number(min))
        ? (index ? separator : "") + member + tail
        : separator === " "
          ? ` [${member}${tail}]`
          : `[${separator}${member}${tail}]`;
    text = members.reduceRight(nest, "");
  }
  const listSeparator = type.kind === "list" ? type.constraints.separator : undefined;
  return listSeparator === undefined ? text : withDots(text, text + listSeparator);
}

/** An option under one of its names, with its value: `-n [<times>]`, `--color[=<when>]`, `if=<file>`. */
export function optionSynopsis(option: Parameter, name: string): string {
  if (option.action !== "value") return name;
  const words = valueSynopsis(option);
  const value = option.variadic ? withDots(words, option.arity.max > 1 ? `(${words})` : words) : words;
  if (option.valueFrom !== "attached" && !endsInSeparator(name))
    return `${name} ${option.bare ? `[${value}]` : value}`;
  const attached = (name.startsWith("--") && !endsInSeparator(name) ? "=" : "") + value;
  return name + (option.bare ? `[${attached}]` : attached);
}

/** `<file>`, `[root]`, `<files>...`, `(set|remove)`. */
export function argumentSynopsis(argument: Parameter): string {
  const words = valueSynopsis(argument);
  const isOneName = /^<[^<>]*>$/.test(words);
  const repeated = (text: string) => (argument.variadic ? withDots(text) : text);
  if (argument.settings.afterDashes)
    return argument.field.required ? `-- ${withDots(words)}` : `[-- ${withDots(words)}]`;
  if (!argument.field.required) return repeated(`[${isOneName ? words.slice(1, -1) : words}]`);
  if (isOneName && inlineChoices(argument)) return repeated(`(${words.slice(1, -1)})`);
  return argument.variadic ? withDots(words, isOneName ? words : `(${words})`) : words;
}
