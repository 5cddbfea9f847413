/** The rules for a parameter that has `requiredIf`. A condition that could never hold would require nothing. */
import { sameValue } from "../../common/same-value";
import { comparedType, conditionsOf, type Condition } from "../conditions";
import { memberOf } from "../members";
import type { Parameter } from "../model";
import type { Rule } from "./rule";

export const CONDITION_RULES: readonly Rule<Parameter>[] = [
  function conditionsCanHold({ field, settings: { requiredIf } }) {
    const keys = typeof requiredIf === "object" && !Array.isArray(requiredIf) ? Object.keys(requiredIf) : [];
    if (!keys.length) return `'requiredIf' takes fields with their values, as in { format: "file" }`;
    const key = keys.find((key) => key === field.key || memberOf(field.owner, key)?.kind !== "field");
    if (key) return `'${key}' is no other option or argument of this class; give the field's name`;
    const never = conditionsOf(field).find((condition) => !canHold(condition));
    return never && `'${never.field.key}' can never have the value that 'requiredIf' gives it`;
  },
];

function canHold({ field, values }: Condition): boolean {
  const type = comparedType(field);
  // Other types read files or run the program's own code.
  const canBeTried = /^(string|boolean|int|bigint|number|choice)$/.test(type.kind);
  try {
    return (
      values.length > 0 &&
      values.every(
        (value) => value !== undefined && (!canBeTried || sameValue(type.parse(type.format(value)), value)),
      )
    );
  } catch {
    return false;
  }
}
