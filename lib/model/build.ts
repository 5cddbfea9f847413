import { classOf, type Class } from "../common/class";
import { shared } from "../common/shared";
import { commandSettingsOf, declarationsOf } from "../decorators/metadata";
import { fewestWords, fieldsIn, mostWords } from "./members";
import type { CommandModel, Complain, Parameter } from "./model";
import { isPlain } from "./rules/plain";
import { review } from "./rules/review";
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
  for (let index = 0; index < plugins.length; index++)
    if (plugins[index]?.options !== pluginOptions[index]) return true;
  return false;
}

export function buildModel(type: Class, settings = commandSettingsOf(type)): CommandModel {
  const complaints: Parameters<Complain>[] = [];
  const complain: Complain = (...complaint) => complaints.push(complaint);

  const declarations = declarationsOf(type);
  const shape = buildShape(type, complain);
  const plugins = settings.use ?? [];
  const pluginOptions = [];
  for (const plugin of plugins) {
    if (typeof plugin === "function") complain(type, "use", "uncalledPlugin");
    pluginOptions.push(plugin.options);
    const site = { owner: shape, key: "", initial: undefined, rename: undefined, complain };
    for (const options of [plugin.options ?? []].flat()) {
      if (typeof options === "function") addGroup(site, [options as Class], {});
      else addGroup(site, [classOf(options)], {}, options);
    }
  }

  const fields = fieldsIn(shape);
  const byKind: Record<Parameter["kind"], Parameter[]> = { option: [], argument: [], unmatched: [] };
  for (const field of fields)
    for (const parameter of field.parameters) byKind[parameter.kind].push(parameter);
  const model: CommandModel = {
    settings,
    shape,
    fields,
    options: byKind.option,
    arguments: byKind.argument,
    unmatched: byKind.unmatched,
    ...positionsOf(byKind.argument),
    subcommands: buildSubcommands(type, declarations, complain),
    plugins,
    pluginOptions,
    grammar: undefined,
    warnings: [],
  };
  return complaints.length || !isPlain(model, declarations) ? review(model, complaints) : model;
}

/** How the arguments share the positional words. */
function positionsOf(positionals: readonly Parameter[]) {
  const words = { min: 0, max: 0 };
  let passthroughAfter: number | undefined;
  let afterDashes: Parameter | undefined;
  for (const argument of positionals) {
    if (argument.settings.passthrough) passthroughAfter ??= words.max;
    if (argument.settings.afterDashes) afterDashes ??= argument;
    words.min += fewestWords(argument);
    words.max += mostWords(argument);
  }
  return { words, passthroughAfter: passthroughAfter ?? Infinity, afterDashes };
}
