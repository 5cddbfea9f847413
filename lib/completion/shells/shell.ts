/** What the shells have in common. */
import type { Awaitable } from "../../common/awaitable";
import { printable } from "../../common/escape";
import type { PluginContext } from "../../index";
import { isCandidate, wordOf, type Candidate, type Offer } from "../offer";

/** A line of an answer: its kind, then its fields. */
export type Reply = readonly string[];

export type Ask = (words: readonly string[], typed: string) => Awaitable<Offer[]>;

export interface Shell {
  /** The line that loads what `command` prints. */
  loadLine(command: string): string;
  /** `request` is what the script sent after the shell's name. */
  answer(request: readonly string[], ask: Ask, context: PluginContext): Awaitable<Reply[]>;
}

/** Each word once, with a one-line description. A word with a control character cannot be shown as it is. */
export function candidatesIn(offers: readonly Offer[]): Candidate[] {
  const byWord = new Map<string, Candidate>();
  for (const candidate of offers.filter(isCandidate)) {
    const word = wordOf(candidate);
    if (!word || byWord.has(word) || printable(word) !== word) continue;
    byWord.set(word, { ...candidate, description: candidate.description?.trim().split(/\r?\n/)[0] });
  }
  return [...byWord.values()];
}

/** Scripts skip these. They are for the programmer who sends a request by hand. */
export const failuresIn = (offers: readonly Offer[]): Reply[] =>
  offers.flatMap((offer) => (offer.kind === "failure" ? [["failure", offer.message]] : []));
