import { MASK, printable, quote, shorten } from "../../common/escape";
import type { Field } from "../../model/model";
import type { Refusal } from "../../values/refusal";
import type { RawValue } from "../../values/value-type";
import type { Surroundings } from "../state";

const LONGEST_REASON = 500;
const SHORTEST_EXCERPT = 6;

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
    ? withoutSecret(refusal.reason({ ...messages, withHint: (message) => message }), [raw, text])
    : refusal.reason(messages);
  const because = printable(shorten(reason, LONGEST_REASON));
  // A reason such as "'a.txt' does not exist" shows the value already.
  if (field.secret || text === undefined || because.startsWith(`${quote(text)} `))
    return messages.invalidSetting(quote(name), because);
  return messages.invalidValue(quote(text), quote(name), because);
}

/** A reason may come from the user's own code or from a schema, and quote the value. */
export function withoutSecret(reason: string, secrets: readonly (RawValue | undefined)[]): string {
  const texts = secrets.flat().filter((secret) => typeof secret === "string" && secret !== "") as string[];
  const forms = texts.flatMap((text) => [text, quote(text).slice(1, -1), JSON.stringify(text).slice(1, -1)]);
  const isLetter = (character = "") => /[a-z\d]/i.test(character);
  const masked = forms.reduce(
    // A secret of a letter or two would otherwise be masked inside every word that has it.
    (text, form) =>
      text.replaceAll(form, (found, at: number) =>
        form.length < 4 && (isLetter(text[at - 1]) || isLetter(text[at + form.length])) ? found : MASK,
      ),
    reason,
  );
  return forms.reduce(withoutExcerpts, shorten(masked, LONGEST_REASON));
}

/** `JSON.parse`, for one, quotes only a part of its input. */
function withoutExcerpts(reason: string, secret: string): string {
  let safe = "";
  for (let at = 0; at < reason.length;) {
    let length = 0;
    while (at + length < reason.length && secret.includes(reason.slice(at, at + length + 1))) length++;
    safe += length < SHORTEST_EXCERPT ? reason.charAt(at) : MASK;
    at += length < SHORTEST_EXCERPT ? 1 : length;
  }
  return safe;
}
