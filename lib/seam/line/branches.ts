/** What can come next in an unfinished line of a command that has a grammar. */
import { isDeadEnd } from "../../model/grammar/automaton";
import { passes } from "../../model/members";
import type { Field, Parameter } from "../../model/model";
import { readerOf, type Reading } from "../../parse/branches/readings";
import type { Occurrence, Parse } from "../../parse/state";
import { takerOf, tryWords, type Line } from "./trial";

/** The readings of a tried line, up to one of its occurrences, that more words could still complete. */
export function openReadings(tried: Parse, { frame, isRefused }: Occurrence): Reading[] {
  const { readings, grammar } = readerOf(tried, frame);
  const isSupplied = (field: Field) => !!tried.surroundings.env[frame.node.envNames.get(field) ?? ""];
  return isRefused
    ? []
    : readings.filter(({ cost, state }) => !cost && !isDeadEnd(grammar, state, isSupplied));
}

/** Whether the word at the cursor could go to the parameter, for all that its form and the words before it say. */
export function sortsInto(line: Line, word: string, parameter: Parameter): boolean {
  const owner = line.parse.frames.find(({ node }) => node.model.grammar?.arguments.includes(parameter));
  if (!owner) return passes(parameter, word);
  const tried = tryWords(line, word);
  const taker = takerOf(line, tried);
  return (
    !!taker &&
    !taker.name &&
    taker.frame.node === owner.node &&
    openReadings(tried, taker).some(({ last }) => last?.move.parameter === parameter)
  );
}
