/** Part of scanning: a command's positional words go to its arguments, once their number is known. */
import { fewestWords, mostWords } from "../model/build";
import type { Frame, Occurrence } from "./state";

/** Each argument gets the words that it needs, and spare words go to the first that can hold them. */
export function shareOutPositionals({ node, positionals }: Frame): void {
  let spare = Math.max(0, positionals.length - node.model.words.min);
  let next = 0;
  for (const argument of node.model.arguments) {
    const needed = fewestWords(argument);
    const extra = Math.min(spare, mostWords(argument) - needed);
    const end = Math.min(next + needed + extra, positionals.length);
    spare -= extra;
    while (next < end) {
      const first = positionals[next] as Occurrence;
      const last = Math.min(next + argument.arity.max, end);
      first.parameter = argument;
      if (last > next + 1) first.more = positionals.slice(next + 1, last).map(({ position }) => position);
      next = last;
    }
  }
}
