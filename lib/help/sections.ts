/** What a command's help lists, as data: the terminal, man pages and Markdown each lay it out their own way. */
import { sameValue } from "../common/same-value";
import type { CommandSummary } from "../decorators/lazy";
import { sharesName } from "../model/grammar/relations";
import { groupsAround, isListed } from "../model/members";
import type { Parameter } from "../model/model";
import { isLetterName, negationOf, type Binding, type Request } from "../model/names";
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

type Row = readonly [heading: string, entry: HelpEntry];

/** `defaults` are commands whose arguments and options are listed too, since a line need not name them. */
export function sectionsOf(
  node: CommandNode,
  wording: Wording,
  defaults: readonly CommandNode[] = [],
): HelpSection[] {
  const { messages } = wording;
  const nodes = withDefaults(node, namelessChild);
  const parents = lineOf(node).slice(0, -1);
  const rows: Row[] = [];
  const addArguments = (heading: string, owner: CommandNode, some = owner.model.arguments) => {
    for (const argument of some.filter(isListed))
      rows.push([heading, parameterEntry(argument, [], owner, wording)]);
  };
  // An option is listed under those of its names that are among `inReach`.
  const addOptions = (
    headingOf: (option: Parameter) => string,
    owner: CommandNode,
    inReach: readonly Binding[],
  ) => {
    for (const option of owner.model.options.filter(isListed)) {
      const bindings = inReach.filter((binding) => mayMean(binding, option, owner));
      if (bindings.some(({ negated }) => !negated))
        rows.push([headingOf(option), parameterEntry(option, bindings, owner, wording)]);
    }
  };

  // A parent's required arguments are part of this command's usage line.
  for (const owner of parents)
    addArguments(
      messages.arguments,
      owner,
      owner.model.arguments.filter(({ field }) => field.required),
    );
  for (const owner of nodes) addArguments(messages.arguments, owner);
  for (const owner of nodes) {
    for (const entry of commandEntries(owner, node, wording)) rows.push([messages.commands, entry]);
    addOptions((option) => groupHeading(option) ?? messages.options, owner, bindingsOf(owner));
  }
  for (const entry of builtInEntries(node, wording)) rows.push([messages.options, entry]);
  for (const owner of defaults) {
    const isHidden = defaults.some(({ entry, depth }) => depth <= owner.depth && entry?.summary.hidden);
    const name = isHidden ? undefined : owner.path.slice(node.path.length).join(" ");
    addArguments(name ? messages.defaultArguments(name) : messages.arguments, owner);
    // Until the default is named, a name that a command above it knows is that command's.
    const above = lineOf(owner).slice(node.depth, -1);
    const own = bindingsOf(owner).filter(
      (binding) => !above.some(({ names }) => names.exact.has(binding.name)),
    );
    addOptions(() => (name ? messages.defaultOptions(name) : messages.options), owner, own);
  }
  for (const owner of parents.toReversed())
    addOptions(() => messages.inheritedOptions, owner, bindingsOf(node));

  const hasGrammar = [...parents, ...nodes, ...defaults].some(({ model }) => model.grammar);
  return underHeadings(rows, [messages.arguments, messages.commands, messages.options], hasGrammar);
}

/** The `first` headings come before the others. With `joinsAlike`, classes that declare something alike share its row. */
function underHeadings(rows: readonly Row[], first: readonly string[], joinsAlike: boolean): HelpSection[] {
  const sections = new Map<string, HelpEntry[]>(first.map((heading) => [heading, []]));
  for (const [heading, entry] of rows) {
    const entries = sections.get(heading) ?? [];
    sections.set(heading, entries);
    const index = joinsAlike ? entries.findIndex((other) => areAlike(other, entry)) : -1;
    if (index < 0) entries.push(entry);
    else if (entry.description) entries[index] = entry;
  }
  return [...sections]
    .filter(([, entries]) => entries.length)
    .map(([heading, entries]) => ({ heading, entries }));
}

/** One class may give the description for all. */
const areAlike = (one: HelpEntry, other: HelpEntry): boolean =>
  sameValue(one, one.description && other.description ? other : { ...other, description: one.description });

const bindingsOf = ({ names }: CommandNode): Binding[] => [...names.exact.values()];

/** A name that several classes share is bound to only one of their options. */
const mayMean = ({ target, name }: Binding, option: Parameter, { model }: CommandNode): boolean =>
  model.grammar && typeof target === "object" ? sharesName(target, option, name) : target === option;

const groupHeading = ({ field }: Parameter): string | undefined =>
  groupsAround(field)
    .findLast(({ settings }) => settings.heading)
    ?.settings.heading?.replace(/:?$/, ":");

function builtInEntries(node: CommandNode, { messages }: Wording): HelpEntry[] {
  const entryFor = (request: Request, description: string): HelpEntry[] => {
    const names = bindingsOf(node)
      .filter(({ target, name }) => target === request && !node.hidesBuiltIn(name))
      .map(({ name }) => name);
    return names.length ? [{ kind: "option", names, term: names.join(", "), description, notes: [] }] : [];
  };
  // Every command takes `--version`, but it is listed only where the version is declared.
  const declaresVersion = node.version !== node.parent?.version;
  return [
    ...entryFor("help", messages.helpOption),
    ...(declaresVersion ? entryFor("version", messages.versionOption) : []),
  ];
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
