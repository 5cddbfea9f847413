/** How a field or group is written in a usage line, as terms that the line may break between. */
import { isConditional, isListed, parametersIn } from "./members";
import type { Field, Group, Member, Parameter, Shape } from "./model";
import { inLineOrder } from "./order";
import { argumentSynopsis, isRepeatable, optionSynopsis } from "./synopsis";

export type Terms = string[];

const hasAfter = (member: Member): boolean =>
  member.kind === "field" && member.parameters.some(({ settings }) => settings.after);

export function isRequired(member: Member): boolean {
  if (member.kind === "field") return member.required;
  const { optional, rule } = member.settings;
  const hasRequired =
    member.shapes.length > 1 || member.shapes.some((shape) => shape.members.some(isRequired));
  return !optional && (rule ? rule !== "atMostOne" : hasRequired);
}

/** Whether the short usage line spells it out, and does not fold it into `[options]`. */
export const isStructural = (member: Member): boolean =>
  member.kind === "group"
    ? hasStructure(member)
    : member.required || member.parameters[0].kind === "argument" || hasAfter(member);

/** Whether a group says more than that its options exist. */
const hasStructure = ({ settings, shapes }: Group): boolean =>
  settings.rule !== undefined ||
  settings.repeat === true ||
  shapes.length > 1 ||
  (settings.optional === true && shapes.some((shape) => shape.members.some(isRequired)));

export const isInStructure = (group: Group | undefined): boolean =>
  group !== undefined && (hasStructure(group) || isInStructure(group.owner.group));

export function termsOf(member: Member, keep?: (member: Member) => boolean): Terms {
  if (member.kind === "group" && !hasStructure(member)) {
    return member.shapes.flatMap((shape) =>
      inLineOrder(shape.members).flatMap((inner) => termsOf(inner, keep)),
    );
  }
  if (keep && !keep(member)) return [];
  return member.kind === "field" ? fieldTerms(member) : groupTerms(member);
}

function fieldTerms(field: Field): Terms {
  const listed = field.parameters.filter(isListed);
  const [first] = listed;
  if (!first) return [];
  if (first.kind === "argument") return [argumentSynopsis(first)];
  return [alternatives(listed.map(spelling), field.required, listed.some(isRepeatable))];
}

function groupTerms(group: Group): Terms {
  const { rule, repeat } = group.settings;
  const forms = formsOf(group);
  return forms.length ? [alternatives(forms, isRequired(group), repeat || rule === "atLeastOne")] : [];
}

/** The choices that a group offers. */
export function formsOf({ shapes, settings: { rule } }: Group): string[] {
  const sequence = (shape: Shape) =>
    inLineOrder(shape.members)
      .flatMap((member) => termsOf(member))
      .join(" ");
  // As one choice among others, a lone option needs no brackets of its own.
  const choice = (member: Member): Terms => {
    if (member.kind === "field")
      return member.parameters
        .filter(isListed)
        .map((one) =>
          one.kind === "option" ? spelling(one) : one.field.required ? argumentSynopsis(one) : one.label,
        );
    return isConditional(member) && parametersIn(member).some(({ kind }) => kind === "argument")
      ? termsOf(member)
      : member.shapes.map(sequence);
  };
  const choices = shapes.flatMap((shape) =>
    rule || (shapes.length > 1 && shape.members.length === 1)
      ? shape.members.flatMap(choice)
      : sequence(shape),
  );
  return choices.filter(Boolean);
}

/** An option under its shortest name. */
const spelling = (option: Parameter): string =>
  optionSynopsis(
    option,
    option.names.reduce((best, name) => (name.length < best.length ? name : best)),
  );

export function alternatives(choices: readonly string[], required: boolean, repeats = false): string {
  const text = choices.join(choices.some((choice) => choice.includes(" ")) ? " | " : "|");
  const needsParentheses = choices.length > 1 || (repeats && text.includes(" "));
  return (required ? (needsParentheses ? `(${text})` : text) : `[${text}]`) + (repeats ? "..." : "");
}
