/** Changes to the forms of a command whose words are sorted by `match`, `after` or the classes of its groups. */
import { printable } from "../../common/escape";
import { changedLine } from "../../seam/index";
import { recordOf } from "../description/revive";
import { breaking, sameJson, type Findings } from "./finding";
import type { Pair } from "./pair";

export const hasGrammar = ({ before, after }: Pair): boolean =>
  !!(before.model.grammar ?? after.model.grammar);

export function compareForms(pair: Pair): Findings {
  const { before, after, parameters } = pair;
  if (!hasGrammar(pair) || sameJson(recordOf(before).members, recordOf(after).members)) return [];
  const line = changedLine(before, after, parameters);
  if (line === "undecided")
    return [breaking("the forms are too many to compare, so a line may now read differently")];
  const subject = line?.words.length ? `'${printable(line.words.join(" "))}'` : "a line with no words";
  return [
    line && breaking(`${subject} ${line.isRefused ? "is no longer accepted" : "is now read differently"}`),
  ];
}
