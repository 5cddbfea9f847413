/** Part of checking: what a given value must meet beyond its type. */
import { quote } from "../../common/escape";
import type { Origin } from "../../common/issue";
import { refusalOf, refuseExpecting } from "../../common/refusal";
import { memberOf } from "../../model/members";
import type { Member } from "../../model/model";
import { checkCount, isCollection } from "../../values/collections";
import defer * as diagnose from "../diagnostics/index";
import { isActive, type Assignment, type Draft } from "../draft";
import { report, warn, type Parse } from "../state";
import { activeIn } from "./conflicts";
import defer * as secrets from "../secrets/values";
import { queue } from "./validate";

export function checkValue(parse: Parse, draft: Draft, assignment: Assignment): void {
  const { parameter, origin, value } = assignment;
  const { field, label, settings, requires } = parameter;
  if (settings.deprecated) warnDeprecated(parse, label, settings.deprecated, origin);
  for (const key of isActive(assignment) ? requires : []) {
    const other = memberOf(draft.shape, key) as Member;
    if (
      activeIn(draft, other).length ||
      diagnose.isExcused(parse, other) ||
      (other.kind === "field" && other.required && !draft.values[other.slot])
    )
      continue;
    report(
      parse,
      "missing-required",
      parse.surroundings.messages.requires(quote(label), diagnose.nameOf(parse, other)),
      origin,
      { draft, member: other },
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
        diagnose.describeRefusal(parse, field, assignment.name ?? label, undefined, refusalOf(error)),
        origin,
        { draft, member: field },
      );
      return;
    }
  }
  queueFieldValidation(parse, draft, assignment);
}

export function warnDeprecated(parse: Parse, name: string, advice: string | true, origin: Origin): void {
  warn(
    parse,
    parse.surroundings.messages.deprecated(quote(name), advice === true ? undefined : advice),
    origin,
  );
}

function queueFieldValidation(parse: Parse, draft: Draft, assignment: Assignment): void {
  const { parameter, value, origin, raw } = assignment;
  const { field, label } = parameter;
  const secret = field.secret || !!assignment.secret;
  for (const { settings } of field.parameters) {
    const { validate } = settings;
    if (!validate) continue;
    queue(
      parse,
      `The validate of '${label}'`,
      () => validate(value),
      (reason) => {
        const safe = secret ? secrets.maskExcerpts(reason, secrets.textsOf(field, value)) : reason;
        const shown = isCollection(field.type) ? undefined : raw;
        report(
          parse,
          "invalid-value",
          diagnose.describeRefusal(parse, { secret }, assignment.name ?? label, shown, {
            reason: () => safe,
          }),
          origin,
          { draft, member: field },
        );
      },
    );
  }
}
