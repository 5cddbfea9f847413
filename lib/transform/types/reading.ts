/** A type as the transform has read it, and the call of `t` that stands for it. */
import type { Node } from "oxc-parser";
import { textOf } from "../source/module";

export type Literal = string | number | boolean | bigint;

/** One value of a literal union. A member of an enum has a `name` too. */
export interface Choice {
  readonly value: Literal;
  readonly name?: string;
}

export type Reading =
  | { readonly kind: "string" | "number" | "boolean" | "bigint" | "date" | "url" }
  | { readonly kind: "choice"; readonly choices: readonly Choice[] }
  | { readonly kind: "list" | "map"; readonly item: Reading }
  | { readonly kind: "tuple"; readonly items: readonly Reading[]; readonly min: number };

/** Thrown where a type cannot be read for certain. */
export class Unreadable extends Error {}

export function unreadable(node: Node, reason?: string): never {
  const text = textOf(node).replace(/\s+/g, " ");
  const shown = text.length > 60 ? `${text.slice(0, 57)}...` : text;
  throw new Unreadable(reason ? `'${shown}' ${reason}` : `'${shown}' is not a type that argclass reads`);
}

/** What `read` returns, or why it could not. */
export function attempt(read: () => Reading): Reading | Unreadable {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) return error;
    throw error;
  }
}

/** The one type that takes the values of all the `parts` of `node`, and no others. */
export function unionOf(parts: readonly Reading[], node: Node): Reading {
  const wide = parts.filter(({ kind }) => kind !== "choice");
  const choices = parts.flatMap((part) => (part.kind === "choice" ? part.choices : []));
  const [first] = wide;
  const takesAll =
    first &&
    wide.every((part) => isSame(part, first)) &&
    choices.every(({ value }) => typeof value === first.kind);
  if (takesAll) return first;
  if (wide.some(({ kind }) => kind !== "boolean")) unreadable(node, "mixes several kinds of value");
  const all = parts.flatMap((part) =>
    part.kind === "choice" ? part.choices : [{ value: true }, { value: false }],
  );
  return choiceOf(all, node);
}

function choiceOf(all: readonly Choice[], node: Node): Reading {
  if (!all.length) unreadable(node, "has no value that could be given");
  const bySpelling = new Map<string, Choice>();
  for (const choice of all) {
    const spelling = choice.name ?? String(choice.value);
    const first = bySpelling.get(spelling) ?? choice;
    if (first.value !== choice.value) unreadable(node, "has two values that are spelled alike");
    bySpelling.set(spelling, first);
  }
  const choices = [...bySpelling.values()];
  const hasNames = choices.some(({ name }) => name);
  if (hasNames && choices.some(({ name, value }) => !name && typeof value !== "string"))
    unreadable(node, "mixes several kinds of value");
  const isBoolean = choices.length === 2 && choices.every(({ value }) => typeof value === "boolean");
  return isBoolean ? { kind: "boolean" } : { kind: "choice", choices };
}

export const isSame = (a: Reading, b: Reading): boolean => codeOf(a, "t") === codeOf(b, "t");

const literalCode = (value: Literal) => (typeof value === "bigint" ? `${value}n` : JSON.stringify(value));

/** Values are written out, since a const enum or a type-only import does not exist at run time. */
export function codeOf(reading: Reading, t: string): string {
  switch (reading.kind) {
    case "choice": {
      const { choices } = reading;
      if (!choices.some(({ name }) => name))
        return `${t}.choice([${choices.map(({ value }) => literalCode(value)).join()}])`;
      const members = choices.map(
        ({ name, value }) => `[${literalCode(name ?? value)}]:${literalCode(value)}`,
      );
      return `${t}.choice({${members.join()}})`;
    }
    case "list":
    case "map":
      return `${t}.${reading.kind}(${codeOf(reading.item, t)})`;
    case "tuple":
      return `${t}.tuple([${reading.items.map((item) => codeOf(item, t)).join()}],{min:${reading.min}})`;
    default:
      return `${t}.${reading.kind}()`;
  }
}
