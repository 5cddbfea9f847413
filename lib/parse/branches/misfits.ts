/** Words the errors for a line that fits none of a command's forms. */
import { printable, quote } from "../../common/escape";
import type { Origin } from "../../common/issue";
import type { Messages } from "../../common/messages";
import { groupParting, sharesName } from "../../model/grammar/relations";
import { groupsAround, isConditional } from "../../model/members";
import type { CommandModel, Field, Group, Parameter } from "../../model/model";
import { formsOf, termsOf } from "../../model/terms";
import { describeRefusal } from "../diagnostics/invalid-values";
import { diagnosticsOf, report, type Occurrence, type Parse } from "../state";
import { originAt } from "../words";

const nameOf = ({ name, parameter }: Occurrence): string => quote(name || (parameter as Parameter).label);

const subjectOf = ({ frame, parameter }: Occurrence) => ({ draft: frame.draft, member: parameter?.field });

const quoteWhole = (form: string): string => `'${printable(form)}'`;

export const quotedForms = (group: Group): string[] => formsOf(group).map(quoteWhole);

/** Adds the forms of the group that a field is in or, without a field, those of the command's arguments. */
export function withForms(
  messages: Messages,
  problem: string,
  { grammar }: CommandModel,
  field?: Field,
): string {
  if (!grammar || (field && !grammar.fields.has(field))) return problem;
  const members = field ? groupsAround(field).filter(isConditional).slice(0, 1) : (grammar.parts[0] ?? []);
  const [only, second] = members;
  const forms =
    only?.kind === "group" && !second && !only.settings.repeat
      ? quotedForms(only)
      : [members.flatMap((member) => termsOf(member)).join(" ")].filter(Boolean).map(quoteWhole);
  const hint = messages.expected(messages.choices(forms));
  return forms.length ? messages.withHint(problem, hint) : problem;
}

/** An option that the chosen class lacks. `taken` are the uses that chose it. */
export function reportMisfit(parse: Parse, misfit: Occurrence, taken: readonly Occurrence[]): void {
  const { messages } = parse.surroundings;
  const { model } = misfit.frame.node;
  const meaningsOf = ({ parameter, name }: Occurrence) =>
    model.fields.filter(({ parameters }) =>
      parameters.some((one) => sharesName(parameter as Parameter, one, name)),
    );
  const own = meaningsOf(misfit);
  const isAgainst = (field: Field, other: Occurrence) =>
    meaningsOf(other).every((rival) => groupParting(field, rival));
  const earlier = taken.filter(({ position }) => position <= misfit.position);
  // One word is blamed if it alone rules the option out.
  const alone = earlier.find((other) => own.every((field) => isAgainst(field, other)));
  const rivals = alone
    ? [alone]
    : earlier.filter(({ parameter }) =>
        own.some((field) => groupParting(field, (parameter as Parameter).field)),
      );
  const problem = messages.conflict([...rivals, misfit].map(nameOf));
  const [origin, ...related] = [misfit, ...rivals].map(({ position }) => originAt(parse.words, position));
  report(parse, "conflict", withForms(messages, problem, model, own[0]), origin as Origin, {
    ...subjectOf(misfit),
    related,
  });
  // What the classes lack does not matter until the user has picked one.
  for (const field of model.grammar?.fields ?? []) diagnosticsOf(parse).excused.add(field);
}

export function reportEarly(
  parse: Parse,
  option: Occurrence,
  leader: Occurrence,
  { label }: Parameter,
): void {
  const message = parse.surroundings.messages.mustFollow(nameOf(option), quote(label));
  report(parse, "conflict", message, originAt(parse.words, option.position), {
    ...subjectOf(option),
    related: [originAt(parse.words, leader.position)],
  });
}

export function reportMismatch(parse: Parse, occurrence: Occurrence, word: string, position: number): void {
  const parameter = occurrence.parameter as Parameter;
  const { field, label, settings } = parameter;
  const reason = (messages: Messages) =>
    settings.match instanceof RegExp
      ? messages.expected(messages.pattern(String(settings.match)))
      : messages.wrongForm;
  const problem = describeRefusal(parse, field, occurrence.name || label, word, { reason });
  const message = withForms(parse.surroundings.messages, problem, occurrence.frame.node.model, field);
  report(parse, "invalid-value", message, originAt(parse.words, position), subjectOf(occurrence));
  occurrence.isRefused = true;
  diagnosticsOf(parse).excused.add(field);
}
