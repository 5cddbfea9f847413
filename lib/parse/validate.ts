/** The user's own checks: a field's `validate` setting, and a class's `validate()` method. */
import { eachInOrder, isPromise, type Waiting } from "../common/awaitable";
import type { Fields } from "../common/class";
import { printable } from "../common/escape";
import { formatItems, isCollection } from "../values/collections";
import { assignmentsIn, type Assignment, type Draft } from "./draft";
import { describeRefusal, withoutSecret } from "./refusals";
import { endOfLine, report, waitFor, type Parse } from "./state";

export function queueFieldValidation(parse: Parse, assignment: Assignment): void {
  const { parameter, value, origin, raw } = assignment;
  const { field, label } = parameter;
  for (const { settings } of field.parameters) {
    const { validate } = settings;
    if (!validate) continue;
    queue(
      parse,
      `The validate of '${label}'`,
      () => validate(value),
      (reason) => {
        const safe = field.secret ? withoutSecret(reason, textsOf(assignment)) : reason;
        const shown = isCollection(field.type) ? undefined : raw;
        report(
          parse,
          "invalid-value",
          describeRefusal(parse, field, label, shown, { reason: () => safe }),
          origin,
        );
      },
    );
  }
}

export function queueClassValidation(parse: Parse, draft: Draft, instance: Fields): void {
  const { validate } = instance;
  if (typeof validate !== "function") return;
  queue(
    parse,
    `${draft.shape.type.name}.validate()`,
    () => validate.call(instance) as unknown,
    (reason) => {
      const all = parse.frames.flatMap((frame) => assignmentsIn(frame.draft));
      const secrets = all.filter(({ parameter }) => parameter.field.secret).flatMap(textsOf);
      report(parse, "invalid-value", printable(withoutSecret(reason, secrets)), endOfLine(parse));
    },
  );
}

export function runValidations(parse: Parse): Waiting {
  if (!parse.validations.length) return undefined;
  return eachInOrder(parse, parse.validations.splice(0), (_, validate) => validate());
}

function queue(parse: Parse, what: string, ask: () => unknown, refuse: (reason: string) => void): void {
  const heed = (answer: unknown): undefined => {
    if (typeof answer === "string" && answer) refuse(answer);
  };
  parse.validations.push(() => {
    const answer = ask();
    return isPromise(answer) ? waitFor(parse, what, answer, heed) : heed(answer);
  });
}

function textsOf({ parameter: { field }, value, raw }: Assignment): string[] {
  const texts =
    value instanceof Map
      ? [...value.values()].map(String)
      : isCollection(field.type)
        ? formatItems(field.type, value)
        : [field.type.format(value)];
  return typeof raw === "string" ? [raw, ...texts] : texts;
}
