/** Lays a manual out with the macros of man(7). */
import type { Class } from "../../common/class";
import { quote } from "../../common/escape";
import type { Messages } from "../../common/messages";
import { ArgclassError, type HelpEntry } from "../../index";
import {
  explanationOf,
  manualOf,
  withoutColon,
  type Chapter,
  type ManualSettings,
  type Variable,
} from "./content";
import { bold, escape, escapeAscii, macro, paragraphs, syntax, verbatim } from "./roff";

/** The settings of `manPage`. */
export interface ManPageSettings extends ManualSettings {
  /** The section of the manual. Defaults to 1. */
  section?: number | string | undefined;
  /** The day in the footer, in UTC. Defaults to `SOURCE_DATE_EPOCH`, else 1970-01-01: the clock is never read. */
  date?: Date | undefined;
}

const LONGEST_UNBROKEN_TERM = 32;

/** The man page of a program and all its listed commands, as roff. */
export async function manPage(command: Class, settings: ManPageSettings = {}): Promise<string> {
  const day = dayOf(settings.date ?? sourceDate());
  const { root, commands, version, variables, files, messages } = await manualOf(command, settings);
  const name = root.path.join(" ");
  const [summary] = root.description.split("\n");
  const synopsis = root.isLeaf
    ? root.usage
    : [root, ...commands.filter(({ isLeaf }) => isLeaf)].map(({ briefUsage }) => briefUsage);
  const title = [name.toUpperCase(), String(settings.section ?? 1), day, `${name} ${version ?? ""}`.trim()];
  const nameLine = `${escapeAscii(name)} \\- ${escapeAscii(summary || name)}`;
  const lines = [
    ...(/[^ -~]/.test(nameLine) ? ['.\\" -*- coding: UTF-8 -*-'] : []),
    // mandoc reads the date only with plain hyphens.
    macro("TH", ...title).replace(escape(day), day),
    // A name must not be hyphenated, nor a usage line stretched.
    ".nh",
    ".ad l",
    ...section("NAME", [nameLine]),
    ...section("SYNOPSIS", [synopsis.flatMap(usageLine)]),
    ...section("DESCRIPTION", [paragraphs(root.description)]),
    ...root.sections.flatMap(({ heading, entries }) => section(withoutColon(heading), entries.map(row))),
    ...commands.flatMap((chapter) => section(chapter.path.join(" "), commandBlocks(chapter, messages))),
    ...section("ENVIRONMENT", variables.map(variableRow)),
    ...section("FILES", files ? [paragraphs(files.note), ...(files.list ? [verbatim(files.list)] : [])] : []),
    ...section(withoutColon(messages.examples), root.examples.map(example)),
    ...section("NOTES", [paragraphs(root.epilog)]),
  ];
  return `${lines.join("\n")}\n`;
}

function sourceDate(): Date {
  const seconds = process.env.SOURCE_DATE_EPOCH || "0";
  if (!/^\d{1,11}$/.test(seconds))
    throw new ArgclassError(`SOURCE_DATE_EPOCH is ${quote(seconds)}; expected whole seconds since 1970.`);
  return new Date(Number(seconds) * 1000);
}

function dayOf(date: Date): string {
  if (!(date instanceof Date) || Number.isNaN(date.getTime()))
    throw new ArgclassError("The date of a man page must be a valid Date.");
  return date.toISOString().replace(/T.*/, "");
}

/** A paragraph, or something that starts its own. */
type Block = string | readonly string[];

/** Nothing, if there is nothing to say: an empty section or paragraph is a fault in roff. */
function section(heading: string, blocks: readonly Block[]): string[] {
  const filled = blocks.map((block) => [block].flat()).filter((block) => block.length);
  const lines = filled.flatMap((block, index) => {
    const followsHeading = !index || filled[index - 1]?.[0]?.startsWith(".SS");
    return followsHeading || /^\.(TP|SS)/.test(block[0] ?? "") ? block : [".PP", ...block];
  });
  return lines.length ? [macro("SH", heading.toUpperCase()), ...lines] : [];
}

function commandBlocks(chapter: Chapter, messages: Messages): Block[] {
  const { usage, description, sections, inherited, examples, epilog } = chapter;
  const part = (heading: string, blocks: Block[]) =>
    blocks.length ? [macro("SS", withoutColon(heading)), ...blocks] : [];
  return [
    usage.flatMap(usageLine),
    paragraphs(description),
    ...sections.flatMap(({ heading, entries }) => part(heading, entries.map(row))),
    ...part(messages.inheritedOptions, inherited.length ? [inherited.map(bold).join(", ")] : []),
    ...part(messages.examples, examples.map(example)),
    ...part("Notes", epilog ? [paragraphs(epilog)] : []),
  ];
}

/** A usage line that hangs below its first word, and breaks between terms where it can. */
function usageLine(terms: readonly string[]): Block {
  const unbroken = (term: string) =>
    term.length > LONGEST_UNBROKEN_TERM ? syntax(term) : syntax(term).replaceAll(" ", "\\ ");
  return [".in +4n", ".ti -4n", terms.map(unbroken).join(" "), ".in -4n"];
}

const row = (entry: HelpEntry): Block => [
  ".TP",
  syntax(entry.term),
  ...paragraphs(explanationOf(entry), ".IP"),
];

const variableRow = ({ name, usage, description }: Variable): Block => [
  ".TP",
  bold(name),
  ...paragraphs(description, ".IP"),
  `(${syntax(usage)})`,
];

const example = ({ command, description }: Chapter["examples"][number]): Block => [
  ...paragraphs(description),
  ...verbatim(command),
];
