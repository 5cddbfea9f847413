/** What is required and was not given, unless an issue that is already reported explains it. */
import { quote } from "../../common/escape";
import { fieldsIn, isListed, parametersIn } from "../../model/members";
import type { Field, Group, Member, Shape } from "../../model/model";
import { negationOf } from "../../model/names";
import { quotedForms, withForms } from "../branches/misfits";
import type { Assignment, Draft } from "../draft";
import { endOfLine, report, type Frame, type Parse } from "../state";
import { withHint } from "./hints";
import { expectedCommands } from "./stray-words";

export function reportMissingCommand(parse: Parse, frame: Frame): void {
  const { messages } = parse.surroundings;
  const { node } = frame;
  if (mayHaveBeenGiven(parse, frame)) return;
  // A missing argument before the command is the first thing to mend.
  if (frame.positionals < node.model.words.min) return;
  const message = withHint(parse, messages.missingCommand, expectedCommands(parse, [node]));
  report(parse, "missing-required", message, endOfLine(parse));
}

export function reportMissing(
  parse: Parse,
  frame: Frame,
  draft: Draft,
  field: Field,
  cause: Assignment | undefined,
): void {
  const { messages } = parse.surroundings;
  const [{ kind, label }, second] = field.parameters;
  if (isExcused(parse, field) || (kind === "argument" && mayHaveBeenGiven(parse, frame))) return;
  const problem = cause
    ? messages.requires(quote(nameAsGiven(cause)), nameOf(parse, field))
    : second
      ? messages.missingOneOf(field.parameters.map((option) => quote(option.label)))
      : (kind === "option" ? messages.missingOption : messages.missingArgument)(quote(label));
  const { model } = frame.node;
  const message =
    cause && model.grammar?.fields.has(field)
      ? withForms(messages, problem, model, field)
      : withEnvHint(parse, frame, field, problem);
  report(parse, "missing-required", message, cause?.origin ?? endOfLine(parse), { draft, member: field });
}

/** Adds the variable that could give the field, if it has one. */
export function withEnvHint(parse: Parse, { node }: Frame, field: Field, problem: string): string {
  const env = node.envNames.get(field);
  return withHint(parse, problem, env && parse.surroundings.messages.orSetEnv(env));
}

/** No class of an either-or group was chosen or, with no `group`, no member of the draft. */
export function reportMissingChoice(
  parse: Parse,
  draft: Draft,
  group: Group | undefined,
  cause?: Assignment,
): void {
  if (isExcused(parse, group ?? draft.shape)) return;
  const choices: readonly (Member | Shape)[] = group?.shapes ?? draft.shape.members;
  const names = choices.flatMap((choice) => {
    const listed = parametersIn(choice).filter(isListed);
    // A class is known by its first required option; a field by each of its options.
    const isField = "kind" in choice && choice.kind === "field";
    return isField ? listed : (listed.find(({ field }) => field.required) ?? listed);
  });
  const { messages } = parse.surroundings;
  const labels = names.map(({ label }) => quote(label));
  // Classes that start alike can only be told apart by their whole forms.
  const areAlike = group && new Set(labels).size < labels.length;
  const message = messages.missingOneOf(areAlike ? quotedForms(group) : labels);
  report(parse, "missing-required", message, cause?.origin ?? endOfLine(parse), { draft, member: group });
}

const nameAsGiven = ({ parameter: { action, label }, value, raw }: Assignment): string =>
  action === "flag" && value === false && raw === undefined ? negationOf(label) : label;

/** Whether an issue already reported may be why it has no value: a misspelling, or words or a file left unread. */
export function isExcused({ diagnostics }: Parse, member: Member | Shape): boolean {
  if (!diagnostics) return false;
  return diagnostics.isIncomplete || fieldsIn(member).some((field) => diagnostics.excused.has(field));
}

/** The same question about a command's arguments and subcommand. */
const mayHaveBeenGiven = ({ diagnostics }: Parse, frame: Frame): boolean =>
  diagnostics !== undefined && (diagnostics.isIncomplete || diagnostics.excused.has(frame));

export const nameOf = (parse: Parse, member: Member): string =>
  parse.surroundings.messages.choices(parametersIn(member).map(({ label }) => quote(label)));
