/** Follows every reading of a command's words at once. Those that reach one state merge, so the time stays linear. */
import { startOf, type Move, type State } from "../../model/grammar/automaton";
import type { Grammar } from "../../model/grammar/grammar";
import { sharesName } from "../../model/grammar/relations";
import { isInRepeatedGroup, passes } from "../../model/members";
import type { Parameter } from "../../model/model";
import type { Frame, Occurrence, Parse } from "../state";

/** One way to read the words so far, as a list from the last word back. */
export interface Reading {
  readonly state: State;
  readonly cost: number;
  readonly last?: { readonly occurrence: Occurrence; readonly move: Move; readonly before: Reading };
}

export interface Reader {
  readonly grammar: Grammar;
  /** The preferred one first. */
  readings: readonly Reading[];
  /** The options that fitted none of the readings, and were passed over. */
  readonly misfits: Occurrence[];
  /** The flags that are switched off, each with the options that it may mean. */
  readonly switchedOff: [Occurrence, readonly Parameter[]][];
}

interface Progress {
  /** The index of the first occurrence that has not been read. */
  next: number;
  readonly readers: Map<Frame, Reader>;
  /** The uses of one command in a chain share its states. */
  readonly starts: Map<Grammar, State>;
  /** One list for each name, since a state remembers its moves by the list. */
  readonly takers: Map<Parameter, Map<string, Parameter[]>>;
}

const progress = new WeakMap<Parse, Progress>();

/** The reader of a command that has a grammar, with all that the scanner has found so far. */
export function readerOf(parse: Parse, frame: Frame): Reader {
  const done: Progress = progress.get(parse) ?? {
    next: 0,
    readers: new Map(),
    starts: new Map(),
    takers: new Map(),
  };
  progress.set(parse, done);
  for (let occurrence; (occurrence = parse.occurrences[done.next]); done.next++) {
    const { parameter, frame: owner, text = "" } = occurrence;
    const { grammar } = owner.node.model;
    if (!grammar) continue;
    if (!parameter) {
      const reader = open(done, owner);
      // The scanner passes on a word that fails every `match` only if an argument needs one.
      if (!read(reader, occurrence, grammar.arguments, (argument) => accepts(parse, argument, text)))
        read(reader, occurrence, grammar.arguments, needsWord);
    } else if (grammar.fields.has(parameter.field)) {
      const reader = open(done, owner);
      const takers = takersOf(done, grammar, parameter, occurrence.name);
      if (choosesNoClass(parameter, occurrence)) reader.switchedOff.push([occurrence, takers]);
      else if (!read(reader, occurrence, takers)) reader.misfits.push(occurrence);
    }
  }
  return open(done, frame);
}

function open({ readers, starts }: Progress, frame: Frame): Reader {
  const grammar = frame.node.model.grammar as Grammar;
  const state = starts.get(grammar) ?? startOf(grammar);
  starts.set(grammar, state);
  const reader = readers.get(frame) ?? {
    grammar,
    readings: [{ state, cost: 0 }],
    misfits: [],
    switchedOff: [],
  };
  readers.set(frame, reader);
  return reader;
}

function takersOf({ takers }: Progress, { fields }: Grammar, option: Parameter, name: string): Parameter[] {
  const byName = takers.get(option) ?? new Map<string, Parameter[]>();
  const found =
    byName.get(name) ??
    [...fields].flatMap(({ parameters }) => parameters.filter((one) => sharesName(option, one, name)));
  takers.set(option, byName.set(name, found));
  return found;
}

/** Moves the readings on, if any can move, and says whether one could. */
function read(
  reader: Reader,
  occurrence: Occurrence,
  takers: readonly Parameter[],
  mayTake: (parameter: Parameter, state: State) => boolean = () => true,
): boolean {
  const next = new Map<State, Reading>();
  for (const before of reader.readings) {
    for (const move of before.state.movesFor(takers)) {
      const cost = before.cost + move.cost;
      if (cost >= (next.get(move.to)?.cost ?? Infinity) || !mayTake(move.parameter, before.state)) continue;
      // Deleted first, so that the map stays in the order of preference.
      next.delete(move.to);
      next.set(move.to, { state: move.to, cost, last: { occurrence, move, before } });
    }
  }
  if (next.size) reader.readings = [...next.values()];
  return next.size > 0;
}

export const accepts = ({ wildcard }: Parse, parameter: Parameter, word: string): boolean =>
  (!!wildcard && word.endsWith(wildcard)) || passes(parameter, word);

/**
 * Whether the argument takes a word that fails its `match`, to refuse it as a bad value. A secret always does, since
 * the message for a surplus word would show it.
 */
export const needsWord = ({ field, arity, variadic }: Parameter, { seen, count }: State): boolean =>
  field.secret ||
  (field.required && !(seen.includes(field) && (variadic || arity.max > arity.min) && count >= arity.min));

/** True for a flag that is switched off, except in a repeated group, where it may start an element. */
function choosesNoClass({ action, field }: Parameter, { negated, text }: Occurrence): boolean {
  if (action !== "flag" || isInRepeatedGroup(field)) return false;
  try {
    return text === undefined ? negated : field.type.parse(text) === false;
  } catch {
    return false;
  }
}
