/** Stage 4: the rules between values, once every layer has spoken. */
import type { Waiting } from "../../common/awaitable";
import type { Group, Shape } from "../../model/model";
import { reportMissing, reportMissingChoice, reportMissingCommand } from "../diagnostics/missing";
import { addDraft, assignmentsIn, draftsOf, isActive, type Assignment, type Draft } from "../draft";
import type { Frame, Parse } from "../state";
import { originAt } from "../words";
import { reportIfNeeded } from "./conditions";
import { settleClasses, settleDeclaredConflicts, settleMembers } from "./conflicts";
import { checkValue, warnDeprecated } from "./values";
import { runValidations } from "./validate";

export function check(parse: Parse): Waiting {
  checkRules(parse);
  return runValidations(parse);
}

/** Calls none of the user's code, which it only queues. */
export function checkRules(parse: Parse): void {
  for (const frame of parse.frames) {
    checkDraft(parse, frame, frame.draft, undefined);
    checkCommand(parse, frame);
  }
}

function checkCommand(parse: Parse, frame: Frame): void {
  const { node, children, position } = frame;
  const deprecated = node.entry?.summary.deprecated;
  if (deprecated && position >= 0)
    warnDeprecated(parse, node.name, deprecated, originAt(parse.words, position));
  if (node.model.subcommands.required && !children.length) reportMissingCommand(parse, frame);
}

/** `cause` is the value that brought an optional group, an element or a class of an either-or into being. */
function checkDraft(parse: Parse, frame: Frame, draft: Draft, cause: Assignment | undefined): void {
  const { checked, groups, group } = draft.shape;
  const rule = group?.settings.rule;
  for (const field of checked) {
    const assignment = draft.values[field.slot];
    if (assignment?.parameter.conflicts.length) settleDeclaredConflicts(parse, draft, assignment);
  }
  if (rule && rule !== "atLeastOne") settleMembers(parse, draft);
  if (rule && rule !== "atMostOne" && !assignmentsIn(draft).some(isActive)) {
    reportMissingChoice(parse, draft, undefined, cause);
  }
  for (const field of checked) {
    const assignment = draft.values[field.slot];
    if (assignment && field.hasRules) checkValue(parse, draft, assignment);
    else if (!assignment && field.required) reportMissing(parse, frame, draft, field, cause);
    else if (!assignment && (field.requiredIf ?? field.requiredUnless))
      reportIfNeeded(parse, frame, draft, field);
  }
  for (const inner of groups) checkGroup(parse, frame, draft, inner, cause);
}

function checkGroup(
  parse: Parse,
  frame: Frame,
  owner: Draft,
  group: Group,
  cause: Assignment | undefined,
): void {
  const { shapes, settings } = group;
  const drafts = draftsOf(owner, group);
  const isEitherOr = shapes.length > 1;
  // What the classes lack does not matter until the user has picked one.
  if (isEitherOr && !settings.repeat && !settleClasses(parse, owner, group)) return;

  if (!drafts.length && !settings.optional) {
    if (isEitherOr) reportMissingChoice(parse, owner, group, cause);
    else checkDraft(parse, frame, addDraft(drafts, shapes[0] as Shape, Infinity), cause);
    // That element stood in only to show what a first one would need.
    if (settings.repeat) drafts.length = 0;
    return;
  }
  const isConditional = isEitherOr || settings.optional || settings.repeat;
  for (const draft of drafts)
    checkDraft(parse, frame, draft, isConditional ? assignmentsIn(draft)[0] : cause);
}
