/** Lays a manual out as GitHub Flavored Markdown. */
import type { Class } from "../../common/class";
import { printable } from "../../common/escape";
import type { Messages } from "../../common/messages";
import { fill } from "../../common/text/wrap";
import type { HelpEntry } from "../../index";
import { explanationOf, manualOf, withoutColon, type Chapter, type ManualSettings } from "./content";

const USAGE_WIDTH = 96;

/** The reference of a program and all its listed commands, as one Markdown page. */
export async function markdown(command: Class, settings: ManualSettings = {}): Promise<string> {
  const { root, commands, files, messages } = await manualOf(command, settings);
  const chapters = [root, ...commands];
  const anchors = anchorsOf(chapters);
  const blocks = chapters.flatMap((chapter) => chapterBlocks(chapter, anchors, messages));
  if (files) blocks.push("## Files", text(files.note), ...(files.list ? [fenced("text", files.list)] : []));
  return `${blocks.join("\n\n")}\n`;
}

/** Each chapter's anchor, by its title. GitHub numbers those that would be the same. */
function anchorsOf(chapters: readonly Chapter[]): Map<string, string> {
  const uses = new Map<string, number>();
  return new Map(
    chapters.map(({ path }) => {
      const slug = path
        .join("-")
        .toLowerCase()
        .replace(/[^\p{L}\p{M}\p{N} _-]/gu, "")
        .replaceAll(" ", "-");
      const earlier = uses.get(slug) ?? 0;
      uses.set(slug, earlier + 1);
      return [path.join(" "), earlier ? `${slug}-${earlier}` : slug];
    }),
  );
}

function chapterBlocks(chapter: Chapter, anchors: ReadonlyMap<string, string>, messages: Messages): string[] {
  const { path, description, usage, sections, inherited, examples, epilog } = chapter;
  const label = (heading: string) => `**${inline(withoutColon(heading))}**`;
  const item = (entry: HelpEntry) => {
    const anchor = entry.kind === "command" && anchors.get([...path, entry.names[0]].join(" "));
    const term = anchor ? `[${code(entry.term)}](#${anchor})` : code(entry.term);
    const explanation = text(explanationOf(entry)).replace(/\n(?=.)/g, "\n  ");
    return `- ${term}${explanation && `: ${explanation}`}`;
  };
  return [
    `${path.length > 1 ? "##" : "#"} ${inline(printable(path.join(" ")))}`,
    text(description),
    fenced("text", usage.flatMap(usageLines).join("\n")),
    ...sections.flatMap(({ heading, entries }) => [label(heading), entries.map(item).join("\n")]),
    ...(inherited.length ? [label(messages.inheritedOptions), inherited.map(code).join(", ")] : []),
    examples.length ? label(messages.examples) : "",
    ...examples.flatMap((example) => [text(example.description), fenced("sh", example.command)]),
    text(epilog),
  ].filter(Boolean);
}

const usageLines = (terms: readonly string[]): string[] =>
  fill(
    terms.map((term) => `${printable(term)} `),
    USAGE_WIDTH,
  ).map((line, index) => (index ? `    ${line}` : line));

// An underscore inside a word, as in APP_PORT, starts no emphasis.
const inline = (line: string): string =>
  line.replace(/[\\`*[\]<>&|~$#]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\$&");

/** Text that renders as it was written, line breaks and indentation included. */
function text(source: string): string {
  const line = (words: string) =>
    inline(words.trimEnd())
      .replace(/^[-+=:]/, "\\$&")
      .replace(/^(\d+)([.)])/, "$1\\$2")
      .replace(/^ +/, (spaces) => "&nbsp;".repeat(spaces.length));
  return source
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.split("\n").map(line).join("\\\n"))
    .join("\n\n");
}

/** A run of backticks that is longer than any in `content`. */
const fenceFor = (content: string, shortest: number): string =>
  "`".repeat(Math.max(shortest, ...(content.match(/`+/g) ?? []).map((run) => run.length + 1)));

function code(content: string): string {
  const fence = fenceFor(content, 1);
  const space = fence.length > 1 ? " " : "";
  return fence + space + printable(content) + space + fence;
}

function fenced(language: string, content: string): string {
  const fence = fenceFor(content, 3);
  return `${fence}${language}\n${content}\n${fence}`;
}
