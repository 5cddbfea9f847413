/** What a manual says, taken from the parts that `--help` is made of. Roff and Markdown only lay it out. */
import type { Class } from "../../common/class";
import { printable } from "../../common/escape";
import { english, type Messages } from "../../common/messages";
import type { HelpEntry, HelpLayout } from "../../index";
import {
  helpOf,
  isListed,
  namelessChild,
  withDefaults,
  type CommandNode,
  type HelpSection,
  type Wording,
} from "../../seam/index";
import { plain } from "../plain";
import { portable } from "../portable";
import { ancestorLike, childrenOf, descriptionOf, loadTree, type GeneratorSettings } from "../tree";

/** The settings of `markdown`, which `manPage` shares. */
export interface ManualSettings extends GeneratorSettings {
  /** Sentences to use in place of the English ones, as in `io.messages`. */
  messages?: Partial<Messages>;
  /** Switches kinds of note off, as in `io.help`. */
  notes?: HelpLayout["notes"];
}

export interface Manual {
  readonly root: Chapter;
  /** Every listed command, each before its own subcommands. */
  readonly commands: readonly Chapter[];
  readonly version: string | undefined;
  readonly variables: readonly Variable[];
  /** The config files, one to a line. */
  readonly files: { readonly note: string; readonly list: string } | undefined;
  readonly messages: Messages;
}

/** One command. */
export interface Chapter {
  readonly path: readonly string[];
  readonly description: string;
  /** As in `--help`. */
  readonly briefUsage: readonly string[];
  /** With every option spelled out, unless there are subcommands: their chapters do that. */
  readonly usage: readonly (readonly string[])[];
  readonly isLeaf: boolean;
  readonly sections: readonly HelpSection[];
  /** The names of the options that an earlier chapter explains. */
  readonly inherited: readonly string[];
  readonly examples: readonly { readonly command: string; readonly description: string }[];
  readonly epilog: string;
}

/** An environment variable, and the option or argument that it stands for. */
export interface Variable {
  readonly name: string;
  readonly usage: string;
  readonly description: string;
}

export async function manualOf(type: Class, settings: ManualSettings): Promise<Manual> {
  const given = { ...english, ...settings.messages };
  const messages: Messages = {
    ...given,
    defaultValue: (value) => given.defaultValue(portable(value)),
    implicitValue: (value) => given.implicitValue(portable(value)),
  };
  const wording = { messages, notes: settings.notes };
  const root = await loadTree(type, settings);
  const below = listedBelow(root);
  return {
    root: chapterOf(root, wording),
    commands: below.map((node) => chapterOf(node, wording)),
    version: root.version,
    variables: [root, ...below].flatMap((node) => withDefaults(node, namelessChild)).flatMap(variablesOf),
    files: filesOf([root, ...below]),
    messages,
  };
}

/** Help shows what a nameless command declares as its parent's, so it has no chapter. */
function listedBelow(node: CommandNode): CommandNode[] {
  return childrenOf(node)
    .filter((child) => !ancestorLike(child) && !(child.name && child.entry?.summary.hidden))
    .flatMap((child) => [...(child.name ? [child] : []), ...listedBelow(child)]);
}

function chapterOf(node: CommandNode, wording: Wording): Chapter {
  const { messages } = wording;
  const { examples = [], epilog } = node.model.settings;
  const help = helpOf(node, wording);
  const { sections, briefUsage } = help;
  const inherited = sections.find(({ heading }) => heading === messages.inheritedOptions);
  const isRepeated = ({ names }: HelpEntry) =>
    node.parent !== undefined &&
    names.join() === helpNamesOf(node) &&
    names.join() === helpNamesOf(node.parent);
  const isLeaf = !listedBelow(node).length;
  return {
    path: node.path,
    description: plain(descriptionOf(node)),
    briefUsage,
    usage: isLeaf ? help.fullUsage() : [briefUsage],
    isLeaf,
    sections: sections
      .filter((section) => section !== inherited)
      .map(({ heading, entries }) => ({ heading, entries: entries.filter((entry) => !isRepeated(entry)) }))
      .filter(({ entries }) => entries.length),
    inherited: inherited?.entries.flatMap(({ names }) => names) ?? [],
    examples: examples.map((example) =>
      typeof example === "string"
        ? { command: plain(example), description: "" }
        : { command: plain(example.command), description: plain(example.description) },
    ),
    epilog: node.parent && epilog === node.parent.model.settings.epilog ? "" : plain(epilog),
  };
}

const helpNamesOf = (node: CommandNode): string =>
  node.helpNames
    .filter((name) => !node.hidesBuiltIn(name) && node.names.exact.get(name)?.target === "help")
    .join();

function variablesOf({ envNames, path }: CommandNode): Variable[] {
  const all = [...envNames].flatMap(([field, name]) => {
    const listed = field.parameters.filter(isListed);
    const usage = [...path, listed.map(({ label }) => label).join("|")].join(" ");
    const description = listed.length === 1 ? plain(listed[0]?.settings.description) : "";
    return listed.length ? [{ name, usage, description }] : [];
  });
  // The classes of an either-or may share an option, and with it a variable.
  return all.filter(
    ({ name, usage }, index) => index === all.findIndex((one) => one.name === name && one.usage === usage),
  );
}

function filesOf(nodes: readonly CommandNode[]): Manual["files"] {
  const all = nodes.flatMap(({ model }) => model.plugins).flatMap(({ files }) => files ?? []);
  const paths = new Set(all.flatMap((files) => files.paths).map((path) => printable(portable(path))));
  const extensions = new Set(
    all.flatMap(({ formats = [] }) => formats).flatMap((format) => format.extensions),
  );
  const hasStar = extensions.size > 0 && [...paths].some((path) => path.endsWith(".*"));
  const legend = hasStar ? ` Here .* is ${english.choices([...extensions])}.` : "";
  const suffix = all.find(({ variableSuffix }) => variableSuffix)?.variableSuffix;
  const sentences = [
    suffix && `A variable with ${suffix} after its name gives the path of a file that holds the value.`,
    all.some((files) => files.interpolate) &&
      "In a config file, ${NAME} and ${NAME:-default} stand for variables.",
    all.some((files) => files.extends) && "The key extends names the files that one builds on.",
    paths.size && `Settings are read from these files if they exist, and a later one wins.${legend}`,
  ].filter(Boolean);
  return sentences.length ? { note: plain(sentences.join(" ")), list: [...paths].join("\n") } : undefined;
}

/** The right column of a row, as in help. */
export const explanationOf = ({ description, notes }: HelpEntry): string =>
  plain(notes.length ? `${description.trim()} (${notes.join("; ")})` : description);

export const withoutColon = (heading: string): string => plain(heading).replace(/\s*[:：]$/, "");
