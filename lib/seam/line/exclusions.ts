/** Whether the words so far rule out an option or argument: by `once`, `conflicts`, a group's rule or an either-or. */
import type { Parameter } from "../../model/model";
import { check } from "../../parse/check/check";
import { ARGV, draftForWord } from "../../parse/draft";
import type { Occurrence, Parse } from "../../parse/state";
import { originAt } from "../../parse/words";
import { openReadings } from "./branches";

/** Judges one occurrence of a tried line by the parser's own checks. It uses the parse up. */
export function isExcluded(tried: Parse, candidate: Occurrence): boolean {
  if (candidate.frame.node.model.grammar && !openReadings(tried, candidate).length) return true;
  for (const occurrence of tried.occurrences) {
    const isRepeat = markAsGiven(tried, occurrence);
    if (occurrence !== candidate) continue;
    if (isRepeat) return true;
    break;
  }
  void check(tried);
  const { index } = originAt(tried.words, candidate.textPosition) as { index?: number };
  return (tried.diagnostics?.issues ?? []).some(
    ({ code, origin }) => code === "conflict" && origin.kind === "argv" && origin.index === index,
  );
}

/** Stands in for resolving, which would call `onMatch`. Says whether this is a repeat that `once` forbids. */
function markAsGiven({ words }: Parse, occurrence: Occurrence): boolean {
  const { parameter, frame, position, text, textPosition } = occurrence;
  if (!parameter || occurrence.isRefused) return false;
  const { field, settings } = parameter;
  const { values } = draftForWord(frame.draft, field, occurrence.element);
  const wasGiven = values[field.slot] !== undefined;
  values[field.slot] = {
    value: isSwitchedOn(parameter, occurrence),
    origin: originAt(words, textPosition),
    rank: ARGV,
    parameter,
    raw: text,
    count: 1,
    // A refused value counts as given, and is never passed to `validate`.
    failed: true,
  };
  return wasGiven && settings.once === true && textPosition <= position + 1;
}

/** `--no-json` and `--json=false` conflict with nothing. */
function isSwitchedOn({ field: { type } }: Parameter, { negated, text }: Occurrence): boolean {
  if (type.kind !== "boolean" || text === undefined) return !negated;
  try {
    return type.parse(text) === true;
  } catch {
    return true;
  }
}
