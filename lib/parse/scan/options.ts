/** Part of scanning: an option takes the words of its value. */
import { isPromise } from "../../common/awaitable";
import type { Parameter } from "../../model/model";
import type { Binding, Spelled } from "../../model/names";
import { itemType } from "../../values/items";
import { readOccurrence, spreadTuple } from "../../values/occurrence";
import { reportMissingValue } from "../diagnostics/unexpected-words";
import { passes } from "../../model/members";
import { looksLikeOption, recognise } from "./recognise";
import { watchValue } from "./suspects";
import type { Frame, Occurrence, Parse } from "../state";
import { advance, peek } from "../words";

export function takeOption(parse: Parse, { binding, attached }: Spelled, position: number): void {
  const option = binding.target;
  if (typeof option === "string") {
    if (parse.request !== "help") parse.request = option;
    return;
  }
  let frame = parse.frame;
  while (frame.parent && frame.node.depth > binding.depth) frame = frame.parent;

  if (option.action !== "value") {
    addOccurrence(parse, frame, binding, position, attached, position);
  } else if (attached !== undefined) {
    // An attached value ends where its word does, so it takes no further word that it can do without.
    takeRestOfTuple(
      parse,
      option,
      addOccurrence(parse, frame, binding, position, attached, position),
      option.arity.min,
    );
  } else if (
    option.valueFrom !== "attached" &&
    (option.bare ? nextIsOptionalValue(parse, option, 0) : nextIsValue(parse, option))
  ) {
    do {
      const occurrence = addOccurrence(
        parse,
        frame,
        binding,
        position,
        peek(parse.words),
        advance(parse.words),
      );
      takeRestOfTuple(parse, option, occurrence, option.arity.max);
    } while (option.variadic && nextIsPlain(parse) && passes(option, peek(parse.words) as string));
  } else if (option.bare) {
    addOccurrence(parse, frame, binding, position, undefined, position);
  } else {
    reportMissingValue(parse, option, binding.name, position);
  }
}

export function addOccurrence(
  parse: Parse,
  frame: Frame,
  binding: Binding | undefined,
  position: number,
  text: string | undefined,
  textPosition: number,
): Occurrence {
  const occurrence: Occurrence = {
    frame,
    parameter: binding?.target as Parameter | undefined,
    name: binding ? binding.name : "",
    negated: binding ? binding.negated : false,
    position,
    text,
    textPosition,
    more: undefined,
    count: 0,
  };
  parse.occurrences.push(occurrence);
  if (binding && text) watchValue(parse, occurrence, text);
  return occurrence;
}

function takeRestOfTuple(parse: Parse, option: Parameter, occurrence: Occurrence, most: number): void {
  for (let index = 1; index < most; index++) {
    if (!(index < option.arity.min ? nextIsValue(parse, option) : nextIsOptionalValue(parse, option, index)))
      return;
    (occurrence.more ??= []).push(advance(parse.words));
  }
}

function nextIsValue(parse: Parse, option: Parameter): boolean {
  const word = peek(parse.words);
  if (word === undefined) return false;
  return option.valueFrom === "any" || (word !== "--" && !recognise(parse.frame.node, word));
}

function nextIsPlain(parse: Parse): boolean {
  const word = peek(parse.words);
  const { node } = parse.frame;
  return word !== undefined && !looksLikeOption(node, word) && !recognise(node, word);
}

/** A value that may be left out is taken only if it converts. */
function nextIsOptionalValue(parse: Parse, option: Parameter, index: number): boolean {
  const word = peek(parse.words);
  if (word === undefined || (option.valueFrom !== "any" && !nextIsPlain(parse)) || !passes(option, word))
    return false;
  const { type } = option.field;
  const tuple = spreadTuple(type);
  try {
    const value = readOccurrence(tuple ? itemType(tuple, index) : type, word, parse.surroundings);
    // The scanner never waits for a value, so an asynchronous type gets the benefit of the doubt.
    if (isPromise(value)) value.then(undefined, () => undefined);
    return true;
  } catch {
    return false;
  }
}
