/** Part of checking: fields that are required only beside some values, or in the absence of others. */
import { quote } from "../../common/escape";
import { conditionsOf, matchIn, substitutesOf, wordFor } from "../../model/conditions";
import { isListed, parametersIn } from "../../model/members";
import type { Field } from "../../model/model";
import { isExcused, withEnvHint } from "../diagnostics/missing";
import type { Draft } from "../draft";
import { endOfLine, report, type Frame, type Parse } from "../state";
import { activeIn } from "./conflicts";

function valueIn({ values }: Draft, { slot, defaultValue }: Field): unknown {
  const assignment = values[slot];
  return assignment ? assignment.value : defaultValue;
}

export const isNeeded = (draft: Draft, field: Field): boolean =>
  conditionsOf(field).every(
    (condition) => matchIn(condition, valueIn(draft, condition.field)) !== undefined,
  ) && !substitutesOf(field).some((member) => activeIn(draft, member).length);

export function reportIfNeeded(parse: Parse, frame: Frame, draft: Draft, field: Field): void {
  if (!isNeeded(draft, field) || isExcused(parse, field)) return;
  const { messages } = parse.surroundings;
  const [conditions, substitutes] = [conditionsOf(field), substitutesOf(field)];
  // A substitute may have been misspelt, or be about to be asked for.
  if (substitutes.some((other) => isExcused(parse, other))) return;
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
  const message = substitutes.length ? problem : withEnvHint(parse, frame, field, problem);
  const [origin = endOfLine(parse), ...related] = conditions.flatMap(
    ({ field: { slot } }) => draft.values[slot]?.origin ?? [],
  );
  report(parse, "missing-required", message, origin, {
    draft,
    member: field,
    ...(related.length ? { related } : {}),
  });
}
