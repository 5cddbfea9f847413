/** What a command's help lists, as data: the terminal, man pages and Markdown each lay it out their own way. */
import type { Messages } from "../common/messages";
import type { CommandSummary } from "../decorators/lazy";
import { groupsAround, isListed } from "../model/members";
import type { Parameter } from "../model/model";
import { isLetterName, type Binding } from "../model/names";
import { argumentSynopsis, optionSynopsis } from "../model/synopsis";
import { lineOf, namelessChild, withDefaults, type CommandNode } from "../model/tree";
import { notesOf } from "./notes";

/** One row of help. */
export interface HelpEntry {
  readonly kind: "argument" | "option" | "command";
  /** An option's names, a command's name and aliases, or an argument's label. */
  readonly names: readonly string[];
  /** The left column: `-p, --port <port>`. */
  readonly term: string;
  readonly description: string;
  /** Constraints, default and the like. */
  readonly notes: readonly string[];
}

export interface HelpSection {
  readonly heading: string;
  readonly entries: readonly HelpEntry[];
}

export function sectionsOf(node: CommandNode, messages: Messages): HelpSection[] {
  const nodes = withDefaults(node, namelessChild);
  const innermost = nodes.at(-1) ?? node;
  const line = lineOf(innermost);
  const sections = new Map<string, HelpEntry[]>(
    [messages.arguments, messages.commands, messages.options].map((heading) => [heading, []]),
  );
  const add = (heading: string, entry: HelpEntry) =>
    sections
      .set(heading, sections.get(heading) ?? [])
      .get(heading)
      ?.push(entry);
  const namesOf = (target: Binding["target"], from: CommandNode) =>
    [...from.names.exact.values()].filter((binding) => binding.target === target);

  for (const owner of line) {
    // A parent's required arguments are part of this command's usage line.
    for (const argument of owner.model.arguments.filter(isListed)) {
      if (nodes.includes(owner) || argument.field.required)
        add(messages.arguments, parameterEntry(argument, [], owner, messages));
    }
  }
  for (const owner of nodes) {
    for (const entry of commandEntries(owner, node, messages)) add(messages.commands, entry);
    for (const option of owner.model.options.filter(isListed)) {
      const heading = groupsAround(option.field).findLast(({ settings }) => settings.heading)?.settings
        .heading;
      add(
        heading ? heading.replace(/:?$/, ":") : messages.options,
        parameterEntry(option, namesOf(option, owner), owner, messages),
      );
    }
  }
  for (const [target, description] of [
    ["help", messages.helpOption],
    ["version", messages.versionOption],
  ] as const) {
    const names = namesOf(target, node)
      .map(({ name }) => name)
      .filter((name) => name !== "-?");
    // Every command takes `--version`, but it is listed only where the version is declared.
    const isShown = names.length > 0 && (target === "help" || node.version !== node.parent?.version);
    if (isShown)
      add(messages.options, { kind: "option", names, term: names.join(", "), description, notes: [] });
  }
  for (const owner of line.slice(0, node.depth).reverse()) {
    for (const option of owner.model.options.filter(isListed)) {
      const bindings = namesOf(option, node);
      if (bindings.some(({ negated }) => !negated))
        add(messages.inheritedOptions, parameterEntry(option, bindings, owner, messages));
    }
  }
  return [...sections]
    .filter(([, entries]) => entries.length)
    .map(([heading, entries]) => ({ heading, entries }));
}

/** `bindings` are the names that still reach the option, after shadowing. */
function parameterEntry(
  parameter: Parameter,
  bindings: readonly Binding[],
  owner: CommandNode,
  messages: Messages,
): HelpEntry {
  const { description = "" } = parameter.settings;
  const notes = notesOf(parameter, owner.envNames.get(parameter.field), messages);
  if (parameter.kind !== "option") {
    return {
      kind: "argument",
      names: [parameter.label],
      term: argumentSynopsis(parameter),
      description,
      notes,
    };
  }
  const reaches = (name: string) => bindings.some((binding) => binding.name === name);
  const names = parameter.names
    .filter(reaches)
    .sort((a, b) => Number(isLetterName(b)) - Number(isLetterName(a)));
  // The negation is worth showing where it is the only form that changes anything.
  const showsNegation = (name: string) =>
    parameter.field.defaultValue === true && reaches(`--no-${name.slice(2)}`);
  const terms = names.map((name, index) =>
    showsNegation(name)
      ? `--[no-]${name.slice(2)}`
      : index === names.length - 1
        ? optionSynopsis(parameter, name)
        : name,
  );
  return { kind: "option", names, term: terms.join(", "), description, notes };
}

function commandEntries(owner: CommandNode, shownUnder: CommandNode, messages: Messages): HelpEntry[] {
  const { subcommands, plugins } = owner.model;
  // Below a nameless command, a name comes after that command's arguments.
  const before = lineOf(owner)
    .slice(shownUnder.depth + 1)
    .flatMap(({ model }) => model.arguments.filter(({ field }) => field.required).map(argumentSynopsis));
  const summaries: CommandSummary[] = [
    ...subcommands.entries.map(({ summary }) => summary),
    ...(owner.parent ? [] : plugins.flatMap(({ commands = [] }) => commands)),
  ];
  return summaries
    .filter(({ name, hidden }) => name && !hidden)
    .map((summary) => {
      const { name, aliases = [], description = "", deprecated } = summary;
      const names = [name, ...aliases];
      const notes = [
        ...(summary === subcommands.default?.summary ? [messages.defaultCommand] : []),
        ...(deprecated ? [messages.deprecatedNote(deprecated === true ? undefined : deprecated)] : []),
      ];
      return {
        kind: "command",
        names,
        term: [...before, names.join(", ")].join(" "),
        description: description.trim().split("\n")[0] ?? "",
        notes,
      };
    });
}
