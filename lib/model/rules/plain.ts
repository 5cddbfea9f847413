/** The quick test that spares most classes the definition rules. It may refuse a sound class, but never pass a faulty one. */
import type { DeclarationsByField } from "../../decorators/metadata";
import type { CommandModel, Parameter, Shape } from "../model";

// Settings that no rule is about, or only one that `isPlainParameter` covers. A space stands around each.
const SHARED =
  " type description valueName defaultText required hidden deprecated env validate onMatch secret complete cliOnly persist prompt ";
const PLAIN_SETTINGS = {
  option: `${SHARED}count negatable once local `,
  argument: `${SHARED}optional `,
  unmatched: " match ",
  command:
    " name aliases description version examples epilog hidden deprecated envPrefix use abbreviations slashOptions helpWhenEmpty effect ",
  subcommand: " optional default repeat ",
  group: " heading prefix ",
};

function hasPlainSettings(kind: keyof typeof PLAIN_SETTINGS, settings: object): boolean {
  for (const key in settings) if (!PLAIN_SETTINGS[kind].includes(` ${key} `)) return false;
  return true;
}

export function isPlain(model: CommandModel, declarations: DeclarationsByField): boolean {
  for (const [first] of declarations.values()) {
    if (first?.kind === "subcommand" && !hasPlainSettings(first.kind, first.settings)) return false;
  }
  const names = new Set<string>();
  for (const option of model.options) {
    const { field, action } = option;
    if (!isPlainParameter(option)) return false;
    for (const name of option.names) {
      if (names.has(name) || !/^--?\w[\w-]*$/.test(name)) return false;
      if (field.defaultValue === true && name.startsWith("--no-") && action === "flag") return false;
      names.add(name);
    }
  }
  // Only the last argument may be optional or take a varying number of words.
  for (const argument of model.arguments) {
    const { field, arity, variadic } = argument;
    const isFixed = field.required && !variadic && arity.min === arity.max;
    if (!isPlainParameter(argument) || !(isFixed || argument === model.arguments.at(-1))) return false;
  }
  return (
    hasPlainSettings("command", model.settings) &&
    model.unmatched.every(isPlainParameter) &&
    hasPlainGroups(model.shape)
  );
}

function isPlainParameter({ kind, settings, field }: Parameter): boolean {
  const { required, optional, cliOnly, env, persist, count, type } = settings;
  return (
    hasPlainSettings(kind, settings) &&
    !(required && optional) &&
    !(cliOnly && (env || persist)) &&
    !(count && (type || field.parameters.length > 1 || typeof field.defaultValue !== "number"))
  );
}

function hasPlainGroups({ groups }: Shape): boolean {
  for (const { shapes, settings } of groups) {
    if (shapes.length > 1 || !hasPlainSettings("group", settings) || !shapes.every(hasPlainGroups))
      return false;
  }
  return true;
}
