/**
 * Declares classes with the grammar that a description records. The real model and scanner can then say what a
 * word meant to a release whose code is long gone.
 */
import type { Class } from "../../common/class";
import { printable, quote } from "../../common/escape";
import { Command, decorate, type CommandSettings } from "../../index";
import {
  commandOf,
  declareField,
  lineOf,
  withDefaults,
  type CommandNode,
  type DeclaredSettings,
  type Parameter,
} from "../../seam/index";
import { childrenOf } from "../tree";
import { Damage } from "./checks";
import type {
  ClassDescription,
  CommandDescription,
  CommandReference,
  FieldDescription,
  ParameterDescription,
} from "./format";
import { revivePattern, reviveType } from "./revive-type";

// No field has this name, since a description's keys are never empty.
const COMMANDS_KEY = "";

interface RevivedCommand extends CommandSettings {
  readonly described: CommandDescription;
}

interface RevivedParameter extends DeclaredSettings {
  readonly described: { readonly field: FieldDescription; readonly parameter: ParameterDescription };
}

/** What the description says of a revived command. A reference has the record of the command that it repeats. */
export const recordOf = ({ model }: CommandNode): CommandDescription =>
  (model.settings as RevivedCommand).described;

/** What the description says of a revived option or argument, and of its field. */
export const recordsOf = ({ settings }: Parameter): RevivedParameter["described"] =>
  (settings as RevivedParameter).described;

/** Throws if the parts do not fit together, as when two options have one name. */
export function revive(described: CommandDescription): CommandNode {
  const root = commandOf(reviveCommand(described, []), () => described.name);
  build(root);
  return root;
}

/** Builds each command now, so that its faults are blamed on the description that has them. */
function build(node: CommandNode): void {
  const isReference = lineOf(node).some((above) => above !== node && recordOf(above) === recordOf(node));
  if (isReference) withDefaults(node);
  else childrenOf(node).forEach(build);
}

type Ancestors = readonly { readonly type: Class; readonly settings: RevivedCommand }[];

function reviveCommand(described: CommandDescription, ancestors: Ancestors): Class {
  const { name, aliases, version, commands = [], plugins = [], defaultCommand } = described;
  const type = reviveClass(name, described);
  const settings: RevivedCommand = {
    described,
    name,
    aliases,
    version,
    effect: described.effect,
    hidden: described.hidden,
    deprecated: described.deprecated,
    abbreviations: described.abbreviations === true,
    slashOptions: described.slashOptions === true,
    helpNames: described.helpNames,
    versionNames: described.versionNames,
    use: plugins.map((plugin) => ({
      name: plugin.name,
      commands: plugin.commands,
      options: plugin.options?.map((options) => reviveClass(plugin.name, options)),
    })),
  };
  decorate(type, {}, Command(settings));

  const line = [...ancestors, { type, settings }];
  const entries = commands.map((entry) =>
    "sameAsDepth" in entry ? reviveReference(entry, line) : reviveCommand(entry, line),
  );
  const fallback = entries[commands.findIndex((entry) => entry.name === defaultCommand)];
  if (defaultCommand !== undefined && !fallback)
    throw new Damage(`the default command ${quote(defaultCommand)} is not among the commands`);
  declareField(type, COMMANDS_KEY, {
    kind: "subcommand",
    entries,
    settings: { optional: !described.commandRequired, repeat: described.commandRepeats, default: fallback },
  });
  return type;
}

function reviveReference(
  { name, aliases, hidden, deprecated, sameAsDepth }: CommandReference,
  line: Ancestors,
) {
  const ancestor = line[sameAsDepth];
  if (!ancestor) throw new Damage(`the command ${quote(name)} repeats one that is not above it`);
  const type = class extends ancestor.type {};
  decorate(type, {}, Command({ ...ancestor.settings, name, aliases, hidden, deprecated }));
  return type;
}

function reviveClass(name: string, { members = [] }: ClassDescription): Class {
  const type = Object.defineProperty(class {}, "name", { value: printable(name) });
  for (const member of members) {
    if (member.kind === "group") {
      const { key, rule, optional, repeat, joinable, classes } = member;
      const entries = classes.map((inner) => reviveClass(key, inner));
      declareField(type, key, {
        kind: "group",
        entries,
        settings: { rule, optional, repeat, joinable },
      });
      continue;
    }
    // In the order in which decorators are applied.
    for (const parameter of member.parameters.toReversed()) {
      const { kind, names = [] } = parameter;
      declareField(type, member.key, { kind, names, settings: reviveSettings(member, parameter) });
    }
  }
  return type;
}

const passesAll = () => true;

function reviveSettings(field: FieldDescription, parameter: ParameterDescription): RevivedParameter {
  const { action, match } = parameter;
  return {
    described: { field, parameter },
    type: reviveType(field.type),
    required: field.required === true,
    readOnly: field.readOnly,
    count: action === "count",
    ...(action === "constant" && { value: null }),
    ...(parameter.valueOptional && { implicit: null }),
    valueFrom: parameter.valueFrom,
    negatable: parameter.negatable === true,
    once: parameter.once,
    local: parameter.local,
    passthrough: parameter.passthrough,
    afterDashes: parameter.afterDashes,
    // A function may pass any word. Each argument gets its own, since equal ones could not tell two apart.
    match:
      typeof match === "object"
        ? revivePattern(match)
        : match && (parameter.kind === "argument" ? () => true : passesAll),
    after: parameter.after,
    requires: parameter.requires,
    conflicts: parameter.conflicts,
    valueName: parameter.valueNames,
    hidden: parameter.hidden,
  };
}
