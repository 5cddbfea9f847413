/** Stage 2: occurrences to values, in the order of the words. */
import { eachInOrder, isPromise, type Waiting } from "../../common/awaitable";
import { ExitRequest } from "../../common/errors";
import { refuse } from "../../common/refusal";
import type { Parameter } from "../../model/model";
import { accumulate, readOccurrence, spreadTuple } from "../../values/occurrence";
import { reportMisuse, reportRefusal } from "../diagnostics/invalid-values";
import { ARGV, draftForWord, type Assignment, type Draft } from "../draft";
import { waitFor, type Occurrence, type Parse } from "../state";
import { originAt, textsAt } from "../words";
import { matchOf } from "./matches";

export function resolve(parse: Parse): Waiting {
  return eachInOrder(parse, parse.occurrences, resolveOccurrence);
}

function resolveOccurrence(parse: Parse, occurrence: Occurrence): Waiting {
  const { parameter } = occurrence;
  if (!parameter || parse.exit || occurrence.isRefused) return undefined;
  const draft = draftForWord(occurrence.frame.draft, parameter.field, occurrence.element);
  const previous = draft.values[parameter.field.slot];
  const assignment = nextAssignment(parse, occurrence, parameter, draft, previous);
  if (!isAllowed(parse, occurrence, parameter, previous)) {
    assignment.failed = true;
    return undefined;
  }

  let value;
  try {
    value = valueOf(parse, occurrence, parameter, previous);
  } catch (error) {
    reportRefusal(parse, occurrence, assignment, error);
    return undefined;
  }
  return isPromise(value)
    ? storeLater(parse, occurrence, assignment, value)
    : store(parse, occurrence, assignment, value);
}

// Here and in `notify`, the closures stand apart from the usual path, which would otherwise allocate for them.
function storeLater(
  parse: Parse,
  occurrence: Occurrence,
  assignment: Assignment,
  value: Promise<unknown>,
): Waiting {
  const stored = value.then(
    (result) => () => store(parse, occurrence, assignment, result),
    (error: unknown) => () => {
      reportRefusal(parse, occurrence, assignment, error);
    },
  );
  return waitFor(parse, `The type of '${assignment.parameter.label}'`, stored, (proceed) => proceed());
}

/** A list or map keeps one assignment, with the origin of its first word. For any other type the last one wins. */
function nextAssignment(
  parse: Parse,
  occurrence: Occurrence,
  parameter: Parameter,
  draft: Draft,
  previous?: Assignment,
): Assignment {
  const { field } = parameter;
  const count = (occurrence.count = previous ? previous.count + 1 : 1);
  if (previous && field.accumulates) {
    previous.count = count;
    return previous;
  }
  const origin = originAt(parse.words, occurrence.position);
  return (draft.values[field.slot] = {
    value: undefined,
    origin,
    rank: ARGV,
    parameter,
    raw: occurrence.text,
    count,
    failed: false,
  });
}

function isAllowed(
  parse: Parse,
  occurrence: Occurrence,
  parameter: Parameter,
  previous?: Assignment,
): boolean {
  const { field, arity, settings } = parameter;
  const isShort =
    arity.min > 1 && occurrence.text !== undefined && (occurrence.more?.length ?? 0) + 1 < arity.min;
  // The later values of one variadic use are no repeat.
  const isRepeat =
    previous !== undefined && settings.once === true && (!parameter.variadic || isFirstOfUse(occurrence));
  if (!field.readOnly && !isShort && !isRepeat) return true;
  reportMisuse(parse, occurrence, parameter, isRepeat ? previous : undefined);
  return false;
}

const isFirstOfUse = ({ position, textPosition }: Occurrence): boolean => textPosition <= position + 1;

function valueOf(parse: Parse, occurrence: Occurrence, parameter: Parameter, previous?: Assignment): unknown {
  const { text, more, negated } = occurrence;
  const { action, bare, field } = parameter;
  if (text === undefined) {
    if (action === "flag") return !negated;
    if (action === "value" && field.type.kind === "json") return structuredClone(bare?.value);
    if (action !== "count") return copyOf(bare?.value);
    const count = typeof previous?.value === "number" ? previous.value + 1 : 1;
    // Through the type only where it has a bound to enforce.
    return field.type.constraints.max === undefined ? count : field.type.parse(String(count));
  }
  if (action === "constant" || negated) refuse((messages) => messages.takesNoValue);
  const isRow = field.type.items !== undefined && spreadTuple(field.type) !== undefined;
  const words = isRow ? [text, ...textsAt(parse.words, more ?? [])] : text;
  return readOccurrence(field.type, words, parse.surroundings);
}

/** The declared list must not be the one that later occurrences, or the program, add to. */
const copyOf = (value: unknown): unknown =>
  Array.isArray(value) ? value.map(copyOf) : value instanceof Map ? new Map(value) : value;

function store(parse: Parse, occurrence: Occurrence, assignment: Assignment, value: unknown): Waiting {
  const { field, settings } = occurrence.parameter as Parameter;
  if (field.accumulates && assignment.value !== undefined) accumulate(assignment.value, value);
  else assignment.value = value;
  return settings.onMatch && notify(parse, occurrence, value);
}

function notify(parse: Parse, occurrence: Occurrence, value: unknown): Waiting {
  const { field, settings, label } = occurrence.parameter as Parameter;
  const noteExit = (answer: unknown) => {
    if (answer instanceof ExitRequest) parse.exit = answer;
  };
  const answer = settings.onMatch?.(
    field.accumulates ? copyOf(value) : value,
    matchOf(parse, occurrence, occurrence.position),
  );
  if (isPromise(answer)) return waitFor(parse, `The onMatch of '${label}'`, answer, noteExit);
  noteExit(answer);
  return undefined;
}
