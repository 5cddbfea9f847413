import type { Wording } from "../help/notes";
import { sectionsOf, type HelpSection } from "../help/sections";
import { briefUsage, fullUsage } from "../help/usage";
import type { CommandNode } from "../model/tree";

/** What help says of one command, before it is laid out. A usage line is a list of terms that it may break between. */
export interface Help {
  readonly sections: readonly HelpSection[];
  /** As in `--help`, with `[options]`. */
  readonly briefUsage: readonly string[];
  /** With every option spelled out, and a line for each way through the subcommands. */
  fullUsage(): string[][];
}

export const helpOf = (node: CommandNode, wording: Wording): Help => ({
  sections: sectionsOf(node, wording),
  briefUsage: briefUsage(node, wording.messages),
  fullUsage: () => fullUsage(node),
});
