/** A program's model as a description. */
import type { Class } from "../../common/class";
import { keysOfCommand, longNamesOf, type Key } from "../../config/keys";
import { routesTo } from "../../config/read/match";
import type { Plugin } from "../../plugin";
import {
  lineOf,
  type CommandNode,
  type Field,
  type Group,
  type Parameter,
  type Shape,
} from "../../seam/index";
import { portable } from "../portable";
import {
  ancestorLike,
  childrenOf,
  descriptionOf,
  loadTree,
  usesConfigFile,
  type GeneratorSettings,
} from "../tree";
import { compact, describePattern, describeType, describeValue } from "./describe-values";
import {
  FORMAT_VERSION,
  type ClassDescription,
  type CommandDescription,
  type CommandReference,
  type Description,
  type FieldDescription,
  type GroupDescription,
  type ParameterDescription,
  type PluginDescription,
} from "./format";

const HOOKS = ["intercept", "expand", "load", "finish"] as const;

/** The whole command line of a program, hidden and lazy parts included, as JSON for `diffCommands`. */
export async function describeCommand(
  command: Class,
  settings: GeneratorSettings = {},
): Promise<Description> {
  return { formatVersion: FORMAT_VERSION, command: describeNode(await loadTree(command, settings)) };
}

/** What a field has from its command's place in the program. */
interface Place {
  readonly envNames: ReadonlyMap<Field, string>;
  readonly configKeys: ReadonlyMap<Field, string[]>;
}

/** A command whose lazy subcommands are all loaded. */
export function describeNode(node: CommandNode): CommandDescription {
  const { settings, shape, subcommands, plugins } = node.model;
  const readsConfig = lineOf(node).some(usesConfigFile);
  const place = {
    envNames: node.envNames,
    configKeys: new Map(readsConfig ? configKeysOf(node) : []),
  };
  // The model holds the plugins' options as groups with no key, in the order of the plugins.
  const pluginOptions = shape.groups.filter(({ key }) => !key).flatMap(({ shapes }) => shapes);
  const described: CommandDescription = compact({
    ...describeListing(node),
    version: settings.version,
    examples: settings.examples?.map((example) =>
      typeof example === "string"
        ? { command: example }
        : compact({ command: example.command, description: example.description }),
    ),
    epilog: settings.epilog,
    abbreviations: node.abbreviations,
    slashOptions: node.slashOptions,
    helpWhenEmpty: settings.helpWhenEmpty,
    effect: settings.effect,
    ...describeClass(shape, place),
    plugins: plugins.map((plugin) =>
      describePlugin(plugin, pluginOptions.splice(0, plugin.options?.length ?? 0), place),
    ),
    commandRequired: subcommands.required,
    commandRepeats: subcommands.repeat,
    defaultCommand: subcommands.default?.summary.name,
    commands: childrenOf(node).map((child): CommandDescription | CommandReference => {
      const ancestor = ancestorLike(child);
      return ancestor
        ? compact({ ...describeListing(child), sameAsDepth: ancestor.depth })
        : describeNode(child);
    }),
  });
  // Here an empty list says something.
  const { helpNames, versionNames } = settings;
  return {
    ...described,
    ...(helpNames && { helpNames: [...helpNames] }),
    ...(versionNames && { versionNames: [...versionNames] }),
  };
}

function describeListing(node: CommandNode) {
  const { aliases = [], hidden, deprecated } = node.entry?.summary ?? {};
  return { name: node.name, aliases: [...aliases], description: descriptionOf(node), hidden, deprecated };
}

function configKeysOf(node: CommandNode): [Field, string[]][] {
  const top = keysOfCommand(node);
  const within = (keys: readonly Key[], section: string): [Field, string[]][] =>
    keys.flatMap((key): [Field, string[]][] => {
      if (key.kind === "command") return [];
      if (key.kind === "group") return within(key.keys, `${section}${key.name}.`);
      const inSection = [key.name, ...key.aliases].map((name) => section + name);
      const outside = longNamesOf(key.field).filter((name) => routesTo(top, name)[0]?.at(-1) === key);
      return [[key.field, [...new Set([...inSection, ...outside])]]];
    });
  return within(top, "");
}

function describePlugin(plugin: Plugin, options: readonly Shape[], place: Place): PluginDescription {
  return compact({
    name: plugin.name,
    hooks: HOOKS.filter((hook) => plugin[hook] !== undefined),
    options: options.map((shape) => describeClass(shape, place)),
    commands: plugin.commands?.map(({ name, description }) => compact({ name, description })),
    files:
      plugin.files &&
      compact({
        paths: plugin.files.paths.map((path) => portable(path)),
        formats: plugin.files.formats?.map(({ name, extensions }) => ({ name, extensions: [...extensions] })),
        unknownKeys: plugin.files.unknownKeys,
        interpolate: plugin.files.interpolate,
        extends: plugin.files.extends,
        variableSuffix: plugin.files.variableSuffix,
      }),
  });
}

function describeClass({ type, members }: Shape, place: Place): ClassDescription {
  return compact({
    members: members
      .filter(({ key }) => key)
      .map((member) =>
        member.kind === "group" ? describeGroup(member, place) : describeField(member, place),
      ),
    validated: typeof (type.prototype as { validate?: unknown }).validate === "function",
  });
}

function describeGroup({ key, settings, shapes }: Group, place: Place): GroupDescription {
  const { heading, rule, optional, repeat, joinable } = settings;
  const classes = shapes.map((shape) => describeClass(shape, place));
  return compact({ kind: "group", key, heading, rule, optional, repeat, joinable, classes });
}

function describeField(field: Field, { envNames, configKeys }: Place): FieldDescription {
  const { key, type, secret, required, cliOnly, readOnly, parameters } = field;
  return compact({
    kind: "field",
    key,
    type: describeType(type, secret),
    default: secret ? undefined : (field.defaultText ?? describeValue(type, field.defaultValue)),
    required,
    requiredIf: Object.entries(field.requiredIf ?? {}).map(([key, values]) =>
      describeCondition(field, key, values),
    ),
    requiredUnless: [field.requiredUnless ?? []].flat(),
    prompt: Boolean(field.prompt),
    secret,
    cliOnly,
    readOnly,
    validated: parameters.some(({ settings }) => settings.validate),
    env: envNames.get(field),
    configKeys: cliOnly || readOnly ? undefined : configKeys.get(field),
    parameters: parameters.map(describeParameter),
  });
}

function describeCondition({ owner }: Field, key: string, values: unknown) {
  const { type } = owner.fields.find((field) => field.key === key) as Field;
  const [compared = type] = type.kind === "list" ? (type.items ?? []) : [];
  return { key, values: [values].flat().map((value) => compared.format(value)) };
}

function describeParameter(parameter: Parameter): ParameterDescription {
  const { kind, settings } = parameter;
  const { match } = settings;
  return compact({
    kind,
    ...(kind === "option" && describeOption(parameter)),
    passthrough: settings.passthrough,
    afterDashes: settings.afterDashes,
    match: typeof match === "function" ? "function" : match && describePattern(match),
    requires: [...parameter.requires],
    conflicts: [...parameter.conflicts],
    after: [settings.after ?? []].flat(),
    description: settings.description,
    valueNames: [settings.valueName ?? []].flat(),
    hidden: settings.hidden,
    deprecated: settings.deprecated,
  });
}

function describeOption({ names, action, valueFrom, bare, field, settings }: Parameter) {
  return {
    names: [...names],
    action,
    valueFrom: action === "value" ? valueFrom : undefined,
    valueOptional: action === "value" && bare !== undefined,
    stores: field.secret ? undefined : describeValue(field.type, bare?.value),
    negatable:
      action === "flag" && settings.negatable !== false && names.some((name) => name.startsWith("--")),
    once: settings.once,
    local: settings.local,
  };
}
