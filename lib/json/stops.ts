/** Help, the version, issues and exits under `--json`. */
import { describeNode } from "../docs/description/describe";
import { FORMAT_VERSION } from "../docs/description/format";
import { loadBelow } from "../docs/tree";
import { exit, UsageError, type ExitRequest, type PluginContext } from "../index";
import { stoppedParse } from "../seam/index";
import { jsonText } from "./data";

export async function asJson(reason: ExitRequest | UsageError, context: PluginContext): Promise<ExitRequest> {
  const { exitCode, text } = reason;
  const { request, command, mask } = stoppedParse(context);
  const answer = (value: unknown) => exit(exitCode, jsonText(value));
  if (request === "help") {
    await loadBelow(command);
    return answer({ formatVersion: FORMAT_VERSION, command: describeNode(command) });
  }
  if (request) return answer({ name: command.path[0], version: command.version });
  if (reason instanceof UsageError) return answer({ issues: reason.issues });
  if (!text) return reason;
  const message = text.trimEnd();
  if (!exitCode) return answer(message);
  const label = `${context.messages.error} `;
  return answer({ error: mask(message.startsWith(label) ? message.slice(label.length) : message) });
}

/** The parser reads no word after an unknown command, but a `--json` there still asks for the error as JSON. */
export const isAmongUnread = (context: PluginContext): boolean =>
  stoppedParse(context).unread.includes("--json");
