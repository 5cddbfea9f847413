/** The rules for one option or argument: its names, its settings and its relations. */
import { endsInSeparator, groupsAround, isConditional, isInRepeatedGroup, memberOf } from "../members";
import type { DeclaredSettings, Parameter } from "../model";
import type { Rule } from "./rule";

const EXCLUSIVE: readonly (readonly [keyof DeclaredSettings, keyof DeclaredSettings])[] = [
  ["count", "value"],
  ["count", "implicit"],
  ["value", "implicit"],
  ["required", "optional"],
  ["required", "readOnly"],
  ["required", "requiredIf"],
  ["required", "requiredUnless"],
  ["prompt", "readOnly"],
  ["env", "cliOnly"],
  ["env", "readOnly"],
  ["persist", "cliOnly"],
];

export const PARAMETER_RULES: readonly Rule<Parameter>[] = [
  function namesAreWords({ names }) {
    const bad = names.find((name) => /^(--)?$|\s|=.|[,|]-/.test(name));
    if (bad === undefined) return undefined;
    // A literal with Unicode properties would be compiled when the file loads.
    return new RegExp("^\\p{L}.*\\s", "u").test(bad)
      ? `'${bad}' cannot name an option; if it describes the option, write { description: ${JSON.stringify(bad)} }`
      : `'${bad}' cannot name an option; give each name as one word, as in "-p", "--port"`;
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
  function relationsAreSiblings({ field, requires, conflicts, settings }) {
    const key = [...requires, ...conflicts, field.requiredUnless ?? [], settings.after ?? []]
      .flat()
      .find((key) => key === field.key || !memberOf(field.owner, key));
    return key && `'${key}' is no other option, argument or group of this class; give the field's name`;
  },
  function envHasOneTarget({ field }) {
    return field.env && isInRepeatedGroup(field) && "one variable cannot fill a repeated group; remove 'env'";
  },
  function collectorIsCertain({ kind, field }) {
    return (
      kind === "unmatched" &&
      groupsAround(field).some(isConditional) &&
      "a plain word cannot tell whether it is meant for an optional, repeated or either-or group; move @Unmatched to the command"
    );
  },
];
