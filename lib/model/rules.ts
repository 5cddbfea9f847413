/** The definition rules, one small function each. A rule returns the fix for what it finds, or nothing. */
import {
  endsInSeparator,
  fieldsIn,
  groupsAround,
  isInRepeatedGroup,
  memberOf,
  parametersIn,
  sigilOf,
  startsElement,
} from "./members";
import type { CommandModel, Complain, DeclaredSettings, Group, Member, Parameter, Shape } from "./model";

type Finding = string | false | undefined;
type Rule<Subject> = (subject: Subject, model: CommandModel) => Finding;

export function checkDefinition(model: CommandModel, complain: Complain): void {
  const report = (member: Member, finding: Finding) => {
    if (finding) complain(member.owner.type, member.key, finding);
  };
  for (const parameter of parametersIn(model.shape)) {
    for (const rule of PARAMETER_RULES) report(parameter.field, rule(parameter, model));
  }
  for (const argument of model.arguments)
    for (const rule of ARGUMENT_RULES) report(argument.field, rule(argument, model));
  for (const group of groupsIn(model.shape))
    for (const rule of GROUP_RULES) report(group, rule(group, model));

  const owners = new Map<string, Member>();
  for (const { names, field } of model.options) {
    for (const name of names) {
      const other = owners.get(name);
      report(
        field,
        other && `'${name}' is already a name of ${other.owner.type.name}.${other.key}; rename one`,
      );
      owners.set(name, field);
    }
  }
}

const groupsIn = (shape: Shape): Group[] =>
  shape.groups.flatMap((group) => [group, ...group.shapes.flatMap(groupsIn)]);

const EXCLUSIVE: readonly (readonly [keyof DeclaredSettings, keyof DeclaredSettings])[] = [
  ["count", "value"],
  ["count", "implicit"],
  ["value", "implicit"],
  ["required", "optional"],
  ["required", "readOnly"],
  ["env", "cliOnly"],
  ["env", "readOnly"],
  ["persist", "cliOnly"],
];

const PARAMETER_RULES: readonly Rule<Parameter>[] = [
  function namesAreWords({ names }) {
    const bad = names.find((name) => typeof name !== "string" || /^-{0,2}$|\s|=.|[,|]-/.test(name));
    return (
      bad !== undefined && `'${bad}' cannot name an option; give each name as one word, as in "-p", "--port"`
    );
  },
  function namesAreNotCommands({ names }, { subcommands }) {
    const name = names.find((name) => subcommands.byName.has(name));
    return name && `'${name}' also names a subcommand; rename one`;
  },
  function separatorHasValue({ names, action }) {
    const name = names.find(endsInSeparator);
    return (
      name &&
      action !== "value" &&
      action !== "flag" &&
      `'${name}' takes a value, but the option has none; rename it`
    );
  },
  function settingsAgree({ settings }) {
    const isSet = (name: keyof DeclaredSettings) =>
      /value|implicit/.test(name) ? name in settings : settings[name];
    const pair = EXCLUSIVE.find((names) => names.every(isSet));
    return pair && `'${pair[0]}' and '${pair[1]}' exclude each other; keep one`;
  },
  function countIsNumber({ action, field: { type, defaultValue = 0 } }) {
    const isNumber = /^(int|number)$/.test(type.kind) && typeof defaultValue === "number";
    return action === "count" && !isNumber && "'count' needs a number field; start it at 0";
  },
  function relationsAreSiblings({ field, requires, conflicts }) {
    const key = [...requires, ...conflicts].find((key) => key === field.key || !memberOf(field.owner, key));
    return key && `'${key}' is no other option, argument or group of this class; give the field's name`;
  },
  function envHasOneTarget({ field }) {
    return field.env && isInRepeatedGroup(field) && "one variable cannot fill a repeated group; remove 'env'";
  },
  function positionIsCertain({ kind, field }) {
    const mayBeAbsent = ({ settings, shapes }: Group) =>
      settings.optional || settings.repeat || shapes.length > 1;
    return (
      kind !== "option" &&
      groupsAround(field).some(mayBeAbsent) &&
      "a plain word cannot tell whether it is meant for an optional, repeated or either-or group; use an option or a subcommand"
    );
  },
];

const before = (argument: Parameter, model: CommandModel) =>
  argument.settings.afterDashes ? [] : model.arguments.slice(0, model.arguments.indexOf(argument));
const isFixed = ({ field, arity }: Parameter) => field.required && arity.min === arity.max;

const ARGUMENT_RULES: readonly Rule<Parameter>[] = [
  function onlyFixedAfterVariadic(argument, model) {
    const variadic = before(argument, model).find((other) => other.variadic);
    if (!variadic) return undefined;
    const clash = `no word can tell where the variadic '${variadic.field.key}' ends`;
    if (argument.variadic) return `two variadic arguments: ${clash}; make one an option`;
    if (variadic.settings.passthrough)
      return `it follows the passthrough '${variadic.field.key}'; move it before that`;
    return !isFixed(argument) && `${clash}; make this argument required, or an option`;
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

const GROUP_RULES: readonly Rule<Group>[] = [
  function classesCanBeChosen({ shapes }) {
    const empty = shapes.find((shape) => !fieldsIn(shape).length);
    return (
      shapes.length > 1 &&
      empty &&
      `${empty.type.name} has no option that could choose it; give it one, or use 'optional'`
    );
  },
  function elementsCanStart(group) {
    const isStuck =
      group.settings.repeat && group.shapes.length === 1 && !fieldsIn(group).some(startsElement);
    return isStuck && "lists and counts never start a new element; add a member with a single value";
  },
  function ruleLeavesChoice({ settings: { rule }, shapes }) {
    const required = shapes.flatMap((shape) => shape.fields).find((field) => field.required);
    return (
      rule && required && `'${required.key}' is required, so '${rule}' leaves no choice; remove 'required'`
    );
  },
  function joinedFlagsAreClear(group) {
    if (!group.settings.joinable) return undefined;
    const names = parametersIn(group).flatMap(({ action, names }) => (action === "value" ? [] : names));
    const starts = (short: string) => (long: string) =>
      long !== short && long.startsWith(short) && sigilOf(long) === sigilOf(short);
    const short = names.find((name) => names.some(starts(name)));
    if (!names.length) return "only flags can be joined, and it has none; remove 'joinable'";
    return (
      short &&
      `'${short}' starts '${names.find(starts(short))}', so a joined word could be read two ways; rename one`
    );
  },
];
