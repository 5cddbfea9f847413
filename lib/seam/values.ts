/** Values as files hold them. */
import type { Messages } from "../common/messages";
import { refusalOf } from "../common/refusal";
import type { ListStyle } from "../common/text/separated";
import type { Field } from "../model/model";
import { describeRefusal } from "../parse/diagnostics/invalid-values";
import { losesDigits } from "../values/json";
import { wholeNumberIn } from "../values/numerals";
import { splitPlain, splitText } from "../values/split-text";
import type { RawValue, ValueType } from "../values/value-type";

export const splitValue = (type: ValueType, text: string, style?: ListStyle): Exclude<RawValue, string> =>
  style ? splitPlain(type, text, style) : splitText(type, text);

export function jsonNumber(text: string): string {
  const whole = wholeNumberIn(text);
  if (whole) return losesDigits(text) ? text : String(whole);
  const value = Number(text);
  return Object.is(value, -0) ? "-0" : Number.isFinite(value) ? String(value) : text;
}

/** A value that was tried on a field. `name` is what the message calls the field. */
export interface Attempt {
  readonly field: Field;
  readonly name: string;
  readonly raw: RawValue | undefined;
}

export const explainRefusal = (error: unknown, { field, name, raw }: Attempt, messages: Messages): string =>
  describeRefusal({ surroundings: { messages } }, field, name, raw, refusalOf(error));
