/** Lays help out for a terminal. */
import { printable } from "../common/escape";
import { classOfEntry } from "../model/subcommands";
import { childNode, lineOf, namelessChild, withDefaults, type CommandNode } from "../model/tree";
import { paint, prose, type Page } from "./page";
import { sectionsOf, type HelpEntry } from "./sections";
import { briefUsage } from "./usage";
import { displayWidth } from "./width";
import { fill, wrap } from "./wrap";

/** How help is laid out. */
export interface HelpLayout {
  /** How many levels of subcommands get their own help after the command's. Defaults to 0. */
  depth?: number;
  /** In cells. Defaults to that of the terminal. */
  width?: number;
  /** The spaces before each row. Defaults to 2. */
  indent?: number;
  /** Returns `false` to leave a row out. */
  filter?: (entry: HelpEntry) => boolean;
}

const GAP = 2;
const WIDEST_TERM = 32;
const NARROWEST_DESCRIPTION = 24;

export function renderHelp(node: CommandNode, basePage: Page, layout: HelpLayout): string {
  const { depth = 0, indent = 2, filter = () => true, width = basePage.width } = layout;
  const page = { ...basePage, width };
  const { messages } = page;
  const { description = node.entry?.summary.description, examples = [], epilog } = node.model.settings;
  const sections = sectionsOf(node, messages)
    .map(({ heading, entries }) => ({ heading, entries: entries.filter((entry) => filter(entry)) }))
    .filter(({ entries }) => entries.length);
  const entries = sections.flatMap((section) => section.entries);
  const paragraph = (text = "") => (text ? wrap(prose(page, text.trim()), width) : []);
  const title = (heading: string) => paragraph(heading).map((line) => paint(page, "heading", line));
  const indented = (text: string, by: number) =>
    wrap(prose(page, text), width - by).map((line) => " ".repeat(by) + line);
  const row = rowWriter(entries, page, indent);

  const blocks = [
    paragraph(description),
    usageLines(node, page),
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

export function usageLines(node: CommandNode, page: Page): string[] {
  const label = page.messages.usage;
  const hang = Math.min(displayWidth(label) + 1, page.width >> 1);
  const terms = briefUsage(node, page.messages).map((term) => `${printable(term)} `);
  return fill(terms, page.width - displayWidth(label) - 1).map(
    (line, index) => (index ? " ".repeat(hang) : `${paint(page, "heading", label)} `) + line,
  );
}

/** All sections share one column for descriptions. A term too wide for it gets a line of its own. */
function rowWriter(
  entries: readonly HelpEntry[],
  page: Page,
  indent: number,
): (entry: HelpEntry) => string[] {
  const hasLetters = entries.some(({ kind, term }) => kind === "option" && /^-[^-], /u.test(term));
  // Long names line up whether or not a letter comes before them.
  const termOf = ({ kind, term }: HelpEntry) =>
    (hasLetters && kind === "option" && term.startsWith("--") ? "    " : "") + printable(term);
  const room = Math.min(WIDEST_TERM, page.width - indent - GAP - NARROWEST_DESCRIPTION);
  const widest = entries
    .map((entry) => displayWidth(termOf(entry)))
    .reduce((most, width) => (width <= room && width > most ? width : most), 4);
  const column = Math.min(indent + widest + GAP, page.width >> 1 > 8 ? page.width - 8 : indent);

  return (entry) => {
    const notes = entry.notes.length ? `(${entry.notes.join("; ")})` : "";
    const text = prose(page, [entry.description.trim(), notes].filter(Boolean).join(" "));
    const lines = text
      ? wrap(text, page.width - column).map((line) => line && " ".repeat(column) + line)
      : [];
    const terms = wrap(termOf(entry), page.width - indent).map(
      (line) => " ".repeat(indent) + line.replace(/\S.*/, (term) => paint(page, "name", term)),
    );
    const last = terms.pop() ?? "";
    const used = displayWidth(last);
    return lines[0] && used + GAP <= column
      ? [...terms, last + lines[0].slice(used), ...lines.slice(1)]
      : [...terms, last, ...lines];
  };
}
