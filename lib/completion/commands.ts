/** The commands that the word at the cursor can name. */
import type { CommandEntry } from "../model/model";
import { classOfEntry } from "../model/subcommands";
import { peek } from "../parse/words";
import { isAtCursor, nodesAround, tryWords, type Line } from "./line";
import type { Candidate } from "./offer";

export function commandCandidates(line: Line, typed: string): Candidate[] {
  const entries = nodesAround(line).flatMap(({ model }) => model.subcommands.entries);
  const declared = entries.flatMap((entry) => {
    const { name, aliases = [], description, hidden, deprecated } = entry.summary;
    if (hidden || deprecated) return [];
    // One name for each command, so that an alias never makes a word ambiguous.
    const match = [name, ...aliases].find((candidate) => candidate && candidate.startsWith(typed));
    return match && selects(line, match, entry) ? commandCandidate({ name: match, description }) : [];
  });
  const takesHelp =
    line.parse.mode !== "topic" && "help".startsWith(typed) && tryWords(line, "help").mode === "topic";
  const help = commandCandidate({ name: "help", description: line.context.messages.helpOption });
  return takesHelp ? [...declared, help] : declared;
}

/** The commands that plugins answer. Only a first word reaches them. */
export function pluginCandidates({ words, parse }: Line, typed: string): Candidate[] {
  return (words.length ? [] : parse.root.node.model.plugins)
    .flatMap(({ commands = [] }) => commands)
    .filter(({ name }) => name.startsWith(typed))
    .map(commandCandidate);
}

function commandCandidate({ name, description }: { name: string; description?: string }): Candidate {
  return { kind: "command", lead: "", text: name, description };
}

function selects(line: Line, name: string, entry: CommandEntry): boolean {
  const tried = tryWords(line, name);
  if (!classOfEntry(entry)) return peek(tried.words) === name;
  return tried.frames.some(({ node, position }) => node.entry === entry && isAtCursor(line, tried, position));
}
