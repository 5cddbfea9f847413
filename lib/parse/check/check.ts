/** Stage 4: the rules between values, once every layer has spoken. */
import type { Waiting } from "../../common/awaitable";
import { quote } from "../../common/escape";
import type { Origin } from "../../common/issue";
import { refusalOf, refuseExpecting } from "../../common/refusal";
import { fieldsIn, isListed, memberOf, parametersIn } from "../../model/members";
import type { Field, Group, Member, Shape } from "../../model/model";
import { negationOf } from "../../model/names";
import { checkCount } from "../../values/collections";
import { describeRefusal } from "../diagnostics/invalid-values";
import { expectedCommands } from "../diagnostics/stray-words";
import { addDraft, assignmentsIn, draftsOf, isActive, type Assignment, type Draft } from "../draft";
import { endOfLine, report, warn, type Frame, type Parse } from "../state";
import { originAt } from "../words";
import defer * as conditions from "./conditions";
import { activeIn, settleClasses, settleDeclaredConflicts, settleMembers } from "./conflicts";
import { queueFieldValidation, runValidations } from "./validate";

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
  const { messages } = parse.surroundings;
  const { node, children, position } = frame;
  const deprecated = node.entry?.summary.deprecated;
  if (deprecated && position >= 0)
    warnDeprecated(parse, node.name, deprecated, originAt(parse.words, position));
  if (!node.model.subcommands.required || children.length || mayHaveBeenGiven(parse, frame)) return;
  // A missing argument before the command is the first thing to mend.
  if (frame.positionals < node.model.words.min) return;
  const hint = expectedCommands(parse, [node]);
  report(
    parse,
    "missing-required",
    hint ? messages.withHint(messages.missingCommand, hint) : messages.missingCommand,
    endOfLine(parse),
  );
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
    reportMissingChoice(parse, draft.shape, draft.shape.members, cause);
  }
  for (const field of checked) {
    const assignment = draft.values[field.slot];
    if (assignment && field.hasRules) checkValue(parse, draft, assignment);
    else if (!assignment && field.required) reportMissing(parse, frame, field, cause);
    else if (!assignment && (field.requiredIf ?? field.requiredUnless) && !isExcused(parse, field))
      conditions.reportIfNeeded(parse, frame, draft, field);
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
    if (isEitherOr) reportMissingChoice(parse, group, shapes, cause);
    else checkDraft(parse, frame, addDraft(drafts, shapes[0] as Shape, Infinity), cause);
    // That element stood in only to show what a first one would need.
    if (settings.repeat) drafts.length = 0;
    return;
  }
  const isConditional = isEitherOr || settings.optional || settings.repeat;
  for (const draft of drafts)
    checkDraft(parse, frame, draft, isConditional ? assignmentsIn(draft)[0] : cause);
}

export function checkValue(parse: Parse, draft: Draft, assignment: Assignment): void {
  const { parameter, origin, value } = assignment;
  const { field, label, settings, requires } = parameter;
  if (settings.deprecated) warnDeprecated(parse, label, settings.deprecated, origin);
  for (const key of isActive(assignment) ? requires : []) {
    const other = memberOf(draft.shape, key) as Member;
    if (
      activeIn(draft, other).length ||
      isExcused(parse, other) ||
      (other.kind === "field" && other.required && !draft.values[other.slot])
    )
      continue;
    report(
      parse,
      "missing-required",
      parse.surroundings.messages.requires(quote(label), nameOf(parse, other)),
      origin,
    );
  }
  if (assignment.failed) return;
  if (field.type.kind === "list") {
    try {
      const { length } = value as unknown[];
      checkCount(field.type, length);
      // `required` asks for at least one item, and `--tags ""` or a file may give none.
      if (!length && field.required && !parameter.bare) refuseExpecting((messages) => messages.count("1"));
    } catch (error) {
      report(
        parse,
        "invalid-value",
        describeRefusal(parse, field, assignment.name ?? label, undefined, refusalOf(error)),
        origin,
      );
      return;
    }
  }
  queueFieldValidation(parse, assignment);
}

function warnDeprecated(parse: Parse, name: string, advice: string | true, origin: Origin): void {
  warn(
    parse,
    parse.surroundings.messages.deprecated(quote(name), advice === true ? undefined : advice),
    origin,
  );
}

function reportMissing(parse: Parse, frame: Frame, field: Field, cause: Assignment | undefined): void {
  const { messages } = parse.surroundings;
  const [{ kind, label }, second] = field.parameters;
  if (isExcused(parse, field) || (kind === "argument" && mayHaveBeenGiven(parse, frame))) return;
  const problem = cause
    ? messages.requires(quote(nameAsGiven(cause)), nameOf(parse, field))
    : second
      ? messages.missingOneOf(field.parameters.map((option) => quote(option.label)))
      : (kind === "option" ? messages.missingOption : messages.missingArgument)(quote(label));
  const env = frame.node.envNames.get(field);
  report(
    parse,
    "missing-required",
    env ? messages.withHint(problem, messages.orSetEnv(env)) : problem,
    cause?.origin ?? endOfLine(parse),
  );
}

function reportMissingChoice(
  parse: Parse,
  whole: Group | Shape,
  choices: readonly (Member | Shape)[],
  cause?: Assignment,
): void {
  if (isExcused(parse, whole)) return;
  const names = choices.flatMap((choice) => {
    const listed = parametersIn(choice).filter(isListed);
    // A class is known by its first required option; a field by each of its options.
    const isField = "kind" in choice && choice.kind === "field";
    return isField ? listed : (listed.find(({ field }) => field.required) ?? listed);
  });
  const message = parse.surroundings.messages.missingOneOf(names.map(({ label }) => quote(label)));
  report(parse, "missing-required", message, cause?.origin ?? endOfLine(parse));
}

const nameAsGiven = ({ parameter: { action, label }, value, raw }: Assignment): string =>
  action === "flag" && value === false && raw === undefined ? negationOf(label) : label;

const nameOf = (parse: Parse, member: Member): string =>
  parse.surroundings.messages.choices(parametersIn(member).map(({ label }) => quote(label)));

/** Whether an issue already reported may be why it has no value: a misspelling, or words or a file left unread. */
function isExcused({ diagnostics }: Parse, member: Member | Shape): boolean {
  if (!diagnostics) return false;
  return diagnostics.isIncomplete || fieldsIn(member).some((field) => diagnostics.excused.has(field));
}

const mayHaveBeenGiven = ({ diagnostics }: Parse, frame: Frame): boolean =>
  diagnostics !== undefined && (diagnostics.isIncomplete || diagnostics.excused.has(frame));
