/** What a finished parse comes to: an instance, an exit or an error. */
import type { ExitRequest, UsageError } from "../common/errors";
import type { Parse } from "../parse/state";
import { explainStop } from "./explain";
import type { Io } from "./io";

/** Why the program should not go on, if there is a reason. Prints the warnings on the way. */
export function stopOf(parse: Parse, io: Io): ExitRequest | UsageError | undefined {
  const { request, diagnostics, frames } = parse;
  let hasNews: unknown = request ?? diagnostics?.issues[0] ?? diagnostics?.warnings[0];
  for (const { node } of frames) hasNews ??= node.model.warnings[0];
  return hasNews ? explainStop(parse, io) : parse.exit;
}

/** An exit's text goes to stdout on success, else to stderr, and always ends its line. */
export function printed({ exitCode, text }: ExitRequest | UsageError): ["stdout" | "stderr", string] {
  return [exitCode === 0 ? "stdout" : "stderr", text === "" || text.endsWith("\n") ? text : `${text}\n`];
}
