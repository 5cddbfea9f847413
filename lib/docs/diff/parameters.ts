/** Changes to one option, argument or collector that both releases have. */
import { quote } from "../../common/escape";
import { fold } from "../../config/keys";
import { groupsAround, lineOf, mayHold, type Parameter } from "../../seam/index";
import type { ParameterDescription, ValueDescription } from "../description/format";
import { recordsOf } from "../description/revive";
import { usesConfigFile } from "../tree";
import { eitherName, breaking, harmless, nameOf, sameJson, switched, type Findings } from "./finding";
import type { Pair } from "./pair";
import { compareTypes } from "./types";

const ACTIONS = {
  flag: "a flag",
  count: "a counter",
  constant: "an option that stores a fixed value",
  value: "an option that takes a value",
};

export function compareParameters(pair: Pair): Findings {
  return [...pair.parameters].flatMap(([before, after]) => {
    const name = nameOf(before);
    if (recordsOf(before).field.readOnly && !recordsOf(after).field.readOnly)
      return [harmless(`${name} is no longer read-only`)];
    if (before.action !== after.action)
      return [breaking(`${name} was ${ACTIONS[before.action]}, and is now ${ACTIONS[after.action]}`)];
    // Options that share a field would each report its changes.
    const isFirst = before.field.parameters.find((other) => pair.parameters.has(other)) === before;
    return [
      ...compareUse(before, after),
      compareMatch(before, after, pair),
      ...compareValueWords(before, after),
      ...(isFirst ? [...compareField(before, after), ...compareLayers(before, after, pair)] : []),
    ];
  });
}

function compareUse(before: Parameter, after: Parameter): Findings {
  const name = nameOf(before);
  const [was, now] = [recordsOf(before).parameter, recordsOf(after).parameter];
  const gained = after.names.filter((other) => !before.names.includes(other));
  const toggle = (setting: keyof ParameterDescription, what: string, breaksOn: boolean, breaksOff: boolean) =>
    switched(
      was[setting],
      now[setting],
      { breaking: breaksOn, message: `${name} is now ${what}` },
      { breaking: breaksOff, message: `${name} is no longer ${what}` },
    );
  return [
    ...gained.map((other) => harmless(`${name} is now also named ${quote(other)}`)),
    toggle("once", "limited to one use", true, false),
    toggle("passthrough", "a passthrough", true, true),
    toggle("afterDashes", "only for the words after '--'", true, true),
    toggle("hidden", "hidden", false, false),
    toggle("deprecated", "deprecated", false, false),
    // `compareWords` reports the opposite changes, as words that are no longer accepted.
    switched(was.negatable, now.negatable, harmless(`${name} can now be negated`), undefined),
    switched(was.local, now.local, undefined, harmless(`${name} is now accepted after a subcommand`)),
    // `compareForms` finds the lines that a new `after` refuses.
    !sameJson(was.after, now.after) && !now.after && harmless(`${name} may now stand anywhere`),
    switched(
      groupsAround(before.field).some(({ settings }) => settings.repeat),
      groupsAround(after.field).some(({ settings }) => settings.repeat),
      breaking(`${name} is now in a repeated group`),
      breaking(`${name} is no longer in a repeated group`),
    ),
  ];
}

function compareMatch(before: Parameter, after: Parameter, { before: node }: Pair) {
  const [was, now] = [recordsOf(before).parameter.match, recordsOf(after).parameter.match];
  if (sameJson(was, now)) return undefined;
  const name = nameOf(before);
  if (before.kind === "unmatched")
    return { breaking: !!now, message: `${name} now collects ${now ? "other" : "all unmatched"} words` };
  // Without its `match`, it may take words from a collector or a command. `compareForms` covers other arguments.
  const { subcommands, arguments: positionals } = node.model;
  const hadOtherPlace =
    lineOf(node).some(({ model }) => model.unmatched.length) ||
    (before.kind === "option" || before.field.required
      ? subcommands.entries.length > 0
      : !!subcommands.default) ||
    (before.kind === "option" && (positionals.length > 0 || !!node.parent));
  return {
    breaking: !!now || hadOtherPlace,
    message: `${name} now takes words of ${now ? "another" : "any"} form`,
  };
}

const PLACES = {
  attached: "only in the same word",
  next: "from the next word too, unless that is an option",
  any: "from the next word too, whatever it is",
};

/** Which words an option takes as its value, and what it stores without one. */
function compareValueWords(before: Parameter, after: Parameter): Findings {
  const name = nameOf(before);
  const [was, now] = [recordsOf(before), recordsOf(after)];
  const isOptional = was.parameter.valueOptional === true;
  const reach = ({ valueFrom }: Parameter) => Object.keys(PLACES).indexOf(valueFrom);
  // An optional value is never taken from a word that looks like an option, unless it may be any word.
  const losesDashes = before.valueFrom === "next" && after.valueFrom === "next" && mayHold(before, "-word");
  const isComparable = before.bare && after.bare && !was.field.secret && !now.field.secret;
  return [
    before.valueFrom !== after.valueFrom && {
      breaking: isOptional || reach(after) < reach(before),
      message: `${name} now takes its value ${PLACES[after.valueFrom]}`,
    },
    switched(
      isOptional,
      now.parameter.valueOptional,
      losesDashes
        ? breaking(
            `the value of ${name} is now optional, so the next word is not taken if it starts with '-'`,
          )
        : harmless(`the value of ${name} is now optional`),
      breaking(`${name} now needs a value`),
    ),
    isComparable && changed(`what ${name} stores`, was.parameter.stores, now.parameter.stores),
  ];
}

function compareField(before: Parameter, after: Parameter): Findings {
  const name = eitherName(before.field.parameters);
  const [was, now] = [recordsOf(before).field, recordsOf(after).field];
  const isSecret = was.secret === true || now.secret === true;
  const takesWhatConverts = before.field.parameters.some(
    ({ action, bare, valueFrom }) => action === "value" && bare && valueFrom !== "attached",
  );
  const hasDefault = !isSecret && !was.required && !now.required && !was.readOnly;
  return [
    ...compareTypes(was.type, now.type, { name, isSecret, takesWhatConverts }),
    hasDefault && changed(`the default of ${name}`, was.default, now.default),
    switched(was.readOnly, now.readOnly, breaking(`${name} is now read-only`), undefined),
    switched(
      was.secret,
      now.secret,
      harmless(`${name} is now secret`),
      harmless(`${name} is no longer secret`),
    ),
    switched(
      was.validated,
      now.validated,
      breaking(`${name} has a new check, which may refuse values`),
      harmless(`${name} no longer has a check`),
    ),
  ];
}

/** The environment and config files. */
function compareLayers(before: Parameter, after: Parameter, pair: Pair): Findings {
  const name = eitherName(before.field.parameters);
  const [was, now] = [recordsOf(before).field, recordsOf(after).field];
  const isInSameSection = pair.after.model.fields.includes(after.field);
  const kept = new Set(isInSameSection ? now.configKeys?.map(fold) : []);
  // If there are no config files any more, one finding says so.
  const lost = lineOf(pair.after).some(usesConfigFile)
    ? was.configKeys?.find((key) => !kept.has(fold(key)))
    : undefined;
  return [
    was.env !== now.env &&
      was.env !== undefined &&
      breaking(`the variable ${quote(was.env)} no longer sets ${name}`),
    was.env !== now.env &&
      now.env !== undefined &&
      harmless(`the variable ${quote(now.env)} now sets ${name}`),
    lost !== undefined && breaking(`the config key ${quote(lost)} no longer sets ${name}`),
  ];
}

function changed(what: string, before: ValueDescription | undefined, after: ValueDescription | undefined) {
  const shown = (value: ValueDescription | undefined) => [value ?? []].flat().map(quote).join(" ") || "none";
  return !sameJson(before, after) && breaking(`${what} changed from ${shown(before)} to ${shown(after)}`);
}
