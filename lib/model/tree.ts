/** A command in its place in a program: its model, plus all that it takes from its parents. */
import { upperSnakeCase } from "../common/casing";
import type { Class } from "../common/class";
import { failDefinition } from "../common/errors";
import { declarationsOf } from "../decorators/metadata";
import { isStale, modelOf } from "./build";
import { isInRepeatedGroup, keysOf } from "./members";
import type { CommandEntry, CommandModel, Field, Parameter } from "./model";
import { buildNameTable, HELP_NAMES, VERSION_NAMES, type NameTable } from "./names";
import { classOfEntry } from "./subcommands";

export class CommandNode {
  readonly depth: number;
  readonly names: NameTable;
  readonly version: string | undefined;
  /** An option may have taken any of these; `names` has the last word. */
  readonly helpNames: readonly string[];
  readonly versionNames: readonly string[];
  readonly abbreviations: boolean;
  readonly slashOptions: boolean;
  readonly envPrefix: string | undefined;
  readonly envNames: ReadonlyMap<Field, string>;
  /** For an option that a command above takes from the same declaration: that command's, which passes its value down. */
  readonly twins = new Map<Parameter, Parameter>();
  /** The subcommands built so far. */
  readonly children = new Map<CommandEntry, CommandNode>();

  constructor(
    readonly model: CommandModel,
    /** Asked only when the root's name is needed, since finding it may read files. */
    readonly programName: () => string,
    readonly parent?: CommandNode,
    /** How the parent lists it. */
    readonly entry?: CommandEntry,
  ) {
    rejectDefaultCircle(model, parent, entry);
    const { settings } = model;
    this.depth = parent ? parent.depth + 1 : 0;
    this.version = settings.version ?? parent?.version;
    this.helpNames = settings.helpNames ?? parent?.helpNames ?? HELP_NAMES;
    this.versionNames = settings.versionNames ?? parent?.versionNames ?? VERSION_NAMES;
    this.names = buildNameTable(model, this.depth, parent?.names, {
      help: this.helpNames,
      version: this.version === undefined ? [] : this.versionNames,
    });
    for (const option of model.options) {
      const above = parent?.names.exact.get(option.label)?.target;
      if (typeof above === "object" && areTwins(option, above)) this.twins.set(option, above);
    }
    this.abbreviations = settings.abbreviations ?? parent?.abbreviations ?? false;
    this.slashOptions = settings.slashOptions ?? parent?.slashOptions ?? false;
    // A subcommand that extends its parent's class has the same prefix by inheritance, not by choice.
    const ownPrefix =
      settings.envPrefix === parent?.model.settings.envPrefix ? undefined : settings.envPrefix;
    this.envPrefix =
      ownPrefix?.replace(/_$/, "") ?? (parent?.envPrefix && joinEnv(parent.envPrefix, this.name));
    this.envNames = new Map(
      model.fields.flatMap((field) => {
        const envName = envNameOf(field, this.envPrefix);
        return envName ? [[field, envName]] : [];
      }),
    );
  }

  /** Empty for a nameless default command. */
  get name(): string {
    return this.entry?.summary.name ?? (this.model.settings.name || this.programName());
  }

  /** Whether help and completion leave out a built-in name. `-?` is shown only if the program chose it. */
  hidesBuiltIn(name: string): boolean {
    return name === "-?" && this.helpNames === HELP_NAMES;
  }

  /** The names from the program down to here. */
  get path(): readonly string[] {
    const { name, parent } = this;
    return !parent ? [name] : name ? [...parent.path, name] : parent.path;
  }
}

const roots = new WeakMap<Class, CommandNode>();

/** The root of a program. `programName` serves if the class has no name of its own. */
export function rootNode(type: Class, programName: () => string): CommandNode {
  let root = roots.get(type);
  if (!root || isStale(root.model) || !isNamedBy(root, programName))
    roots.set(type, (root = new CommandNode(modelOf(type), programName)));
  return root;
}

const isNamedBy = (root: CommandNode, programName: () => string): boolean =>
  root.programName === programName || !!root.model.settings.name || root.name === programName();

/** A subcommand's node, built when first needed. A lazy one must have been loaded. */
export function childNode(parent: CommandNode, entry: CommandEntry): CommandNode {
  let child = parent.children.get(entry);
  if (!child || isStale(child.model)) {
    const type = classOfEntry(entry);
    if (!type)
      failDefinition([`The lazy command '${entry.summary.name}' is not loaded; use parseAsync or run.`]);
    parent.children.set(entry, (child = new CommandNode(modelOf(type), parent.programName, parent, entry)));
  }
  return child;
}

function defaultChild(node: CommandNode): CommandNode | undefined {
  const entry = node.model.subcommands.default;
  return entry && childNode(node, entry);
}

/** The default subcommand, if it has no name: users see what it declares as its parent's. */
export const namelessChild = (node: CommandNode): CommandNode | undefined =>
  node.model.subcommands.default?.summary.name === "" ? defaultChild(node) : undefined;

/** A node and the defaults below it. */
export function withDefaults(node: CommandNode, next = defaultChild): CommandNode[] {
  const child = next(node);
  return child ? [node, ...withDefaults(child, next)] : [node];
}

/** The nodes from the root down to this one. */
export const lineOf = (node: CommandNode): CommandNode[] =>
  node.parent ? [...lineOf(node.parent), node] : [node];

function areTwins(option: Parameter, above: Parameter): boolean {
  // A command that contains itself meets its own option, and each use of it has values of its own.
  if (above.settings !== option.settings || above === option) return false;
  const declarationOf = ({ field }: Parameter) => declarationsOf(field.owner.type).get(field.key);
  const isShared = !option.settings.local && !isInRepeatedGroup(option.field);
  return isShared && declarationOf(above) === declarationOf(option);
}

function rejectDefaultCircle(model: CommandModel, parent?: CommandNode, entry?: CommandEntry): void {
  if (!parent || entry !== parent.model.subcommands.default) return;
  if (parent.model === model)
    failDefinition([`${model.shape.type.name} is its own default command; remove the circle.`]);
  rejectDefaultCircle(model, parent.parent, parent.entry);
}

const joinEnv = (...parts: string[]): string =>
  parts
    .map((part, index) => (index ? upperSnakeCase(part) : part))
    .filter(Boolean)
    .join("_");

function envNameOf(field: Field, prefix: string | undefined): string | undefined {
  const [{ kind, label, action }] = field.parameters;
  if (field.cliOnly || field.readOnly) return undefined;
  if (field.env || prefix === undefined || kind !== "option" || isInRepeatedGroup(field)) return field.env;
  // `--fast` and `--best` name values of their field, so neither can name the variable.
  const isNamedByOption = label.startsWith("--") && action !== "constant";
  return joinEnv(prefix, ...(isNamedByOption ? [label] : keysOf(field)));
}
