/** Holds an instance to its declarations, by giving the checks of a parse the values that it has now. */
import { classOf, isOfClass, type Fields } from "../../common/class";
import { failDefinition } from "../../common/errors";
import type { Issue } from "../../common/issue";
import { classOfEntry } from "../../model/subcommands";
import { childNode, rootNode } from "../../model/tree";
import { check } from "../../parse/check/check";
import { queueClassValidation, runValidations } from "../../parse/check/validate";
import { withPaths } from "../../parse/diagnostics/paths";
import { assignmentsIn, draftsIn } from "../../parse/draft";
import { maskerOf } from "../../parse/secrets/masker";
import {
  diagnosticsOf,
  hasIssues,
  newFrame,
  newParse,
  type Frame,
  type Parse,
  type Surroundings,
} from "../../parse/state";
import { subcommandsIn } from "../inspect";
import { fillDraft, refuseToWait } from "./values";

export function issuesIn(instance: object, deep: boolean, surroundings: Surroundings): Issue[] {
  const parse = newParse(
    rootNode(classOf(instance), () => ""),
    [],
    surroundings,
    true,
  );
  fillFrame(parse, parse.root, instance, deep);
  const drafts = parse.frames.flatMap(({ draft }) => draftsIn(draft).reverse());
  const origins = new Set(
    parse.frames.flatMap(({ draft }) => assignmentsIn(draft).map(({ origin }) => origin)),
  );
  refuseToWait(check(parse));
  // As in a parse, a class's `validate()` may count on fields that are in order.
  if (!hasIssues(parse)) {
    for (const draft of drafts) queueClassValidation(parse, draft, draft.instance as Fields);
    refuseToWait(runValidations(parse));
  }
  const masker = maskerOf(parse);
  const findings = diagnosticsOf(parse).issues.map((finding) => ({
    ...finding,
    message: masker.message(finding.message),
    // There is no line here, at whose end something could be missing.
    origin: origins.has(finding.origin) ? finding.origin : ({ kind: "default" } as const),
  }));
  return withPaths(parse, findings);
}

function fillFrame(parse: Parse, frame: Frame, instance: object, deep: boolean): void {
  const { model } = frame.node;
  frame.positionals = model.words.min;
  fillDraft(parse, frame.draft, instance as Fields);
  for (const command of subcommandsIn(instance)) {
    const entry = model.subcommands.entries.find((candidate) => isOfClass(command, classOfEntry(candidate)));
    if (!entry)
      failDefinition([
        `issuesOf: ${classOf(command).name} is no subcommand of ${model.shape.type.name}, or is lazy and not loaded.`,
      ]);
    const child = newFrame(childNode(frame.node, entry), frame, -1);
    frame.children.push(child);
    if (!deep) continue;
    parse.frames.push(child);
    fillFrame(parse, child, command, deep);
  }
}
