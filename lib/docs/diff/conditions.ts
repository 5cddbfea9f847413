/** Changes to `requiredIf` and `requiredUnless`. */
import { printable } from "../../common/escape";
import { fieldsIn, type Field } from "../../seam/index";
import type { FieldDescription } from "../description/format";
import { recordsOf } from "../description/revive";
import { eitherName, breaking, harmless, type Findings } from "./finding";
import { twinsInLine, type Pair } from "./pair";

/** When a field is required, stated in the fields of the later release. */
interface Demand {
  readonly conditions: readonly { readonly field: Field | undefined; readonly values: readonly string[] }[];
  readonly substitutes: readonly (Field | undefined)[];
}

const fieldRecordOf = ({ parameters }: Field): FieldDescription => recordsOf(parameters[0]).field;

export function compareConditions(pair: Pair): Findings {
  const twins = new Map([...twinsInLine(pair)].map(([before, after]) => [before.field, after.field]));
  const sources = new Map([...twins].map(([before, after]) => [after, before]));
  // Whether an old line can meet a condition: by a value that the field took before, or by a new field's default.
  const couldHold = ({ field, values }: Demand["conditions"][number]) => {
    const source = field && sources.get(field);
    const { type, default: initial = [] } = fieldRecordOf(source ?? (field as Field));
    const possible = source ? (type.items?.[0] ?? type).choices : [initial].flat();
    return values.some((value) => possible?.includes(value) ?? true);
  };
  return pair.after.model.fields.map((field) => {
    const source = sources.get(field);
    const [was, now] = [source && demandOf(source, (one) => twins.get(one)), demandOf(field, (one) => one)];
    const name = eitherName(field.parameters);
    if (field.required) return undefined;
    if (now && !covers(was, now)) {
      const wasInPlay = source ?? fieldsIn(field.owner).some((other) => sources.has(other));
      const finding = wasInPlay && now.conditions.every(couldHold) ? breaking : harmless;
      return finding(`${name} is now required ${occasionOf(now)}`);
    }
    return was && !source?.required && !covers(now, was) && harmless(`${name} is now required less often`);
  });
}

function demandOf(field: Field, carry: (field: Field) => Field | undefined): Demand | undefined {
  const { required, requiredIf = [], requiredUnless = [] } = fieldRecordOf(field);
  if (!required && !requiredIf.length && !requiredUnless.length) return undefined;
  const named = (key: string) => field.owner.members.filter((member) => member.key === key).flatMap(fieldsIn);
  return {
    conditions: requiredIf.flatMap(({ key, values }) =>
      named(key).map((one) => ({ field: carry(one), values })),
    ),
    substitutes: requiredUnless.flatMap(named).map(carry),
  };
}

/** Whether `wide` asks for the field on every line on which `narrow` does. */
const covers = (wide: Demand | undefined, narrow: Demand): boolean =>
  wide !== undefined &&
  wide.substitutes.every((field) => narrow.substitutes.includes(field)) &&
  wide.conditions.every(({ field, values }) =>
    narrow.conditions.some(
      (other) => other.field === field && other.values.every((value) => values.includes(value)),
    ),
  );

function occasionOf({ conditions, substitutes }: Demand): string {
  const causes = conditions.map(
    ({ field, values }) => `${eitherName(field?.parameters ?? [])} is ${printable(values.join(" or "))}`,
  );
  const others = substitutes.flatMap((field) => field?.parameters ?? []);
  return [
    causes.length && `if ${causes.join(" and ")}`,
    others.length && `unless ${eitherName(others)} is given`,
  ]
    .filter(Boolean)
    .join(", ");
}
