/** Declarations that work, but hardly as they were meant. They draw a warning, and fail `verify`. */
import type { Class } from "../../common/class";
import { suggest } from "../../common/suggest";
import { commandSettingsOf, declarationsOf } from "../../decorators/metadata";
import { endsInSeparator } from "../members";
import type { Parameter } from "../model";
import { isNegativeKey } from "../negation";
import type { Rule } from "./rule";
import { HABITS, SETTINGS } from "./settings";

export const SLIP_RULES: readonly Rule<Parameter>[] = [
  function descriptionIsNoName({ names, settings }) {
    // A capitalised word, or one in a script without capitals. Lower-case words are names, as in `ps aux`.
    const word = names.find(
      (name) => /^(\p{Lu}\p{Ll}{2}|\p{Lo}{2})\S*$/u.test(name) && !endsInSeparator(name),
    );
    return (
      word &&
      !settings.description &&
      `'${word}' is taken as a name of the option; to describe it, write { description: ${JSON.stringify(word)} }`
    );
  },
  function negativeNameHasEffect({ action, label, field }) {
    return (
      action === "flag" &&
      label.startsWith("--no-") &&
      field.defaultValue === true &&
      !isNegativeKey(field.key) &&
      `'${label}' stores true, which is the default; say what it should store, with { value: false } or { value: true }`
    );
  },
];

/** The settings that argclass does not know, each with its field, which is empty for `@Command`. */
export function slipsInClass(type: Class): (readonly [key: string, fix: string])[] {
  const fields = [...declarationsOf(type)].flatMap(([key, declarations]) =>
    declarations.flatMap(({ kind, settings }) =>
      unknownSettings(kind, settings).map((fix) => [key, fix] as const),
    ),
  );
  return [...unknownSettings("command", commandSettingsOf(type)).map((fix) => ["", fix] as const), ...fields];
}

function unknownSettings(kind: keyof typeof SETTINGS, settings: object): string[] {
  const { decorator, known } = SETTINGS[kind];
  // A string or a list that stands for the settings has indexes as its keys.
  if ("0" in settings) {
    const example =
      kind === "command" ? '({ name: "serve" })' : kind === "option" ? '("-p", "--port")' : "({ ... })";
    return [`what is passed to ${decorator} is ignored; write ${decorator}${example}`];
  }
  return Object.keys(settings)
    .filter((name) => !Object.hasOwn(known, name))
    .map((name) => `'${name}' is not a setting of ${decorator}, and is ignored; ${fixFor(name, kind)}`);
}

function fixFor(name: string, kind: keyof typeof SETTINGS): string {
  const habit = HABITS.find(
    ({ names, kinds }) => names.split(" ").includes(name) && (!kinds || kinds.includes(kind)),
  );
  if (habit) return habit.fix;
  const owner = Object.values(SETTINGS).find(({ known }) => Object.hasOwn(known, name));
  if (owner) return `it belongs to ${owner.decorator}`;
  const similar = suggest(name, Object.keys(SETTINGS[kind].known));
  return similar ? `write '${similar}'` : "remove it";
}
