/** Part of checking: fields that are required only beside some values, or in the absence of others. */
import { quote } from "../../common/escape";
import { conditionsOf, matchIn, substitutesOf, wordFor } from "../../model/conditions";
import { fieldsIn, isListed, parametersIn } from "../../model/members";
import type { Field } from "../../model/model";
import type { Draft } from "../draft";
import { endOfLine, report, type Frame, type Parse } from "../state";
import { activeIn } from "./conflicts";
import { isExcused } from "./excused";

function valueIn({ values }: Draft, { slot, defaultValue }: Field): unknown {
  const assignment = values[slot];
  return assignment ? assignment.value : defaultValue;
}

export const isNeeded = (draft: Draft, field: Field): boolean =>
  conditionsOf(field).every(
    (condition) => matchIn(condition, valueIn(draft, condition.field)) !== undefined,
  ) && !substitutesOf(field).some((member) => activeIn(draft, member).length);

export function reportIfNeeded(parse: Parse, { node }: Frame, draft: Draft, field: Field): void {
  const { messages } = parse.surroundings;
  const [conditions, substitutes] = [conditionsOf(field), substitutesOf(field)];
  // A substitute may have been misspelt, or be about to be asked for.
  const mayBeMet = substitutes.flatMap(fieldsIn).some((other) => parse.diagnostics?.excused.has(other));
  if (mayBeMet || isExcused(parse, field) || !isNeeded(draft, field)) return;
  // In the class's order, so that two fields which stand in for each other make one issue.
  const names = draft.shape.members
    .flatMap((member) =>
      member === field
        ? field.parameters
        : substitutes.includes(member)
          ? parametersIn(member).filter(isListed)
          : [],
    )
    .map(({ label }) => quote(label));
  const words = conditions.map((condition) =>
    wordFor(condition.field, matchIn(condition, valueIn(draft, condition.field))),
  );
  const problem = words.length
    ? messages.requires(quote(words.join(" ")), messages.choices(names))
    : messages.missingOneOf(names);
  const env = !substitutes.length && node.envNames.get(field);
  const [origin = endOfLine(parse), ...related] = conditions.flatMap(
    ({ field: { slot } }) => draft.values[slot]?.origin ?? [],
  );
  report(
    parse,
    "missing-required",
    env ? messages.withHint(problem, messages.orSetEnv(env)) : problem,
    origin,
    { draft, member: field, ...(related.length ? { related } : {}) },
  );
}
