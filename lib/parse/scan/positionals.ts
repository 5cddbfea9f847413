/** Part of scanning: a command's positional words go to its arguments, once their number is known. */
import { fewestWords, mostWords } from "../../model/members";
import { chooseReadings } from "../branches/index";
import type { Occurrence, Parse } from "../state";

/** Each argument gets the words that it needs, and spare words go to the first that can hold them. */
export function shareOutPositionals(parse: Parse): void {
  const { frames, occurrences } = parse;
  // A command gets no more words once the next has begun, so one pass over the occurrences serves them all.
  let next = 0;
  let hasGrammar = false;
  for (const frame of frames) {
    const { node, positionals } = frame;
    hasGrammar ||= !!node.model.grammar;
    if (node.model.grammar) continue;
    let left = positionals;
    let spare = Math.max(0, left - node.model.words.min);
    for (const argument of node.model.arguments) {
      const needed = fewestWords(argument);
      const extra = Math.min(spare, mostWords(argument) - needed);
      const share = Math.min(needed + extra, left);
      spare -= extra;
      left -= share;
      for (let count = 0, first; count < share; count++) {
        while (occurrences[next]?.parameter ?? occurrences[next]?.frame !== frame) next++;
        const word = occurrences[next++] as Occurrence;
        if (first && count % argument.arity.max) (first.more ??= []).push(word.position);
        else (first = word).parameter = argument;
      }
    }
  }
  if (hasGrammar) chooseReadings(parse);
}
