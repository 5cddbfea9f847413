/**
 * What a command demands of the set of options that a line gives. `required`, `requires`, `conflicts`, rules and
 * either-or groups all come down to two kinds of demand, so that saying the same in another way is no change.
 */
import { fieldsIn, type Group, type Member, type Parameter, type Shape } from "../../seam/index";

/** One of `choices` must be given: always, or whenever `cause` is. */
export interface Need {
  readonly cause: Parameter | undefined;
  readonly choices: readonly Parameter[];
}

/** Two that cannot both be given. */
export type Clash = readonly [Parameter, Parameter];

/** `causes` are what brings the class into play. */
export function needsOf(shape: Shape, causes: readonly Need["cause"][] = [undefined]): Need[] {
  const oneOf = (part: Member | Shape) => causes.map((cause) => ({ cause, choices: parametersIn(part) }));
  const rule = shape.group?.settings.rule;
  const ofGroup = (group: Group) => {
    const isEitherOr = group.shapes.length > 1;
    const { optional } = group.settings;
    return [
      ...(isEitherOr && !optional ? oneOf(group) : []),
      ...group.shapes.flatMap((inner) =>
        needsOf(inner, isEitherOr || optional ? parametersIn(inner) : causes),
      ),
    ];
  };
  const needs = [
    ...(rule && rule !== "atMostOne" ? oneOf(shape) : []),
    ...shape.fields.filter(({ required }) => required).flatMap(oneOf),
    ...ownParameters(shape).flatMap((cause) =>
      cause.requires.map((key) => ({ cause, choices: parametersNamed(shape, key) })),
    ),
    ...shape.groups.flatMap(ofGroup),
  ];
  return needs.filter(({ cause, choices }) => !cause || !choices.includes(cause));
}

export function clashesOf(shape: Shape): Clash[] {
  const rule = shape.group?.settings.rule;
  return [
    ...(rule && rule !== "atLeastOne" ? between(shape.members.map(parametersIn)) : []),
    ...ownParameters(shape).flatMap((one) =>
      one.conflicts.flatMap((key) => between([[one], parametersNamed(shape, key)])),
    ),
    ...shape.groups.flatMap(({ shapes, settings }) => [
      // In a repeated group, a member of another class starts the next element.
      ...(settings.repeat ? [] : between(shapes.map(parametersIn))),
      ...shapes.flatMap(clashesOf),
    ]),
  ];
}

const parametersIn = (part: Member | Shape): Parameter[] =>
  fieldsIn(part).flatMap(({ parameters }) => parameters);

const ownParameters = (shape: Shape): Parameter[] => shape.fields.flatMap(({ parameters }) => parameters);

const parametersNamed = (shape: Shape, key: string): Parameter[] =>
  shape.members.filter((member) => member.key === key).flatMap(parametersIn);

const between = (sides: readonly (readonly Parameter[])[]): Clash[] =>
  sides.flatMap((side, index) =>
    side.flatMap((one) =>
      sides
        .slice(index + 1)
        .flat()
        .map((other): Clash => [one, other]),
    ),
  );
