import { printable, quote, shorten } from "../../common/escape";
import type { Refusal } from "../../common/refusal";
import type { Field } from "../../model/model";
import type { RawValue } from "../../values/value-type";
import { LONGEST_REASON, maskExcerpts, textsIn } from "../secrets/values";
import type { Surroundings } from "../state";

/** The sentence for a value that its type or `validate` refused. It never shows a secret. */
export function describeRefusal(
  { surroundings: { messages } }: { surroundings: Pick<Surroundings, "messages"> },
  field: Field,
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
