/** What a call came to, in the terms of the protocol. All of it passes the mask here. */
import type { CallToolResult } from "@modelcontextprotocol/server";
import { exit, ExitRequest, UsageError, type Issue } from "../../index";
import { isObject, thrownText, type Json } from "../../json/data";
import { fieldAt } from "../input/tree";
import type { Wording } from "../messages";
import type { Tool } from "../tools";
import type { Mask } from "./secrets";

export interface Outcome {
  readonly stdout: string;
  readonly stderr: string;
  data?: Json;
  /** Anything can be thrown, even `undefined`. */
  failure?: { readonly error: unknown };
}

/** The official client closes the connection, and so ends every call, at a message of 10 MiB. */
export const LARGEST_RESULT = 8 * 2 ** 20;

export const tooLarge = (messages: Wording): ExitRequest =>
  exit(1, `${messages.error} ${messages.resultTooLarge(LARGEST_RESULT / 2 ** 20)}`);

export function resultOf(outcome: Outcome, tool: Tool, mask: Mask, messages: Wording): CallToolResult {
  const { stdout, stderr, failure } = outcome;
  const { error } = failure ?? {};
  const issues = error instanceof UsageError ? error.issues.map((issue) => byField(issue, tool)) : undefined;
  const data = issues ? { issues } : outcome.data;
  const safe = data === undefined ? undefined : mask.data(data);
  const ending = issues ? issues.map(issueText).join("\n") : failure ? failureText(error, messages) : "";
  const texts = [
    mask.text(stdout),
    safe === undefined || issues ? "" : typeof safe === "string" ? safe : JSON.stringify(safe),
    mask.text(ending),
    mask.text(stderr),
  ];
  const result = {
    content: texts.flatMap((text) => (text ? { type: "text" as const, text } : [])),
    // Before the revision of 2026, it had to be an object.
    ...(safe !== undefined && { structuredContent: isObject(safe) ? safe : { result: safe } }),
    isError: !!failure && !(error instanceof ExitRequest && error.exitCode === 0),
  };
  return Buffer.byteLength(JSON.stringify(result)) > LARGEST_RESULT
    ? { content: [{ type: "text", text: tooLarge(messages).text }], isError: true }
    : result;
}

function failureText(error: unknown, messages: Wording): string {
  if (!(error instanceof ExitRequest)) return `${messages.error} ${thrownText(error)}`;
  return error.text || (error.exitCode ? messages.exitedWith(error.exitCode) : "");
}

type FieldIssue = { field?: string; code: string; message: string };

const issueText = ({ field, message }: FieldIssue): string => (field ? `${field}: ${message}` : message);

/** A mistake in the shape of the arguments has no path, and brings its `field`. */
function byField(issue: Issue & { field?: string }, { inputs }: Tool): FieldIssue {
  const { code, message, path = [], field = fieldAt(inputs, path) } = issue;
  return { ...(field !== undefined && { field }), code, message };
}
