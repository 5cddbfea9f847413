/** The user's own checks: a field's `validate` setting, and a class's `validate()` method. */
import { eachInOrder, isPromise, type Waiting } from "../../common/awaitable";
import type { Fields } from "../../common/class";
import { objectionIn } from "../../common/errors";
import { printable } from "../../common/escape";
import type { Draft } from "../draft";
import { maskReason } from "../secrets/values";
import { endOfLine, report, waitFor, type Parse } from "../state";

export function queueClassValidation(parse: Parse, draft: Draft, instance: Fields): void {
  if (typeof instance.validate === "function") queueMethod(parse, draft, instance as { validate(): unknown });
}

function queueMethod(parse: Parse, draft: Draft, instance: { validate(): unknown }): void {
  queue(
    parse,
    `${draft.shape.type.name}.validate()`,
    () => instance.validate(),
    (reason) => {
      report(parse, "invalid-value", printable(maskReason(reason, parse)), endOfLine(parse), {
        draft,
      });
    },
  );
}

export function runValidations(parse: Parse): Waiting {
  if (!parse.validations.length) return undefined;
  return eachInOrder(parse, parse.validations.splice(0), (_, validate) => validate());
}

export function queue(
  parse: Parse,
  what: string,
  ask: () => unknown,
  refuse: (reason: string) => void,
): void {
  const heed = (answer: unknown): undefined => {
    const reason = objectionIn(answer, what);
    if (reason) refuse(reason);
  };
  parse.validations.push(() => {
    const answer = ask();
    return isPromise(answer) ? waitFor(parse, what, answer, heed) : heed(answer);
  });
}
