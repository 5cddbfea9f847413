/** One call. Its values go straight into the drafts with the rank of words, so none is ever read as a word. */
import { ExitRequest, UsageError } from "../../common/errors";
import type { Issue, Origin } from "../../common/issue";
import { shapesAround } from "../../model/grammar/relations";
import { keysOf } from "../../model/members";
import type { Field } from "../../model/model";
import type { CommandNode } from "../../model/tree";
import { ARGV, type Assignment } from "../../parse/draft";
import { draftAt } from "../../parse/layers/plugin-layers";
import { supply } from "../../parse/layers/supply";
import { runStages } from "../../parse/pipeline";
import { contextFor } from "../../parse/plugins/context";
import { maskerOf } from "../../parse/secrets/masker";
import { secretValuesOf } from "../../parse/secrets/values";
import { diagnosticsOf, type Finding, type Frame, type Parse, type Warning } from "../../parse/state";
import type { Plugin } from "../../plugin";
import { runCommands } from "../../runtime/run/execute";
import { streamOf } from "../../runtime/io";
import type { RawValue, ValueType } from "../../values/value-type";
import { afterWords, newCall, readHostWords, type Host } from "./host";
import { inCallersTerms, withFieldName, type Given, type Naming } from "./issues";

/** Each value has an origin object of its own, by which an issue is traced back to it. */
const callersOrigin = (): Origin => ({ kind: "source", name: "tool call" });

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

export interface CallInput extends Naming {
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

export function pendingCall(host: Host, command: CommandNode, input: CallInput): PendingCall {
  const parse = newCall(host);
  parse.isUntrusted = true;
  const early = input.issues.map((issue) => ({ ...issue, origin: callersOrigin() }));
  for (const issue of early) diagnosticsOf(parse).issues.push(issue);
  return {
    secrets: () => secretValuesOf(parse),
    async run(outermost, replaced) {
      await readHostWords(parse, command);
      const given = await give(parse, input.values);
      await runStages(parse, afterWords());
      if (parse.exit) throw parse.exit;
      warnCaller(parse, host, given);
      const found = diagnosticsOf(parse).issues.slice(early.length);
      if (early.length || found.length)
        throw new UsageError([
          ...early,
          ...inCallersTerms(parse, masked(parse, host, given, found), given, input),
        ]);
      const { root, plugins } = parse;
      const first = { plugin: outermost, frame: root, context: contextFor(parse, root) };
      plugins.splice(0, Infinity, first, ...plugins.filter(({ plugin }) => plugin.name !== replaced));
      return runCommands(parse, host.io);
    },
  };
}

async function give(parse: Parse, values: readonly CallValue[]): Promise<Given> {
  const given: Given = { values: new Map(), elements: new Map() };
  const made: Parameters<typeof draftAt>[4] = new Map();
  for (const { node, field, elements, type, value, name } of values) {
    if (parse.exit) break;
    const command = (parse.frames[node.depth] as Frame).draft;
    const repeated = shapesAround(field).filter(({ group }) => group?.settings.repeat);
    for (const [depth, shape] of repeated.entries()) {
      const indexes = elements.slice(0, depth + 1);
      given.elements.set(draftAt(command, shape, indexes, ARGV, made), indexes);
    }
    const [draft, origin] = [draftAt(command, field.owner, elements, ARGV, made), callersOrigin()];
    await supply(parse, draft, { ...field, type }, ARGV, { value, name, origin });
    const assignment = draft.values[field.slot];
    given.values.set(origin, { name, label: (assignment?.parameter ?? field.parameters[0]).label });
    if (assignment && !assignment.failed) await notify(parse, node, assignment);
  }
  return given;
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

/** Whether it is about the call, and not about the host's words, variables or files. */
const isCallers = ({ origin }: Warning, { words }: Host, { values }: Given): boolean =>
  origin?.kind === "argv" ? origin.index >= words.length : !!origin && values.has(origin);

/** The usual report would echo the host's words and the lines of its files, which are not the caller's to see. */
function warnCaller(parse: Parse, host: Host, given: Given): void {
  const { messages } = parse.surroundings;
  for (const warning of diagnosticsOf(parse).warnings.filter((one) => isCallers(one, host, given)))
    streamOf(host.io, "stderr").write(`${messages.warning} ${withFieldName(warning, given)}\n`);
}

/** The masker also hides parts of secrets. In the caller's own values, that would tell how much of a guess is right. */
function masked(parse: Parse, host: Host, given: Given, findings: readonly Finding[]): Finding[] {
  const masker = maskerOf(parse);
  return findings.map((finding) =>
    isCallers(finding, host, given)
      ? finding
      : { ...finding, message: masker.message(finding.message, finding.origin) },
  );
}
