import { classOf, type Class } from "../common/class";
import { DefinitionError } from "../common/errors";
import { shared } from "../common/shared";
import { commandSettingsOf } from "../decorators/metadata";
import type { Arity } from "../values/occurrence";
import { fieldsIn } from "./members";
import type { CommandModel, Complain, Parameter } from "./model";
import { checkDefinition } from "./rules";
import { addGroup, buildShape } from "./shape";
import { buildSubcommands } from "./subcommands";

const models = shared("models", () => new WeakMap<Class, CommandModel>());

/** A class's model, built on first use. Throws a `DefinitionError` with all of the class's mistakes. */
export function modelOf(type: Class): CommandModel {
  let model = models.get(type);
  if (!model || isStale(model)) models.set(type, (model = buildModel(type)));
  return model;
}

/** Whether a plugin's options have changed since the model was built. */
export function isStale({ plugins, pluginOptions }: CommandModel): boolean {
  return plugins.length > 0 && plugins.some((plugin, index) => plugin.options !== pluginOptions[index]);
}

export function buildModel(type: Class, settings = commandSettingsOf(type)): CommandModel {
  const problems: string[] = [];
  const complain: Complain = (owner, key, fix) => problems.push(`${owner.name}.${key}: ${fix}.`);

  const shape = buildShape(type, complain);
  const plugins = settings.use ?? [];
  if (plugins.some((plugin) => typeof plugin === "function"))
    complain(type, "use", "call each plugin's function, as in completion()");
  const site = { owner: shape, key: "", initial: undefined, rename: (name: string) => name, complain };
  for (const options of plugins.flatMap((plugin) => plugin.options ?? [])) {
    if (typeof options === "function") addGroup(site, [options as Class], {});
    else addGroup(site, [classOf(options)], {}, options);
  }

  const fields = fieldsIn(shape);
  const parameters = fields.flatMap((field) => field.parameters);
  const ofKind = (kind: Parameter["kind"]) => parameters.filter((parameter) => parameter.kind === kind);
  const positionals = ofKind("argument");
  const passthrough = positionals.findIndex((argument) => argument.settings.passthrough);
  const model: CommandModel = {
    settings,
    shape,
    fields,
    options: ofKind("option"),
    arguments: positionals,
    unmatched: ofKind("unmatched"),
    words: totalWords(positionals),
    passthroughAfter: passthrough < 0 ? Infinity : totalWords(positionals.slice(0, passthrough)).max,
    afterDashes: positionals.find((argument) => argument.settings.afterDashes),
    subcommands: buildSubcommands(type, complain),
    plugins,
    pluginOptions: plugins.map((plugin) => plugin.options),
  };
  checkDefinition(model, complain);
  if (problems.length) throw new DefinitionError(problems);
  return model;
}

export const fewestWords = ({ field, arity, settings }: Parameter): number =>
  field.required && !settings.afterDashes ? arity.min : 0;
export const mostWords = ({ variadic, arity, settings }: Parameter): number =>
  settings.afterDashes ? 0 : variadic ? Infinity : arity.max;

function totalWords(positionals: readonly Parameter[]): Arity {
  const sum = (count: (argument: Parameter) => number) =>
    positionals.reduce((total, next) => total + count(next), 0);
  return { min: sum(fewestWords), max: sum(mostWords) };
}
