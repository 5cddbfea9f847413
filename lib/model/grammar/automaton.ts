/**
 * A grammar as an automaton whose states are made on demand. A state holds only what bears on the words to come, so
 * their number depends on the declaration and not on the line.
 */
import { fieldsIn, groupsAround, isConditional, isInRepeatedGroup, startsElement } from "../members";
import type { Field, Group, Member, Parameter, Shape } from "../model";
import type { Grammar } from "./grammar";
import { isInside, shapesAround } from "./relations";
import { leadersOf } from "../order";

/** The classes that are chosen, and the fields given that matter later. Of a repeated group, the last element's. */
type Seen = readonly (Field | Shape)[];

export interface State {
  readonly seen: Seen;
  /** The index of the argument that the words have reached, and how many words its last value has. */
  readonly at: number;
  readonly count: number;
  /** The ways to read one of `takers` here, the preferred one first. */
  readonly movesFor: (takers: readonly Parameter[]) => readonly Move[];
}

/** One way to read one option or positional word. */
export interface Move {
  readonly parameter: Parameter;
  readonly to: State;
  /** The class of the element that it starts, in a repeated group that has one already. */
  readonly element: Shape | undefined;
  /** An option that has been given, but must come after this. */
  readonly early: Field | undefined;
  /** How many mistakes it makes certain. */
  readonly cost: number;
}

export function startOf(grammar: Grammar): State {
  const states = new Map<string, State>();
  const ids = new Map<Field | Shape, number>();
  const idOf = (item: Field | Shape) => ids.get(item) ?? ids.set(item, ids.size).size - 1;
  const stateOf = (seen: Seen, at: number, count: number): State => {
    const key = [at, count, ...seen.map(idOf).sort()].join();
    const known = new Map<readonly Parameter[], Move[]>();
    const movesFor = (takers: readonly Parameter[]) => {
      let moves = known.get(takers);
      if (!moves) {
        moves = takers.flatMap((parameter) => step(grammar, state, parameter, stateOf) ?? []);
        known.set(takers, (moves = preferred(moves, grammar.arguments[at])));
      }
      return moves;
    };
    const state = states.get(key) ?? { seen, at, count, movesFor };
    states.set(key, state);
    return state;
  };
  return stateOf([], 0, 0);
}

/** An option stays in the open element if it can. A word tries that, then a new element, then what follows the group. */
function preferred(moves: Move[], reached: Parameter | undefined): Move[] {
  if (!reached || moves[0]?.parameter.kind === "option")
    return moves.some(({ element }) => !element) ? moves.filter(({ element }) => !element) : moves;
  const loops = groupsAround(reached.field).filter(({ settings }) => settings.repeat);
  const rank = ({ parameter, element }: Move) =>
    2 * loops.filter((group) => isInside(parameter.field, group)).length - Number(!!element);
  return moves.sort((a, b) => rank(b) - rank(a));
}

function step(
  { arguments: all }: Grammar,
  { seen, at, count }: State,
  parameter: Parameter,
  stateOf: (seen: Seen, at: number, count: number) => State,
): Move | undefined {
  const { field, arity, variadic, settings } = parameter;
  const index = all.indexOf(parameter);
  const isWord = index >= 0;
  const reached = all[at] as Parameter;
  const isMidTuple = count > 0 && count < reached.arity.min;
  const goesOn = index === at && count > 0 && (variadic || count < arity.max);
  let next = count ? at + 1 : at;
  const goesBack = isWord && !goesOn && index < next;
  if (isWord && isMidTuple && !goesOn) return undefined;

  // A member that repeats, or that the chosen class lacks, starts an element of the innermost repeated group.
  const shapes = shapesAround(field);
  const clash = shapes.findIndex((shape) =>
    shape.group?.shapes.some((one) => one !== shape && seen.includes(one)),
  );
  let element: Shape | undefined;
  if (clash >= 0 || goesBack || (!isWord && seen.includes(field) && startsElement(field))) {
    element = shapes.findLast(
      ({ group }, depth) =>
        group?.settings.repeat &&
        (clash < 0 || depth <= clash) &&
        (!goesBack || isInside(reached.field, group)),
    );
    if (!element && (clash >= 0 || goesBack)) return undefined;
  }

  const isOwed = ({ field }: Parameter) => field.required && isChosen(field.owner, seen);
  let cost = 0;
  if (element) {
    const group = element.group as Group;
    const isMember = (argument: Parameter) => isInside(argument.field, group);
    if (isWord && all.slice(next).filter(isMember).some(isOwed)) return undefined;
    cost = lackOf([group], seen);
    seen = seen.filter((item) => !isInside(item, group));
    if (all[at] && isMember(reached)) {
      cost += Number(isMidTuple);
      next = at = all.findIndex(isMember);
      count = 0;
    }
  }
  const mattersLater = field.required || settings.after || (!isWord && isInRepeatedGroup(field));
  seen = [...new Set([...seen, ...shapes, ...(mattersLater ? [field] : [])])];
  if (isWord) {
    if (all.slice(next, index).some(isOwed)) return undefined;
    [at, count] = [index, goesOn ? (count % arity.max) + 1 : 1];
  }
  const early = earlyFor(field, seen);
  return { parameter, to: stateOf(seen, at, count), element, early, cost: cost + Number(!!early) };
}

const isChosen = (shape: Shape, seen: Seen): boolean =>
  !shape.group || seen.includes(shape) || (!isConditional(shape.group) && isChosen(shape.group.owner, seen));

/** An option among those seen that must come after the field. */
const earlyFor = (field: Field, seen: Seen): Field | undefined =>
  seen.find((item): item is Field => "kind" in item && leadersOf(item).some((one) => isInside(field, one)));

/** What is required of the members and has not been given. Each such field counts for its weight. */
function lackOf(members: readonly Member[], seen: Seen, weigh: (field: Field) => number = () => 1): number {
  const lackOfGroup = ({ shapes, settings }: Group) => {
    const chosen = shapes.find((shape) => seen.includes(shape));
    if (chosen) return lackOf(chosen.members, seen, weigh);
    // A class of an either-or that requires nothing still has to be chosen by something.
    const lackOfClass = (shape: Shape) =>
      lackOf(shape.members, seen, weigh) || (shapes.length > 1 ? Math.min(...fieldsIn(shape).map(weigh)) : 0);
    return settings.optional ? 0 : Math.min(...shapes.map(lackOfClass));
  };
  return members.reduce(
    (sum, member) =>
      sum +
      (member.kind === "group"
        ? lackOfGroup(member)
        : member.required && !seen.includes(member)
          ? weigh(member)
          : 0),
    0,
  );
}

/** Whether no further words can supply what is required. A field for which `isSupplied` holds needs no word. */
export function isDeadEnd(
  grammar: Grammar,
  { seen, at, count }: State,
  isSupplied?: (field: Field) => boolean,
): boolean {
  const passed = grammar.arguments.slice(0, count ? at + 1 : at);
  const isLost = (field: Field) =>
    !isSupplied?.(field) && (passed.includes(field.parameters[0]) || !!earlyFor(field, seen));
  return lackOf(grammar.parts.flat(), seen, (field) => Number(isLost(field))) > 0;
}

/** What a line that ends in the state lacks. */
export const lackAtEnd = (
  grammar: Grammar,
  { seen, at, count }: State,
  members: readonly Member[],
  weigh?: (field: Field) => number,
): number =>
  lackOf(members, seen, weigh) + Number(count > 0 && count < (grammar.arguments[at] as Parameter).arity.min);
