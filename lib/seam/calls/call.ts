/** One call. Its values go straight into the drafts with the rank of words, so none is ever read as a word. */
import { ExitRequest, UsageError } from "../../common/errors";
import type { Issue, Origin } from "../../common/issue";
import { keysOf } from "../../model/members";
import type { Field } from "../../model/model";
import type { CommandNode } from "../../model/tree";
import { withPaths } from "../../parse/diagnostics/index";
import { ARGV, type Assignment } from "../../parse/draft";
import { draftAt } from "../../parse/layers/plugin-layers";
import { supply } from "../../parse/layers/supply";
import { runStages } from "../../parse/pipeline";
import { contextFor } from "../../parse/plugins/context";
import { maskerOf } from "../../parse/secrets/masker";
import { secretValuesOf } from "../../parse/secrets/values";
import { diagnosticsOf, type Frame, type Parse, type Warning } from "../../parse/state";
import type { Plugin } from "../../plugin";
import { runCommands } from "../../runtime/run/execute";
import { streamOf } from "../../runtime/io";
import type { RawValue, ValueType } from "../../values/value-type";
import { afterWords, newCall, readHostWords, type Host } from "./host";

const CALLER: Origin = { kind: "source", name: "tool call" };

export interface CallValue {
  /** The command that has the field. */
  readonly node: CommandNode;
  readonly field: Field;
  /** Its element's index in each repeated group around it. */
  readonly elements: readonly number[];
  /** Reads the value in place of the field's own type. */
  readonly type: ValueType;
  readonly value: RawValue;
  /** What messages call it. */
  readonly name: string;
}

export interface CallInput {
  readonly values: readonly CallValue[];
  /** The mistakes that were found before the parse. */
  readonly issues: readonly Omit<Issue, "origin">[];
}

export interface PendingCall {
  /** The secrets that the parse has met so far. The issues may quote them. */
  readonly secrets: () => string[];
  /**
   * Parses and runs. Every failure is thrown, an exit code as an `ExitRequest`. `outermost` wraps the command's
   * `run`, in place of the plugins named `replaced`.
   */
  run(outermost: Plugin, replaced: string): Promise<unknown>;
}

export function pendingCall(host: Host, command: CommandNode, { values, issues }: CallInput): PendingCall {
  const parse = newCall(host);
  parse.isUntrusted = true;
  for (const issue of issues) diagnosticsOf(parse).issues.push({ ...issue, origin: CALLER });
  return {
    secrets: () => secretValuesOf(parse),
    async run(outermost, replaced) {
      await readHostWords(parse, command);
      await give(parse, values);
      await runStages(parse, afterWords());
      if (parse.exit) throw parse.exit;
      reportOn(parse, host);
      const { root, plugins } = parse;
      const first = { plugin: outermost, frame: root, context: contextFor(parse, root) };
      plugins.splice(0, Infinity, first, ...plugins.filter(({ plugin }) => plugin.name !== replaced));
      return runCommands(parse, host.io);
    },
  };
}

async function give(parse: Parse, values: readonly CallValue[]): Promise<void> {
  const made: Parameters<typeof draftAt>[4] = new Map();
  for (const { node, field, elements, type, ...given } of values) {
    if (parse.exit) return;
    const draft = draftAt((parse.frames[node.depth] as Frame).draft, field.owner, elements, ARGV, made);
    await supply(parse, draft, { ...field, type }, ARGV, { ...given, origin: CALLER });
    const assignment = draft.values[field.slot];
    if (assignment && !assignment.failed) await notify(parse, node, assignment);
  }
}

/** `onMatch` hears of a list or a map one item at a time, as it does on a line. */
async function notify(parse: Parse, node: CommandNode, assignment: Assignment): Promise<void> {
  const { parameter, value, origin } = assignment;
  const { field, label, settings } = parameter;
  if (!settings.onMatch) return;
  const parts = field.accumulates
    ? Array.from(value as unknown[], (item) =>
        value instanceof Map ? new Map([item as [string, unknown]]) : [item],
      )
    : [value];
  const match = { word: label, origin, command: node.path, field: keysOf(field).join(".") };
  for (const [index, part] of parts.entries()) {
    const answer = parse.exit ?? (await settings.onMatch(part, { ...match, count: index + 1 }));
    if (answer instanceof ExitRequest) parse.exit = answer;
  }
}

/** The usual report would echo the host's words and the lines of its files, which are not the caller's to see. */
function reportOn(parse: Parse, { io, words }: Host): void {
  const { issues, warnings } = diagnosticsOf(parse);
  const isCallers = ({ origin }: Warning) =>
    origin?.kind === "argv" ? origin.index >= words.length : origin === CALLER;
  for (const { message } of warnings.filter(isCallers))
    streamOf(io, "stderr").write(`${parse.surroundings.messages.warning} ${message}\n`);
  if (!issues.length) return;
  const masker = maskerOf(parse);
  // The masker also hides parts of secrets, which would tell a caller how much of a guess is right.
  const masked = issues.map((issue) =>
    isCallers(issue) ? issue : { ...issue, message: masker.message(issue.message, issue.origin) },
  );
  throw new UsageError(withPaths(parse, masked));
}
