/** How `invoke` answers questions in place of a person: its stdin has a function under this key. */
export const ANSWER: unique symbol = Symbol.for("argclass.answer");

/** Text as it would be typed, yes or no, or the picks from a list. `null` is Ctrl-C. */
export type Answer = string | boolean | readonly string[] | null;

export interface Answering {
  [ANSWER]?: (question: string, isSecret: boolean) => Answer;
}
