/** What a finished parse comes to: an instance, an exit or an error, with the text for it. */
import { ExitRequest, UsageError } from "../common/errors";
import { printable } from "../common/escape";
import type { Issue } from "../common/issue";
import { renderHelp } from "../help/help";
import { renderIssues, renderWarnings, type Evidence } from "../help/report";
import type { CommandNode } from "../model/tree";
import { concealedIn } from "../parse/diagnostics/secrets";
import { warn, type Diagnostics, type Frame, type Parse } from "../parse/state";
import { pageFor, type Io } from "./io";
import { writeWarning } from "./output";

/** Why the program should not go on, if there is a reason. Prints the warnings on the way. */
export function stopOf(parse: Parse, io: Io): ExitRequest | UsageError | undefined {
  for (const { node } of parse.frames) if (node.model.warnings.length) warnOfSlips(parse, node);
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

  const [evidence, page] = [evidenceOf(parse, diagnostics), pageFor(io, "stderr")];
  if (diagnostics.warnings.length) writeWarning(io, renderWarnings(diagnostics.warnings, evidence, page));
  if (!diagnostics.issues.length) return undefined;
  const issues = inOrderOfLine(distinct(diagnostics.issues), parse.words.argv.length);
  return new UsageError(issues, renderIssues(issues, namedCommand(parse.frame), evidence, page));
}

/** Each once, though a chain may hold the command many times. */
function warnOfSlips(parse: Parse, { model }: CommandNode): void {
  for (const slip of model.warnings.map((text) => printable(text)))
    if (!parse.diagnostics?.warnings.some(({ message }) => message === slip)) warn(parse, slip);
}

/** The innermost command that the user named. A default one was not what they asked about. */
function namedCommand({ node, parent, position }: Frame): CommandNode {
  return parent && position < 0 ? namedCommand(parent) : node;
}

/** The links of a chain each read the same variable or key, and each find the same fault in it. */
const distinct = (issues: readonly Issue[]): Issue[] => [
  ...new Map(issues.map((issue) => [JSON.stringify([issue.origin, issue.message]), issue])).values(),
];

/** Mistakes in the words come first, then those in other layers, then what is missing. */
function inOrderOfLine(issues: readonly Issue[], end: number): Issue[] {
  const placeOf = ({ origin }: Issue) => (origin.kind === "argv" ? origin.index : end - 0.5);
  return issues.toSorted((a, b) => placeOf(a) - placeOf(b));
}

function evidenceOf(parse: Parse, diagnostics: Diagnostics): Evidence {
  const concealed = new Map<number, number>();
  const hiddenLines = new Set<string>();
  for (const { origin, offset } of concealedIn(parse)) {
    if (origin.kind === "argv") concealed.set(origin.index, offset);
    if (origin.kind === "file") hiddenLines.add(`${origin.line}:${origin.path}`);
  }
  return {
    program: parse.root.node.name,
    argv: parse.words.argv,
    concealed,
    unreadFrom: diagnostics.unreadFrom,
    lineAt: (path, line) =>
      hiddenLines.has(`${line}:${path}`) ? undefined : diagnostics.lines.get(path)?.(line),
  };
}

/** An exit's text goes to stdout on success, else to stderr, and always ends its line. */
export function printed({ exitCode, text }: ExitRequest | UsageError): ["stdout" | "stderr", string] {
  return [exitCode === 0 ? "stdout" : "stderr", text === "" || text.endsWith("\n") ? text : `${text}\n`];
}
