/** Lays help out for a terminal. */
import { printable } from "../common/escape";
import { prose } from "../common/text/prose";
import { classOfEntry } from "../model/subcommands";
import { childNode, lineOf, namelessChild, withDefaults, type CommandNode } from "../model/tree";
import type { NoteSwitches } from "./notes";
import { paint, type Page } from "./page";
import { indentLine, rowWriter } from "./rows";
import { namedDefaults, sectionsOf, type HelpEntry } from "./sections";
import { briefUsage, defaultUsage } from "./usage";
import { displayWidth } from "./width";
import { fill, wrap } from "../common/text/wrap";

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
  const sections = sectionsOf(node, { messages, notes: layout.notes }, namedDefaults(node))
    .map(({ heading, entries }) => ({ heading, entries: entries.filter((entry) => filter(entry)) }))
    .filter(({ entries }) => entries.length);
  const entries = sections.flatMap((section) => section.entries);
  const paragraph = (text = "") => (text ? wrap(prose(page, text.trim()), width) : []);
  const title = (heading: string) => paragraph(heading).map((line) => paint(page, "heading", line));
  const indented = (text: string, by: number) =>
    wrap(prose(page, text), width - by).map((line) => indentLine(line, by, page));
  const row = rowWriter(entries, page, indent);

  const blocks = [
    paragraph(description),
    [...usageLines(node, page), ...defaultUsageLines(node, page)],
    ...sections.map((section) => [...title(section.heading), ...section.entries.flatMap(row)]),
    examples.length
      ? title(messages.examples).concat(
          examples.flatMap((example) => {
            const { command, description: about } =
              typeof example === "string" ? { command: example, description: "" } : example;
            return [
              ...(about ? indented(`# ${about}`, indent) : []),
              ...indented(command, indent).map((line) => paint(page, "name", line)),
            ];
          }),
        )
      : [],
    paragraph(epilog),
    depth < 1 &&
    entries.some(({ kind }) => kind === "command") &&
    node.names.exact.get("--help")?.target === "help"
      ? paragraph(messages.moreHelp(node.path.join(" ")))
      : [],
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

export const usageLines = (node: CommandNode, page: Page): string[] =>
  hangingLines(paint(page, "heading", page.messages.usage), briefUsage(node, page.messages), page);

/** How the line reads when it names no command, where that gives it other arguments. */
function defaultUsageLines(node: CommandNode, page: Page): string[] {
  const terms = defaultUsage(node, namedDefaults(node), page.messages);
  return terms ? hangingLines(" ".repeat(displayWidth(page.messages.usage)), terms, page) : [];
}

function hangingLines(label: string, terms: readonly string[], page: Page): string[] {
  const used = displayWidth(label) + 1;
  return fill(
    terms.map((term) => `${printable(term)} `),
    page.width - used,
  ).map((line, index) =>
    index ? indentLine(line, Math.min(used, page.width >> 1), page) : `${label} ${line}`,
  );
}
