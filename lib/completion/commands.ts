/** The commands that the word at the cursor can name. */
import type { Messages } from "../index";
import type { Cursor } from "../seam/index";
import type { Candidate } from "./offer";

export function commandCandidates(cursor: Cursor, typed: string, messages: Messages): Candidate[] {
  const entries = cursor.around.flatMap(({ model }) => model.subcommands.entries);
  const declared = entries.flatMap((entry) => {
    const { name, aliases = [], description, hidden, deprecated } = entry.summary;
    if (hidden || deprecated) return [];
    // One name for each command, so that an alias never makes a word ambiguous.
    const match = [name, ...aliases].find((candidate) => candidate && candidate.startsWith(typed));
    return match && cursor.selects(match, entry) ? commandCandidate({ name: match, description }) : [];
  });
  const takesHelp = "help".startsWith(typed) && cursor.opensHelp();
  const help = commandCandidate({ name: "help", description: messages.helpOption });
  return takesHelp ? [...declared, help] : declared;
}

/** The commands that plugins answer. */
export function pluginCandidates({ root }: Cursor, typed: string): Candidate[] {
  return root.model.plugins
    .flatMap(({ commands = [] }) => commands)
    .filter(({ name }) => name.startsWith(typed))
    .map(commandCandidate);
}

function commandCandidate({ name, description }: { name: string; description?: string }): Candidate {
  return { kind: "command", lead: "", text: name, description };
}
