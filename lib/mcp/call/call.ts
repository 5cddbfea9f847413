/** One call of a tool, from its arguments to its result. */
import type { CallToolResult } from "@modelcontextprotocol/server";
import { exit, type Plugin } from "../../index";
import { eachItem, isData, isStream, toJson, type Json } from "../../json/data";
import { Recorder } from "../../sandbox/recorder";
import { pendingCall } from "../../seam/index";
import { fieldAt } from "../input/tree";
import { readArguments } from "../input/values";
import type { Catalogue, Tool } from "../tools";
import { emptyInput, isolated } from "./isolation";
import { LARGEST_RESULT, resultOf, tooLarge, type Outcome } from "./result";
import { maskOf } from "./secrets";

/** It never rejects: whatever goes wrong is the result. */
export async function callTool(
  catalogue: Catalogue,
  tool: Tool,
  data: object,
  cancellation: AbortSignal,
): Promise<CallToolResult> {
  const { host, messages, guard } = catalogue;
  const outcome: Outcome = { stdout: "", stderr: "" };
  let secretsSoFar = (): readonly string[] => [];
  let size = 0;
  let overflow = (): void => undefined;
  const count = (more: number) => (size += more) > LARGEST_RESULT && overflow();
  const streams = { stdin: emptyInput(), stdout: new Recorder(count), stderr: new Recorder(count) };
  try {
    await isolated(streams, cancellation, async (signal, fail) => {
      overflow = () => fail(tooLarge(messages));
      const io = { ...host.io, ...streams, signal, interactive: false, color: false };
      const call = pendingCall({ ...host, io }, tool.node, {
        ...readArguments(tool.inputs, data, guard, messages),
        fieldAt: (path) => fieldAt(tool.inputs, path),
        missingField: messages.missingField,
      });
      secretsSoFar = call.secrets;
      // The caller wants the data itself, and not as `jsonOutput` would print it.
      await call.run(collector(outcome, count), "jsonOutput");
      if (Number(process.exitCode)) throw exit(Number(process.exitCode));
    });
  } catch (error) {
    outcome.failure = { error };
  }
  const mask = maskOf([...catalogue.secrets, ...secretsSoFar()]);
  return resultOf(
    { ...outcome, stdout: streams.stdout.text, stderr: streams.stderr.text },
    tool,
    mask,
    messages,
  );
}

/** Keeps what `run` returns. It is a plugin so that it reads a stream while `t.input` and `t.output` are still open. */
const collector = (outcome: Outcome, count: (size: number) => unknown): Plugin => ({
  name: "mcp",
  async around(next, { signal }) {
    signal.throwIfAborted();
    const result = await next();
    if (!isStream(result)) {
      if (isData(result)) outcome.data = toJson(result);
      return result;
    }
    const items: Json[] = (outcome.data = []);
    return eachItem(result, (item) => {
      items.push(toJson(item));
      count(JSON.stringify(items.at(-1)).length);
      signal.throwIfAborted();
    });
  },
});
