/** What a finished parse comes to: an instance, an exit or an error, with the text for it. */
import { ExitRequest, UsageError } from "../common/errors";
import { printable } from "../common/escape";
import type { Issue } from "../common/issue";
import { renderHelp } from "../help/help";
import { renderIssues, renderWarnings, type Evidence } from "../help/report";
import type { CommandNode } from "../model/tree";
import { maskerOf, type Masker } from "../parse/secrets/masker";
import { warn, type Diagnostics, type Frame, type Parse, type Warning } from "../parse/state";
import { originAt } from "../parse/words";
import { pageFor, type Io } from "./io";
import { writeWarning } from "./output";

/** Why the program should not go on, if there is a reason. Prints the warnings on the way. */
export function stopOf(parse: Parse, io: Io): ExitRequest | UsageError | undefined {
  for (const { node } of parse.frames) for (const text of node.model.warnings) warn(parse, printable(text));
  const { request, exit, diagnostics } = parse;
  if (request) {
    // Here a default command has begun only if a word was meant for it.
    const node = parse.frame.node.name ? parse.frame.node : namedCommand(parse.frame);
    const version = `${printable(`${parse.root.node.name} ${parse.frame.node.version}`)}\n`;
    return new ExitRequest(
      0,
      request === "help" ? renderHelp(node, pageFor(io, "stdout"), io.help ?? {}) : version,
    );
  }
  if (exit || !diagnostics || diagnostics.issues.length + diagnostics.warnings.length === 0) return exit;

  const masker = maskerOf(parse);
  const masked = <T extends Warning>(all: readonly T[]): T[] =>
    distinct(all).map((one) => ({ ...one, message: masker.message(one.message, one.origin) }));
  const [evidence, page] = [evidenceOf(parse, diagnostics, masker), pageFor(io, "stderr")];
  if (diagnostics.warnings.length)
    writeWarning(io, renderWarnings(masked(diagnostics.warnings), evidence, page));
  if (!diagnostics.issues.length) return undefined;
  const issues = inOrderOfLine(masked(diagnostics.issues), parse.words.argv.length);
  return new UsageError(issues, renderIssues(issues, namedCommand(parse.frame), evidence, page));
}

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

/** An exit's text goes to stdout on success, else to stderr, and always ends its line. */
export function printed({ exitCode, text }: ExitRequest | UsageError): ["stdout" | "stderr", string] {
  return [exitCode === 0 ? "stdout" : "stderr", text === "" || text.endsWith("\n") ? text : `${text}\n`];
}
