/** Options, arguments and collectors that came, went, moved or joined. */
import { groupsAround, lineOf, withDefaults, type CommandNode, type Parameter } from "../../seam/index";
import { breaking, harmless, nameOf, titleOf, type Findings } from "./finding";
import { hasGrammar } from "./forms";
import { twinsInLine, type Pair } from "./pair";

export function compareMembers(pair: Pair): Findings {
  const { before, after, parameters } = pair;
  const kept = new Set(parameters.values());
  const all = ({ model }: Pair["before"]) => model.fields.flatMap((field) => field.parameters);
  return [
    ...all(before).map((parameter) => !parameters.has(parameter) && removal(parameter, pair)),
    ...all(after).map((parameter) => !kept.has(parameter) && addition(parameter, pair)),
    ...(hasGrammar(pair) ? [] : moves(pair)),
    ...regrouping(pair, ({ field }) => field, "set the same value"),
    ...regrouping(
      pair,
      ({ field }) => groupsAround(field).findLast(({ settings }) => settings.repeat),
      "belong to the same repeated group",
    ),
  ];
}

function removal(parameter: Parameter, { after }: Pair) {
  const hasMoved = withDefaults(after)[1]?.names.exact.has(parameter.label);
  const message = `${titleOf(parameter)} ${hasMoved ? "now belongs to the default command" : "was removed"}`;
  return { breaking: !parameter.field.readOnly, message };
}

function addition(parameter: Parameter, { before }: Pair) {
  const { field, settings, kind } = parameter;
  const title = titleOf(parameter);
  const outranksDefault =
    kind === "argument" &&
    withDefaults(before)
      .slice(1)
      .some(({ model }) => model.afterDashes);
  if (outranksDefault || (settings.afterDashes && takesPlainWords(before)))
    return breaking(`${title} now takes the words after '--'`);
  if (kind === "unmatched" && lineOf(before).some(({ model }) => model.unmatched.length))
    return breaking(`${title} was added, and takes words from another collector`);
  // `compareRules` reports a new required one.
  const isNeeded = field.required && !field.owner.group && field.parameters.length === 1;
  return !isNeeded && harmless(`${title} was added`);
}

/** Whether plain words have anywhere to go, but to a subcommand's name. */
const takesPlainWords = (node: CommandNode): boolean =>
  withDefaults(node).some(({ model }) => model.arguments.length > 0) ||
  [...lineOf(node), ...withDefaults(node)].some(({ model }) => model.unmatched.length > 0);

function moves({ before, after, parameters }: Pair): Findings {
  return before.model.arguments.map((argument, from) => {
    const twin = parameters.get(argument);
    const to = twin && !twin.settings.afterDashes ? after.model.arguments.indexOf(twin) : from;
    return to !== from && breaking(`${titleOf(argument)} moved from position ${from + 1} to ${to + 1}`);
  });
}

/** Parameters that shared something and no longer do, or the reverse. */
function regrouping(
  pair: Pair,
  sharedBy: (parameter: Parameter) => object | undefined,
  what: string,
): Findings {
  const [firstBefore, firstAfter] = [new Map<object, Parameter>(), new Map<object, Parameter>()];
  const twins = twinsInLine(pair);
  return [...twins].flatMap(([parameter, twin]) => {
    const [was, now] = [sharedBy(parameter), sharedBy(twin)];
    if (!was || !now) return [];
    const [oldMate = parameter, newMate = parameter] = [firstBefore.get(was), firstAfter.get(now)];
    firstBefore.set(was, oldMate);
    firstAfter.set(now, newMate);
    const both = (mate: Parameter) =>
      mate.label === parameter.label
        ? `${nameOf(parameter)} and a parent's option of that name`
        : `${nameOf(mate)} and ${nameOf(parameter)}`;
    return [
      sharedBy(twins.get(oldMate) ?? twin) !== now &&
        breaking(`${both(oldMate)} no longer ${what}`, parameter),
      sharedBy(newMate) !== was && breaking(`${both(newMate)} now ${what}`, parameter),
    ];
  });
}
