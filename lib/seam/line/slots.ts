/** Whose value the word at the cursor may be. */
import { isListed } from "../../model/members";
import type { Parameter } from "../../model/model";
import type { Occurrence, Parse } from "../../parse/state";
import { itemType } from "../../values/items";
import { spreadTuple } from "../../values/occurrence";
import type { ValueType } from "../../values/value-type";
import { openReadings } from "./branches";
import { isExcluded } from "./exclusions";
import { BLANK, isAtCursor, takerOf, tryWords, valuePositions, type Line } from "./trial";

/** A place for a value. */
export interface Slot {
  readonly parameter: Parameter;
  /** Which word of a tuple it is. */
  readonly index: number;
  /** The type of that word. */
  readonly type: ValueType;
  /** What stands before the value in its word. */
  readonly lead: string;
}

function newSlot(parameter: Parameter, index: number, lead = ""): Slot {
  const { type } = parameter.field;
  const tuple = spreadTuple(type);
  return { parameter, index, type: tuple ? itemType(tuple, index) : type, lead };
}

/** The slot that the typed word has opened itself: `--mode=`, `if=`, `-xfarch`, `-Xmx`. */
export function attachedSlot(line: Line, typed: string): Slot | undefined {
  const taker = takerOf(line, tryWords(line, typed + BLANK));
  if (!taker?.parameter || !taker.name || taker.negated || taker.parameter.action === "constant")
    return undefined;
  const { parameter, text = "" } = taker;
  const lead = typed.slice(0, Math.max(0, typed.length + BLANK.length - text.length));
  // A bare `-f` is a name, to be followed by a space.
  const isJustName = lead === typed && !/[=:]$/.test(lead) && parameter.valueFrom !== "attached";
  return lead && text.endsWith(BLANK) && !isJustName ? newSlot(parameter, 0, lead) : undefined;
}

/** The slot of an option before the cursor that cannot do without the word. */
export function owedSlot(line: Line): Slot | undefined {
  const tried = tryWords(line, BLANK);
  const taker = takerOf(line, tried);
  if (!taker?.name) return undefined;
  const slot = slotOf(line, tried, taker);
  const { bare, arity } = slot.parameter;
  const isOwed = slot.index ? slot.index < arity.min : !bare && taker.textPosition <= taker.position + 1;
  return isOwed ? slot : undefined;
}

/** The slots that can take the word, or leave it to an option or a command. */
export function openSlots(line: Line): Slot[] {
  const slots = optionalValueSlot(line);
  // In `cp src... dst` a word's argument depends on how many words follow.
  const mostToFollow = Math.max(...line.parse.frames.map(({ node }) => node.model.words.min));
  for (let following = 0; following <= mostToFollow; following++) {
    const tried = tryWords(line, ...Array<string>(following + 1).fill(BLANK));
    const taker = takerOf(line, tried);
    if (!taker) break;
    // A grammar knows all the arguments that may take the word, whatever follows it.
    const isInGrammar =
      taker.parameter?.kind === "argument" &&
      taker.frame.node.model.grammar?.arguments.includes(taker.parameter);
    const found = isInGrammar
      ? openReadings(tried, taker).flatMap(({ last, state }) =>
          last ? newSlot(last.move.parameter, state.count - 1) : [],
        )
      : [slotOf(line, tried, taker)];
    const excluded = isExcluded(tried, taker) && taker.parameter;
    for (const slot of found) {
      const { parameter, index } = slot;
      const isNew = !slots.some((other) => other.parameter === parameter && other.index === index);
      const isShown = taker.name !== "" || (isListed(parameter) && !parameter.settings.deprecated);
      if (isNew && isShown && parameter !== excluded) slots.push(slot);
    }
    if (isInGrammar) break;
  }
  return slots;
}

function slotOf(line: Line, tried: Parse, taker: Occurrence): Slot {
  const index = valuePositions(taker).findIndex((position) => isAtCursor(line, tried, position));
  return newSlot(taker.parameter as Parameter, index);
}

/** The scanner takes a value that may be left out only if it converts, which the blank word seldom does. */
function optionalValueSlot({ parse }: Line): Slot[] {
  const last = parse.occurrences.at(-1);
  if (!last?.name || last.parameter?.action !== "value" || last.parameter.valueFrom === "attached") return [];
  const { parameter, text, position, textPosition } = last;
  const positions = valuePositions(last);
  // A variadic option with `match` goes on in the same way.
  const index =
    text === undefined ? 0 : positions.length % (parameter.settings.match ? parameter.arity.max : Infinity);
  const endsLine = positions.at(-1) === parse.words.next - 1;
  const isAttached = text !== undefined && textPosition === position;
  return endsLine && !isAttached && index < parameter.arity.max ? [newSlot(parameter, index)] : [];
}
