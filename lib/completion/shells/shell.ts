/** What the shells have in common. Users store the scripts, so a request of this version must work for ever. */
import type { Awaitable } from "../../common/awaitable";
import { printable } from "../../common/escape";
import type { PluginContext } from "../../index";
import { isCandidate, wordOf, type Candidate, type Offer } from "../offer";

export const VERSION = "1";
export const REQUEST = "--argclass-complete=";

/** With `--help`, a program that has dropped the plugin prints its help, where it might otherwise run. */
export const REQUEST_WORDS = `${REQUEST}${VERSION} --help`;

/** The first line of an answer. Scripts skip whatever the program prints before it. */
export const HEADER = `argclass-complete ${VERSION}`;

/** A line of an answer: its kind, then its fields. */
export type Reply = readonly string[];

export type Ask = (words: readonly string[], typed: string) => Awaitable<Offer[]>;

export interface Shell {
  script(program: string): string;
  /** The line that loads what `command` prints. */
  loadLine(command: string): string;
  /** `request` is what the script sent after the shell's name. */
  answer(request: readonly string[], ask: Ask, context: PluginContext): Awaitable<Reply[]>;
}

/** A function name that no other program's script, and nothing of the shell's own, can have. */
export const functionName = (program: string): string =>
  `_argclass_${program.replace(/[^a-z\d]/gi, (character) => `_${character.charCodeAt(0).toString(16)}_`)}`;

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
