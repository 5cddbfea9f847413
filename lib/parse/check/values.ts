/** Part of checking: what a given value must meet beyond its type. */
import { quote } from "../../common/escape";
import type { Origin } from "../../common/issue";
import { refusalOf, refuseExpecting, type Refusal } from "../../common/refusal";
import { memberOf } from "../../model/members";
import type { Member } from "../../model/model";
import { checkCount } from "../../values/raw";
import { isCollection } from "../../values/items";
import { describeRefusal } from "../diagnostics/invalid-values";
import { isExcused, nameOf } from "../diagnostics/missing";
import { isActive, type Assignment, type Draft } from "../draft";
import { maskExcerpts, textsOf } from "../secrets/values";
import { report, warn, type Parse } from "../state";
import { activeIn } from "./conflicts";
import { queue } from "./validate";

export function checkValue(parse: Parse, draft: Draft, assignment: Assignment): void {
  const { parameter, origin, failed } = assignment;
  const { label, settings } = parameter;
  if (settings.deprecated) warnDeprecated(parse, label, settings.deprecated, origin);
  if (isActive(assignment)) checkRequires(parse, draft, assignment);
  if (failed) return;
  const refusal = refusalOfCount(assignment);
  if (refusal) reportRefused(parse, draft, assignment, refusal);
  else queueFieldValidation(parse, draft, assignment);
}

export function warnDeprecated(parse: Parse, name: string, advice: string | true, origin: Origin): void {
  warn(
    parse,
    parse.surroundings.messages.deprecated(quote(name), advice === true ? undefined : advice),
    origin,
  );
}

function checkRequires(parse: Parse, draft: Draft, { parameter, origin }: Assignment): void {
  for (const key of parameter.requires) {
    const other = memberOf(draft.shape, key) as Member;
    const isReportedAsMissing = other.kind === "field" && other.required && !draft.values[other.slot];
    if (activeIn(draft, other).length || isReportedAsMissing || isExcused(parse, other)) continue;
    const message = parse.surroundings.messages.requires(quote(parameter.label), nameOf(parse, other));
    report(parse, "missing-required", message, origin, { draft, member: other });
  }
}

/** Why a list has too few items or too many, if it has. */
function refusalOfCount({ parameter: { field, bare }, value }: Assignment): Refusal | undefined {
  if (field.type.kind !== "list") return undefined;
  try {
    const { length } = value as unknown[];
    checkCount(field.type, length);
    // `required` asks for at least one item, and `--tags ""` or a file may give none.
    if (!length && field.required && !bare) refuseExpecting((messages) => messages.count("1"));
    return undefined;
  } catch (error) {
    return refusalOf(error);
  }
}

function queueFieldValidation(parse: Parse, draft: Draft, assignment: Assignment): void {
  const { parameter, value } = assignment;
  const { field, label } = parameter;
  const refuse = (reason: string) => {
    const safe = isSecret(assignment) ? maskExcerpts(reason, textsOf(field, value)) : reason;
    reportRefused(parse, draft, assignment, { reason: () => safe });
  };
  for (const { settings } of field.parameters) {
    const { validate } = settings;
    if (validate) queue(parse, `The validate of '${label}'`, () => validate(value), refuse);
  }
}

function reportRefused(
  parse: Parse,
  draft: Draft,
  assignment: Assignment,
  refusal: Pick<Refusal, "reason">,
): void {
  const { parameter, origin, raw, name = parameter.label } = assignment;
  const { field } = parameter;
  const shown = isCollection(field.type) ? undefined : raw;
  const message = describeRefusal(parse, { secret: isSecret(assignment) }, name, shown, refusal);
  report(parse, "invalid-value", message, origin, { draft, member: field });
}

const isSecret = ({ parameter, secret }: Assignment): boolean => parameter.field.secret || !!secret;
