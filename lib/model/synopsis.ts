/** How one option or argument is written in usage lines, help and messages. */
import { kebabCase } from "../common/casing";
import { itemType } from "../values/collections";
import type { ValueType } from "../values/value-type";
import { endsInSeparator } from "./members";
import type { Parameter } from "./model";

const LONGEST_INLINE_CHOICES = 30;

/** The choices themselves, where they are short enough to stand in for a value's name. */
export function inlineChoices({ field, settings }: Parameter): string | undefined {
  const { type } = field;
  const { choices } = (type.kind === "list" ? itemType(type) : type).constraints;
  const text = settings.valueName === undefined && !field.secret ? choices?.join("|") : undefined;
  return text && text.length <= LONGEST_INLINE_CHOICES ? text : undefined;
}

/** The words of one occurrence: `<port>`, `<x> [<y>]`, `<x>,<y>`, `<tag>,...`. */
export function valueSynopsis(parameter: Parameter): string {
  const { field, settings, kind } = parameter;
  const { type } = field;
  const names = [settings.valueName ?? []].flat();
  const fallback = (item: ValueType) => (kind === "option" ? item.hint : undefined) ?? kebabCase(field.key);
  const row = type.kind === "list" ? itemType(type) : type;
  const { separator = " ", min = 1 } = row.constraints;

  let text = `<${names[0] ?? inlineChoices(parameter) ?? fallback(type)}>`;
  if (row.kind === "tuple" && (names.length !== 1 || separator === " ")) {
    const members = (row.items ?? []).map((item, index) => `<${names[index] ?? names[0] ?? fallback(item)}>`);
    const nest = (tail: string, member: string, index: number) =>
      index < Math.max(1, Number(min))
        ? (index ? separator : "") + member + tail
        : separator === " "
          ? ` [${member}${tail}]`
          : `[${separator}${member}${tail}]`;
    text = members.reduceRight(nest, "");
  }
  const listSeparator = type.kind === "list" ? type.constraints.separator : undefined;
  return listSeparator === undefined ? text : `${text}${listSeparator}...`;
}

/** An option under one of its names, with its value: `-n [<times>]`, `--color[=<when>]`, `if=<file>`. */
export function optionSynopsis(option: Parameter, name: string): string {
  if (option.action !== "value") return name;
  const words = valueSynopsis(option);
  const value = option.variadic ? `${option.arity.max > 1 ? `(${words})` : words}...` : words;
  if (option.valueFrom !== "attached" && !endsInSeparator(name))
    return `${name} ${option.bare ? `[${value}]` : value}`;
  const attached = (name.startsWith("--") && !endsInSeparator(name) ? "=" : "") + value;
  return name + (option.bare ? `[${attached}]` : attached);
}

/** `<file>`, `[root]`, `<files>...`, `(set|remove)`. */
export function argumentSynopsis(argument: Parameter): string {
  const words = valueSynopsis(argument);
  const isOneName = /^<[^<>]*>$/.test(words);
  const dots = argument.variadic ? "..." : "";
  if (argument.settings.afterDashes) return argument.field.required ? `-- ${words}...` : `[-- ${words}...]`;
  if (!argument.field.required) return `[${isOneName ? words.slice(1, -1) : words}]${dots}`;
  if (isOneName && inlineChoices(argument)) return `(${words.slice(1, -1)})${dots}`;
  return dots && !isOneName ? `(${words})${dots}` : words + dots;
}
