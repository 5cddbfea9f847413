import { printable, quote, shorten } from "../../common/escape";
import { refusalOf, type Refusal } from "../../common/refusal";
import { takesOneItem } from "../../model/members";
import type { Field, Parameter } from "../../model/model";
import { valueSynopsis } from "../../model/synopsis";
import type { RawValue } from "../../values/value-type";
import { ARGV, openDraft, type Assignment } from "../draft";
import { maskExcerpts, textsIn } from "../secrets/values";
import { report, type Occurrence, type Parse, type Surroundings } from "../state";
import { originAt, textAt } from "../words";

const LONGEST_REASON = 500;

/** The sentence for a value that its type or `validate` refused. It never shows a secret. */
export function describeRefusal(
  { surroundings: { messages } }: { surroundings: Pick<Surroundings, "messages"> },
  field: Pick<Field, "secret">,
  name: string,
  raw: RawValue | undefined,
  refusal: Pick<Refusal, "reason" | "item">,
): string {
  const text = refusal.item?.text ?? (typeof raw === "string" ? raw : undefined);
  const reason = field.secret
    ? maskExcerpts(
        refusal.reason({ ...messages, withHint: (message) => message }),
        textsIn([raw ?? "", text ?? ""]),
      )
    : refusal.reason(messages);
  const because = printable(shorten(reason, LONGEST_REASON));
  // A reason such as "'a.txt' does not exist" shows the value already.
  if (field.secret || text === undefined || because.startsWith(`${quote(text)} `))
    return messages.invalidSetting(quote(name), because);
  return messages.invalidValue(quote(text), quote(name), because);
}

export function reportRefusal(
  parse: Parse,
  occurrence: Occurrence,
  assignment: Assignment,
  error: unknown,
): void {
  const parameter = occurrence.parameter as Parameter;
  const refusal = refusalOf(error);
  const { text, more, textPosition, name } = occurrence;
  // Of a tuple's words, the one at fault.
  const blamed = more?.find(
    (position) => textAt(parse.words, position) === refusal.item?.text && refusal.item.text !== text,
  );
  const { messages } = parse.surroundings;
  const problem = describeRefusal(parse, parameter.field, name || parameter.label, text, refusal);
  const mayBeSeveral = takesOneItem(parameter) && !parameter.field.secret && text?.includes(",");
  const message = mayBeSeveral ? messages.withHint(problem, messages.repeatOption(quote(name))) : problem;
  report(
    parse,
    refusal.code,
    message,
    originAt(parse.words, blamed ?? textPosition),
    subjectOf(occurrence, parameter),
  );
  assignment.failed = true;
}

/** A use of a read-only option, a second use of one that is allowed once, or a tuple that is short of words. */
export function reportMisuse(
  parse: Parse,
  occurrence: Occurrence,
  parameter: Parameter,
  repeated?: Assignment,
): void {
  const { messages } = parse.surroundings;
  const name = quote(occurrence.name || parameter.label);
  const origin = originAt(parse.words, occurrence.position);
  const subject = subjectOf(occurrence, parameter);
  if (parameter.field.readOnly) report(parse, "invalid-value", messages.readOnly(name), origin, subject);
  else if (repeated)
    report(parse, "repeated", messages.repeated(name), origin, { ...subject, related: [repeated.origin] });
  else
    report(
      parse,
      "missing-value",
      messages.missingValue(name, printable(valueSynopsis(parameter))),
      origin,
      subject,
    );
}

const subjectOf = ({ frame }: Occurrence, { field }: Parameter) => ({
  draft: openDraft(frame.draft, field.owner, ARGV),
  member: field,
});
