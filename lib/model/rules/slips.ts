/** Declarations that work, but hardly as they were meant. They draw a warning, and fail `verify`. */
import type { Class } from "../../common/class";
import { commandSettingsOf, declarationsOf } from "../../decorators/metadata";
import { endsInSeparator } from "../members";
import type { Parameter } from "../model";
import { isNegativeKey } from "../negation";
import { fixFor } from "./habits";
import type { Rule } from "./rule";
import { SETTINGS } from "./settings";

/** A capitalised word, or one in a script without capitals. Lower-case words are names, as in `ps aux`. */
function isProse(name: string): boolean {
  // A literal with Unicode properties would be compiled when the file loads.
  return new RegExp("^(\\p{Lu}\\p{Ll}{2}|\\p{Lo}{2})\\S*$", "u").test(name);
}

export const SLIP_RULES: readonly Rule<Parameter>[] = [
  function descriptionIsNoName({ names, settings }) {
    const word = names.find((name) => !name.startsWith("-") && !endsInSeparator(name) && isProse(name));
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
