/** Lays help out for a terminal. */
import { prose } from "../common/text/prose";
import { wrap } from "../common/text/wrap";
import type { CommandSettings } from "../decorators/settings";
import { classOfEntry } from "../model/subcommands";
import { childNode, lineOf, namelessChild, withDefaults, type CommandNode } from "../model/tree";
import type { NoteSwitches } from "./notes";
import { indentLine, paint, type Page } from "./page";
import { rowWriter } from "./rows";
import { namedDefaults, sectionsOf, type HelpEntry } from "./sections";
import { usageLines } from "./usage-lines";

/** How help is laid out. */
export interface HelpLayout {
  /** How many levels of subcommands get their own help after the command's. Defaults to 0. */
  depth?: number;
  /** In cells. Defaults to that of the terminal. */
  width?: number;
  /** The spaces before each row. Defaults to 2. */
  indent?: number;
  /** Switches kinds of note off: `{ env: false }`. `false` drops them all. */
  notes?: NoteSwitches;
  /** Returns `false` to leave a row out. */
  filter?: (entry: HelpEntry) => boolean;
}

export function renderHelp(node: CommandNode, basePage: Page, layout: HelpLayout): string {
  const { depth = 0, indent = 2, filter = () => true, width = basePage.width } = layout;
  const page = { ...basePage, width };
  const { messages } = page;
  const { description = node.entry?.summary.description, examples = [], epilog } = node.model.settings;
  const defaults = namedDefaults(node);
  const sections = sectionsOf(node, { messages, notes: layout.notes }, defaults)
    .map(({ heading, entries }) => ({ heading, entries: entries.filter((entry) => filter(entry)) }))
    .filter(({ entries }) => entries.length);
  const entries = sections.flatMap((section) => section.entries);
  const paragraph = (text = "") => (text ? wrap(prose(page, text.trim()), width) : []);
  const title = (heading: string) => paragraph(heading).map((line) => paint(page, "heading", line));
  const row = rowWriter(entries, page, indent);
  const pointsToMore =
    depth < 1 &&
    entries.some(({ kind }) => kind === "command") &&
    node.names.exact.get("--help")?.target === "help";

  const blocks = [
    paragraph(description),
    usageLines(node, page, defaults),
    ...sections.map((section) => [...title(section.heading), ...section.entries.flatMap(row)]),
    examples.length
      ? [...title(messages.examples), ...examples.flatMap((one) => exampleLines(one, page, indent))]
      : [],
    paragraph(epilog),
    pointsToMore ? paragraph(messages.moreHelp(node.path.join(" "))) : [],
  ];
  const own = blocks.filter((lines) => lines.length).map((lines) => `${lines.join("\n")}\n`);
  const below =
    depth < 1
      ? []
      : listedChildren(node, entries).map((child) =>
          renderHelp(child, page, { ...layout, depth: depth - 1 }),
        );
  return [...own, ...below].join("\n");
}

type Example = NonNullable<CommandSettings["examples"]>[number];

function exampleLines(example: Example, page: Page, indent: number): string[] {
  const { command, description } =
    typeof example === "string" ? { command: example, description: "" } : example;
  const indented = (text: string) =>
    wrap(prose(page, text), page.width - indent).map((line) => indentLine(line, indent, page));
  return [
    ...(description ? indented(`# ${description}`) : []),
    ...indented(command).map((line) => paint(page, "name", line)),
  ];
}

function listedChildren(node: CommandNode, shown: readonly HelpEntry[]): CommandNode[] {
  const names = new Set(shown.flatMap((entry) => (entry.kind === "command" ? entry.names : [])));
  return withDefaults(node, namelessChild).flatMap((owner) =>
    owner.model.subcommands.entries.flatMap((entry) => {
      const type = classOfEntry(entry);
      const isNew = type && !lineOf(owner).some(({ model }) => model.shape.type === type);
      return isNew && names.has(entry.summary.name) ? childNode(owner, entry) : [];
    }),
  );
}
