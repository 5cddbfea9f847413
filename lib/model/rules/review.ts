/** Runs every definition rule. Only a class that is not plain, or has a fault, gets here. */
import type { Class } from "../../common/class";
import { failDefinition } from "../../common/errors";
import { ambiguitiesIn, GRAMMAR_RULES, withGrammar } from "./grammar";
import { groupParting } from "../grammar/relations";
import { parametersIn } from "../members";
import type { CommandModel, Complain, Field, Group, Member, Shape } from "../model";
import { ARGUMENT_RULES, needsMoreThanCounting } from "./arguments";
import { CONDITION_RULES } from "./conditions";
import { GROUP_RULES } from "./groups";
import { PARAMETER_RULES } from "./parameters";
import type { Rule } from "./rule";
import { SLIP_RULES, slipsInClass } from "./slips";
import { WORDING } from "./wording";

const sentence = (owner: Class, key: string, fix: string) => `${owner.name}${key && "."}${key}: ${fix}.`;

/** Throws a `DefinitionError` with all of the model's problems. If there are none, adds its grammar and warnings. */
export function review(built: CommandModel, complaints: readonly Parameters<Complain>[]): CommandModel {
  const model = needsGrammar(built) ? withGrammar(built) : built;
  const apply = <Subject extends Group | { field: Member }>(
    rules: readonly Rule<Subject>[],
    subjects: readonly Subject[],
  ) =>
    subjects.flatMap((subject) => {
      const { owner, key } = "field" in subject ? subject.field : subject;
      return rules.flatMap((rule) => rule(subject, model) || []).map((fix) => sentence(owner.type, key, fix));
    });
  const [parameters, groups] = [parametersIn(model.shape), groupsIn(model.shape)];
  const conditional = parameters.filter(({ settings }) => settings.requiredIf);
  const problems = [
    ...complaints.map(([owner, key, problem, detail = ""]) => sentence(owner, key, WORDING[problem](detail))),
    ...apply(PARAMETER_RULES, parameters),
    ...(conditional.length ? apply(CONDITION_RULES, conditional) : []),
    ...apply(ARGUMENT_RULES, model.arguments),
    ...apply(GROUP_RULES, groups),
    ...repeatedNames(model),
    ...faultyBuiltIns(model),
    ...(model.grammar ? apply(GRAMMAR_RULES, parameters) : []),
  ];
  if (model.grammar && !problems.length)
    problems.push(
      ...ambiguitiesIn(model.grammar).map(([{ owner, key }, fix]) => sentence(owner.type, key, fix)),
    );
  const types = new Set([model.shape, ...groups.flatMap(({ shapes }) => shapes)].map(({ type }) => type));
  const warnings = [
    ...[...types].flatMap((type) => slipsInClass(type).map(([key, fix]) => sentence(type, key, fix))),
    ...apply(SLIP_RULES, model.options),
  ];
  // A slip is often the cause of a problem, as `{ default: 1 }` is of a type that is not known.
  return problems.length ? failDefinition([...problems, ...warnings]) : { ...model, warnings };
}

function needsGrammar({ options, arguments: positionals }: CommandModel): boolean {
  const names = options.flatMap(({ names }) => names);
  return (
    new Set(names).size < names.length ||
    options.some(({ settings }) => settings.match ?? settings.after) ||
    positionals.some(needsMoreThanCounting)
  );
}

const groupsIn = (shape: Shape): Group[] =>
  shape.groups.flatMap((group) => [group, ...group.shapes.flatMap(groupsIn)]);

function* repeatedNames({ options }: CommandModel): Generator<string> {
  const owners = new Map<string, Field[]>();
  for (const { names, field } of options) {
    for (const name of names) {
      const earlier = owners.get(name) ?? [];
      const other = earlier.findLast((one) => !groupParting(one, field));
      if (other) {
        const fix = `'${name}' is already a name of ${other.owner.type.name}.${other.key}; rename one`;
        yield sentence(field.owner.type, field.key, fix);
      }
      owners.set(name, [...earlier, field]);
    }
  }
}

/** An option may take over a default name such as `-h`, but not one that `helpNames` or `versionNames` asks for. */
function* faultyBuiltIns({ shape, settings, options }: CommandModel): Generator<string> {
  const taken = new Set(options.flatMap(({ names }) => names));
  for (const key of ["helpNames", "versionNames"] as const) {
    const names: unknown = settings[key] ?? [];
    if (
      !Array.isArray(names) ||
      !names.every((name) => typeof name === "string" && /^(?!--?$)[^\s=,]+$/.test(name))
    ) {
      yield sentence(shape.type, key, 'give a list with each name as one word, as in ["-v", "--version"]');
      continue;
    }
    for (const name of names as string[]) {
      if (taken.has(name))
        yield sentence(shape.type, key, `'${name}' already has another meaning; rename one`);
      taken.add(name);
    }
  }
}
