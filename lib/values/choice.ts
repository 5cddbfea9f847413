import { quote } from "../common/escape";
import { refuse } from "../common/refusal";
import { suggest } from "../common/suggest";
import type { ValueType } from "./value-type";

type Literal = string | number | boolean | bigint;

/** One of an array of literals, or a member of an enum, by its name or its value. */
export function choice<const Values extends readonly Literal[] | Readonly<Record<string, string | number>>>(
  values: Values,
  settings?: { ignoreCase?: boolean },
): ValueType<Values extends readonly Literal[] ? Values[number] : Values[keyof Values]>;
export function choice(
  values: readonly Literal[] | Readonly<Record<string, Literal>>,
  { ignoreCase }: { ignoreCase?: boolean } = {},
): ValueType<Literal> {
  const { shown, others } = Array.isArray(values)
    ? { shown: values.map((value: Literal): Spelling => [String(value), value]), others: [] }
    : spellingsOfEnum(values as Record<string, Literal>);
  const spellings = [...others, ...shown];
  const exact = new Map(spellings);
  const folded = ignoreCase
    ? new Map(spellings.map(([text, value]) => [text.toLowerCase(), value]))
    : undefined;
  const choices = shown.map(([text]) => text);
  const synonyms = others.map(([text]) => text).filter((text) => !choices.includes(text));
  return {
    kind: "choice",
    constraints: { choices, synonyms, ignoreCase },
    parse: (text) => exact.get(text) ?? folded?.get(text.toLowerCase()) ?? refuseChoice(text, choices),
    format: (value) => shown.find(([, candidate]) => candidate === value)?.[0] ?? String(value),
  };
}

type Spelling = [text: string, value: Literal];

/** People know a string member by its value and a numeric one by its name. */
function spellingsOfEnum(members: Record<string, Literal>): { shown: Spelling[]; others: Spelling[] } {
  const isReverseEntry = ([name, value]: Spelling) => members[String(value)] === Number(name);
  const byName = Object.entries(members).filter((entry) => !isReverseEntry(entry));
  const spelled = (usual: boolean) =>
    byName.map(([name, value]): Spelling => [
      (typeof value === "string") === usual ? String(value) : name,
      value,
    ]);
  return { shown: spelled(true), others: spelled(false) };
}

function refuseChoice(text: string, choices: readonly string[]): never {
  const near = suggest(text, choices);
  refuse((messages) => {
    const expected = messages.expected(messages.choices(choices));
    return near === undefined ? expected : messages.withHint(expected, messages.didYouMean([quote(near)]));
  });
}
