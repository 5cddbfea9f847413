/** The rules that keep the order of a command's arguments unambiguous. */
import { ambiguitiesIn } from "./grammar";
import { grammarOf } from "../grammar/grammar";
import { groupsAround, isConditional } from "../members";
import type { CommandModel, Parameter } from "../model";
import type { Rule } from "./rule";

/** Whether more than the number of words says which of them are the argument's. */
export const needsMoreThanCounting = ({ settings, field }: Parameter): boolean =>
  !!settings.match || groupsAround(field).some(isConditional);
/** The arguments before this one. None count where a grammar reads the words: the search for ambiguity judges that. */
const before = (argument: Parameter, { arguments: all, passthroughAfter }: CommandModel) =>
  argument.settings.afterDashes || (all.some(needsMoreThanCounting) && passthroughAfter === Infinity)
    ? []
    : all.slice(0, all.indexOf(argument));
const isFixed = ({ field, arity }: Parameter) => field.required && arity.min === arity.max;

export const ARGUMENT_RULES: readonly Rule<Parameter>[] = [
  function onlyFixedAfterVariadic(argument, model) {
    const variadic = before(argument, model).find((other) => other.variadic);
    if (!variadic) return undefined;
    const clash = `no word can tell where the variadic '${variadic.field.key}' ends`;
    const withReadings = (fix: string) => ambiguitiesIn(grammarOf(model))[0]?.[1] ?? fix;
    if (argument.variadic) return `two variadic arguments: ${clash}; ${withReadings("make one an option")}`;
    if (variadic.settings.passthrough)
      return `it follows the passthrough '${variadic.field.key}'; move it before that`;
    return !isFixed(argument) && `${clash}; ${withReadings("make this argument required, or an option")}`;
  },
  function requiredComeFirst(argument, model) {
    const optional = before(argument, model).find((other) => !isFixed(other) && !other.variadic);
    return (
      argument.field.required &&
      optional &&
      `a required argument follows the optional '${optional.field.key}'; swap them`
    );
  },
  function restIsList({ settings, field, arity }) {
    const setting = settings.passthrough ? "passthrough" : settings.afterDashes && "afterDashes";
    return (
      setting &&
      (field.type.kind !== "list" || arity.max > 1) &&
      `'${setting}' needs a list of single words; start the field at []`
    );
  },
  function afterDashesIsLast(argument, model) {
    const isAlone = argument === model.arguments.at(-1) && model.passthroughAfter === Infinity;
    return (
      argument.settings.afterDashes &&
      !isAlone &&
      "'afterDashes' is for the last argument, and not beside a passthrough"
    );
  },
  function passthroughLeavesCommands({ settings, field }, { subcommands, passthroughAfter }) {
    const hidesCommands =
      settings.passthrough && (passthroughAfter > 0 || field.required) && subcommands.entries.length > 0;
    return hidesCommands && "it would take the subcommand's name too; move it into a default subcommand";
  },
];
