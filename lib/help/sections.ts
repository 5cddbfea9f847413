/** What a command's help lists, as data: the terminal, man pages and Markdown each lay it out their own way. */
import { sameValue } from "../common/same-value";
import type { CommandSummary } from "../decorators/lazy";
import defer * as relations from "../model/grammar/relations";
import { groupsAround, isListed } from "../model/members";
import type { Parameter } from "../model/model";
import { isLetterName, negationOf, type Binding } from "../model/names";
import { classOfEntry } from "../model/subcommands";
import { argumentSynopsis, optionSynopsis } from "../model/synopsis";
import { childNode, lineOf, namelessChild, withDefaults, type CommandNode } from "../model/tree";
import { commandNotes, notesOf, type Wording } from "./notes";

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

/** The default commands below a node, from the first that has a name. A lazy one counts once it is loaded. */
export function namedDefaults(node: CommandNode): CommandNode[] {
  const loadedDefault = (parent: CommandNode) => {
    const entry = parent.model.subcommands.default;
    return entry && classOfEntry(entry) && childNode(parent, entry);
  };
  return withDefaults(node, loadedDefault).slice(withDefaults(node, namelessChild).length);
}

/** `defaults` are commands whose arguments and options are listed too, since a line need not name them. */
export function sectionsOf(
  node: CommandNode,
  wording: Wording,
  defaults: readonly CommandNode[] = [],
): HelpSection[] {
  const { messages } = wording;
  const nodes = withDefaults(node, namelessChild);
  const innermost = nodes.at(-1) ?? node;
  const line = lineOf(innermost);
  const hasGrammar = [...line, ...defaults].some(({ model }) => model.grammar);
  const sections = new Map<string, HelpEntry[]>(
    [messages.arguments, messages.commands, messages.options].map((heading) => [heading, []]),
  );
  const add = (heading: string, entry: HelpEntry) => {
    const entries = sections.get(heading) ?? [];
    // Classes of an either-or that declare something alike share its row, and one of them may describe it for all.
    const isAlike = (other: HelpEntry) =>
      sameValue(
        other,
        other.description && entry.description ? entry : { ...entry, description: other.description },
      );
    const index = hasGrammar ? entries.findIndex(isAlike) : -1;
    if (index < 0) sections.set(heading, [...entries, entry]);
    else if (entry.description) entries[index] = entry;
  };
  const namesOf = (target: Binding["target"], from: CommandNode) =>
    [...from.names.exact.values()].filter(({ target: bound, name }) =>
      hasGrammar && typeof bound === "object" && typeof target === "object"
        ? relations.sharesName(bound, target, name)
        : bound === target,
    );

  for (const owner of line) {
    // A parent's required arguments are part of this command's usage line.
    for (const argument of owner.model.arguments.filter(isListed)) {
      if (nodes.includes(owner) || argument.field.required)
        add(messages.arguments, parameterEntry(argument, [], owner, wording));
    }
  }
  for (const owner of nodes) {
    for (const entry of commandEntries(owner, node, wording)) add(messages.commands, entry);
    for (const option of owner.model.options.filter(isListed)) {
      const heading = groupsAround(option.field).findLast(({ settings }) => settings.heading)?.settings
        .heading;
      add(
        heading ? heading.replace(/:?$/, ":") : messages.options,
        parameterEntry(option, namesOf(option, owner), owner, wording),
      );
    }
  }
  for (const [target, description] of [
    ["help", messages.helpOption],
    ["version", messages.versionOption],
  ] as const) {
    const names = namesOf(target, node)
      .map(({ name }) => name)
      .filter((name) => !node.hidesBuiltIn(name));
    // Every command takes `--version`, but it is listed only where the version is declared.
    const isShown = names.length > 0 && (target === "help" || node.version !== node.parent?.version);
    if (isShown)
      add(messages.options, { kind: "option", names, term: names.join(", "), description, notes: [] });
  }
  for (const owner of defaults) {
    const isHidden = defaults.some(({ entry, depth }) => depth <= owner.depth && entry?.summary.hidden);
    const name = isHidden ? undefined : owner.path.slice(node.path.length).join(" ");
    for (const argument of owner.model.arguments.filter(isListed))
      add(
        name ? messages.defaultArguments(name) : messages.arguments,
        parameterEntry(argument, [], owner, wording),
      );
    // Until the default is named, a name that a command above it knows is that command's.
    const above = lineOf(owner).slice(node.depth, -1);
    for (const option of owner.model.options.filter(isListed)) {
      const bindings = namesOf(option, owner).filter(
        (own) => !above.some(({ names }) => names.exact.has(own.name)),
      );
      if (bindings.some(({ negated }) => !negated))
        add(
          name ? messages.defaultOptions(name) : messages.options,
          parameterEntry(option, bindings, owner, wording),
        );
    }
  }
  for (const owner of line.slice(0, node.depth).reverse()) {
    for (const option of owner.model.options.filter(isListed)) {
      const bindings = namesOf(option, node);
      if (bindings.some(({ negated }) => !negated))
        add(messages.inheritedOptions, parameterEntry(option, bindings, owner, wording));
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
  wording: Wording,
): HelpEntry {
  const { description = negationText(parameter, wording) } = parameter.settings;
  const notes = notesOf(parameter, owner.envNames.get(parameter.field), wording);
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
  // Negating a flag that is off already changes nothing. One with no default has three states.
  const { defaultValue, required } = parameter.field;
  const showsNegation = (name: string) =>
    (parameter.settings.negatable ?? (defaultValue === true || (defaultValue !== false && !required))) &&
    !name.startsWith("--no-") &&
    bindings.some((binding) => binding.negated && binding.name === negationOf(name));
  const terms = names.map((name, index) => {
    const shown = showsNegation(name) ? `--[no-]${name.slice(2)}` : name;
    return index === names.length - 1 ? optionSynopsis(parameter, shown) : shown;
  });
  return { kind: "option", names, term: terms.join(", "), description, notes };
}

/** The `--no-open` that `negatable` adds has no declaration to describe it. */
function negationText({ field, label }: Parameter, { messages }: Wording): string {
  const negated = field.parameters
    .flatMap(({ names, settings }) => (settings.negatable ? names : []))
    .find((name) => negationOf(name) === label);
  return negated ? messages.negationOption(negated) : "";
}

function commandEntries(owner: CommandNode, shownUnder: CommandNode, wording: Wording): HelpEntry[] {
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
      const { name, aliases = [], description = "" } = summary;
      const names = [name, ...aliases];
      return {
        kind: "command",
        names,
        term: [...before, names.join(", ")].join(" "),
        description: description.trim().split("\n")[0] ?? "",
        notes: commandNotes(summary, summary === subcommands.default?.summary, wording),
      };
    });
}
