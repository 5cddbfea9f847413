/** The text for a parse that asks for help, or that has issues or warnings. */
import { ExitRequest, failDefinition, UsageError } from "../common/errors";
import { printable } from "../common/escape";
import type { Issue } from "../common/issue";
import { renderHelp, type HelpLayout } from "../help/help";
import { renderIssues, renderWarnings, type Evidence } from "../help/report";
import { fullUsage } from "../help/usage";
import { childNode, withDefaults, type CommandNode } from "../model/tree";
import { withPaths } from "../parse/diagnostics/paths";
import { maskerOf, type Masker } from "../parse/secrets/masker";
import { warn, type Diagnostics, type Frame, type Parse, type Warning } from "../parse/state";
import { originAt } from "../parse/words";
import type { Io, StreamName } from "./io";
import { writeWarning } from "./process/output";
import { pageFor } from "./process/page";

export function explainStop(parse: Parse, io: Io): ExitRequest | UsageError | undefined {
  for (const { node } of parse.exit ? [] : parse.frames)
    for (const text of node.model.warnings) warn(parse, printable(text));
  const { request, exit, diagnostics } = parse;
  if (request) {
    const version = `${printable(`${parse.root.node.name} ${parse.frame.node.version}`)}\n`;
    return new ExitRequest(0, request === "help" ? helpText(topicOf(parse), io, "stdout") : version);
  }
  // A plugin that answers the line before any word is read has no other way to warn.
  if (!diagnostics || (exit && parse.words.next)) return exit;

  const masker = maskerOf(parse);
  const masked = <T extends Warning>(all: readonly T[]): T[] =>
    distinct(all).map((one) => ({ ...one, message: masker.message(one.message, one.origin) }));
  const [evidence, page] = [evidenceOf(parse, diagnostics, masker), pageFor(io, "stderr")];
  if (diagnostics.warnings.length)
    writeWarning(io, renderWarnings(masked(diagnostics.warnings), evidence, page));
  if (exit || !diagnostics.issues.length) return exit;
  const issues = inOrderOfLine(withPaths(parse, masked(diagnostics.issues)), parse.words.argv.length);
  return new UsageError(issues, renderIssues(issues, namedCommand(parse.frame), evidence, page));
}

/** The command that help is about. A default one has begun only if a word was meant for it. */
export const topicOf = ({ frame }: Parse): CommandNode =>
  frame.node.name ? frame.node : namedCommand(frame);

/** The innermost command that the user named. A default one was not what they asked about. */
function namedCommand({ node, parent, position }: Frame): CommandNode {
  return parent && position < 0 ? namedCommand(parent) : node;
}

/** The links of a chain each read the same variable or key, and each find the same fault in it. */
const distinct = <T extends Warning>(issues: readonly T[]): T[] => [
  ...new Map(issues.map((issue) => [JSON.stringify([issue.origin, issue.message]), issue])).values(),
];

/** Mistakes in the words come first, then those in other layers, then what is missing. */
function inOrderOfLine(issues: readonly Issue[], end: number): Issue[] {
  const placeOf = ({ origin }: Issue) => (origin.kind === "argv" ? origin.index : end - 0.5);
  return issues.toSorted((a, b) => placeOf(a) - placeOf(b));
}

function evidenceOf({ root, words }: Parse, { unreadFrom }: Diagnostics, masker: Masker): Evidence {
  const unread = unreadFrom < words.next ? originAt(words, unreadFrom) : undefined;
  const { length } = words.argv;
  return {
    ...masker,
    program: root.node.name,
    length,
    unreadFrom: unread?.kind === "argv" ? unread.index : length,
  };
}

export const helpText = (node: CommandNode, io: Io, stream: StreamName, layout?: HelpLayout): string =>
  renderHelp(node, pageFor(io, stream), { ...io.help, ...layout });

export const usageText = (node: CommandNode): string =>
  fullUsage(node)
    .map((terms) => printable(terms.join(" ")))
    .join("\n");

export function nodeAt(root: CommandNode, path: string | readonly string[] = []): CommandNode {
  const names = typeof path === "string" ? path.split(" ").filter(Boolean) : path;
  return names.reduce((node, name) => {
    for (const owner of withDefaults(node)) {
      const entry = owner.model.subcommands.byName.get(name);
      if (entry) return childNode(owner, entry);
    }
    failDefinition([`'${node.path.join(" ")}' has no command '${name}'.`]);
  }, root);
}
