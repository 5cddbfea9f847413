/** Part of scanning, for a command that has a grammar: which argument takes a word, and which class an option is of. */
import { lackAtEnd } from "../../model/grammar/automaton";
import type { Field } from "../../model/model";
import type { Frame, Occurrence, Parse } from "../state";
import { textAt } from "../words";
import { reportEarly, reportMisfit, reportMismatch } from "./misfits";
import { accepts, needsWord, readerOf, type Reading } from "./readings";

/** Whether some reading has an argument for the word. With no word: one that it cannot do without. */
export function hasPlaceFor(parse: Parse, word?: string): boolean {
  const { readings, grammar } = readerOf(parse, parse.frame);
  return readings.some(({ state }) =>
    state
      .movesFor(grammar.arguments)
      .some(({ parameter }) =>
        word === undefined ? needsWord(parameter, state) : accepts(parse, parameter, word),
      ),
  );
}

export function chooseReadings(parse: Parse): void {
  for (const frame of parse.frames) if (frame.node.model.grammar) chooseReading(parse, frame);
  checkMatches(parse);
}

/** Settles on the reading that lacks least. What it lacks is left to the checks, since a layer may supply it. */
function chooseReading(parse: Parse, frame: Frame): void {
  const { readings, grammar, misfits, switchedOff } = readerOf(parse, frame);
  // A field that a variable will supply counts only to break a tie.
  const weigh = (field: Field) => (parse.surroundings.env[frame.node.envNames.get(field) ?? ""] ? 0.001 : 1);
  const costs = readings.map(
    ({ state, cost }) => cost + lackAtEnd(grammar, state, grammar.parts.flat(), weigh),
  );
  const best = readings[costs.indexOf(Math.min(...costs))] as Reading;
  const steps: NonNullable<Reading["last"]>[] = [];
  for (let step = best.last; step; step = step.before.last) steps.push(step);

  const latest = new Map<Field, Occurrence>();
  for (const { occurrence, move } of steps.reverse()) {
    const { parameter, element, early } = move;
    const tuple = latest.get(parameter.field);
    if (tuple && !occurrence.parameter && move.to.count > 1) {
      (tuple.more ??= []).push(occurrence.position);
    } else {
      latest.set(parameter.field, Object.assign(occurrence, { parameter, element }));
    }
    if (early) reportEarly(parse, latest.get(early) as Occurrence, occurrence, parameter);
  }
  for (const [occurrence, takers] of switchedOff)
    occurrence.parameter = takers.find(({ field }) => best.state.seen.includes(field.owner)) ?? takers[0];
  if (misfits[0]) reportMisfit(parse, misfits[0], [...latest.values()]);
  for (const misfit of misfits) misfit.isRefused = true;
}

/** Refuses the words that fail their `match`, but that nothing else could take. */
function checkMatches(parse: Parse): void {
  for (const occurrence of parse.occurrences) {
    const { parameter, text, textPosition, more = [] } = occurrence;
    if (!parameter?.settings.match || parameter.kind === "unmatched" || text === undefined) continue;
    for (const position of [textPosition, ...more]) {
      const word = position === textPosition ? text : textAt(parse.words, position);
      if (!occurrence.isRefused && !accepts(parse, parameter, word))
        reportMismatch(parse, occurrence, word, position);
    }
  }
}
