import type { Description } from "../description/format";
import { readDescription } from "../description/read";
import { compareCommand } from "./commands";
import { compareConditions } from "./conditions";
import { compareForms } from "./forms";
import { compareMembers } from "./members";
import { pairCommands } from "./pair";
import { compareParameters } from "./parameters";
import { compareRules } from "./rules";
import { compareTool } from "./tools";
import { compareWords, twinsIn } from "./words";

/** One difference between two releases of a command line. */
export interface Change {
  /** Whether a line, variable, config file or tool call that worked may now fail, or mean something else. */
  readonly breaking: boolean;
  /** The names from the program down to the command, as they were before. */
  readonly path: readonly string[];
  /** One line of plain text, safe to print. It may be reworded in any release. */
  readonly message: string;
}

/**
 * What changed between two results of `describeCommand`, command by command. Throws an `ArgclassError` if one is
 * damaged, or of an unknown version.
 */
export function diffCommands(before: Description, after: Description): Change[] {
  const pairs = pairCommands(
    readDescription(before, "the earlier description"),
    readDescription(after, "the later description"),
  );
  const twins = twinsIn(pairs);
  const said = new Map<unknown, Set<string>>();
  const changes: Change[] = [];
  for (const pair of pairs.filter(({ isRepeat }) => !isRepeat)) {
    const findings = [
      ...compareCommand(pair),
      ...compareMembers(pair),
      ...compareParameters(pair),
      ...compareRules(pair),
      ...compareConditions(pair),
      ...compareWords(pair, twins),
    ];
    // The findings above name a cause, so a line that reads differently is looked for only if none of them is breaking.
    if (!findings.some((finding) => finding && finding.breaking)) findings.push(...compareForms(pair));
    findings.push(...compareTool(pair));
    for (const { breaking, message, about = pair } of findings.filter((finding) => !!finding)) {
      const messages = said.get(about) ?? new Set();
      if (!messages.has(message)) changes.push({ breaking, path: [...pair.before.path], message });
      said.set(about, messages.add(message));
    }
  }
  return changes;
}
