import { printable } from "../common/escape";
import type { Issue } from "../common/issue";
import type { Messages } from "../common/messages";
import { UsageError } from "../index";

/** The error for one issue outside a parse. `run` prints it as it would a parse's. */
export function failure(messages: Messages, issue: Issue): UsageError {
  const { origin } = issue;
  const message = printable(issue.message);
  const place = origin.kind === "file" ? `  ${messages.fromFile(printable(origin.path), origin.line)}\n` : "";
  return new UsageError([{ ...issue, message }], `${messages.error} ${message}\n${place}`);
}
