/** `requiredIf` and `requiredUnless`: what they ask, and how a user would say it. */
import { sameValue } from "../common/same-value";
import { itemType } from "../values/items";
import { attach, memberOf } from "./members";
import type { Field, Member } from "./model";
import { negationOf } from "./names";

/** One entry of `requiredIf`. It holds if the field has one of the values, or is a list with one among its items. */
export interface Condition {
  readonly field: Field;
  readonly values: readonly unknown[];
}

export const conditionsOf = ({ owner, requiredIf = {} }: Field): Condition[] =>
  Object.entries(requiredIf).map(([key, values]) => ({
    field: memberOf(owner, key) as Field,
    values: [values].flat(),
  }));

/** The members that can each stand in for the field. */
export const substitutesOf = ({ owner, requiredUnless = [] }: Field): Member[] =>
  [requiredUnless].flat().map((key) => memberOf(owner, key) as Member);

/** The value of the condition that `held` is or has, if there is one. */
export const matchIn = ({ values }: Condition, held: unknown): unknown =>
  values.find((value) => [held].flat().some((item) => sameValue(item, value)));

export const comparedType = ({ type }: Field) => (type.kind === "list" ? itemType(type) : type);

/** The word that gives a field a value: `--format=file`, `--fast`, `--no-cache`. */
export function wordFor(field: Field, value: unknown): string {
  const { parameters } = field;
  const constant = parameters.find(
    ({ action, bare }) => action === "constant" && sameValue([bare?.value].flat(), [value]),
  );
  const { action, label, settings } = constant ?? parameters[0];
  if (constant || (action === "flag" && value)) return label;
  if (action === "flag" && /^--(?!no-)/.test(label) && settings.negatable !== false) return negationOf(label);
  return attach(label, comparedType(field).format(value));
}
