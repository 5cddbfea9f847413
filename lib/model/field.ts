import { kebabCase } from "../common/casing";
import type { Fields } from "../common/class";
import type { Declaration } from "../decorators/metadata";
import { list } from "../values/collections";
import { accumulates, isCollection, itemType } from "../values/items";
import { arityOf } from "../values/occurrence";
import { string } from "../values/scalars";
import type { ValueType } from "../values/value-type";
import { inferType } from "./infer-type";
import { placeholder } from "./members";
import type { Action, Complain, DeclaredSettings, Field, Parameter, Shape } from "./model";
import { addNegation, namesForOff, orFalse, splitFlag } from "./negation";

export type FieldDeclaration = Extract<Declaration, { kind: Parameter["kind"] }>;

export interface FieldSite {
  readonly owner: Shape;
  readonly key: string;
  readonly initial: unknown;
  /** Applies the prefixes of the groups around the field. */
  readonly rename: ((name: string) => string) | undefined;
  readonly complain: Complain;
}

export function buildField(site: FieldSite, declarations: readonly FieldDeclaration[]): Field {
  const { owner, key, initial } = site;
  const declared: DeclaredSettings[] = [];
  // Of the options that share the field, the first to make a setting decides it.
  const merged: Fields = {};
  let mayBeLeftOut = initial !== undefined;
  for (const declaration of declarations) {
    const settings: DeclaredSettings = declaration.settings;
    declared.push(settings);
    for (const name in settings) merged[name] ||= (settings as Fields)[name];
    if (settings.optional || settings.required === false) mayBeLeftOut = true;
  }
  const settings: DeclaredSettings = merged;
  const kind = declarations[0]?.kind;
  let type = kind === "unmatched" ? list(string()) : typeOf(site, declared);
  if (isNegatable(settings, type) && type.kind !== "boolean") type = orFalse(type);
  const { requiredIf, requiredUnless, prompt } = settings;
  const isConditional = !!(requiredIf ?? requiredUnless);
  const required = !!settings.required || (kind === "argument" && !mayBeLeftOut && !isConditional);
  const parameters: Parameter[] = [];
  const negativeNames: string[] = [];
  const field: Field = {
    kind: "field",
    key,
    slot: owner.fields.length,
    owner,
    type,
    defaultValue: initial,
    defaultText: settings.defaultText || undefined,
    parameters: parameters as [Parameter],
    accumulates: accumulates(type),
    required,
    secret: !!settings.secret,
    cliOnly: !!settings.cliOnly || kind === "unmatched",
    readOnly: !!settings.readOnly,
    persist: !!settings.persist,
    env: settings.env || undefined,
    negativeNames,
    requiredIf,
    requiredUnless,
    prompt,
    hasRules:
      isConditional ||
      !!(settings.requires || settings.conflicts || settings.validate || settings.deprecated) ||
      (type.kind === "list" && (required || (type.constraints.min ?? type.constraints.max) !== undefined)),
  };
  for (const declaration of declarations) {
    let parts = [declaration];
    if (declaration.kind === "option") {
      if (isNegatable(declaration.settings, type)) parts = addNegation(site, declaration);
      else if (
        declaration.names.join().includes("--no-") &&
        actionOf(declaration.settings, type) === "flag"
      ) {
        negativeNames.push(...namesForOff(site, declaration));
        parts = splitFlag(site, declaration);
      }
    }
    for (const part of parts) parameters.push(buildParameter(field, part, site));
  }
  return field;
}

const isNegatable = (settings: DeclaredSettings, type: ValueType): boolean =>
  settings.negatable === true && "implicit" in settings && !isCollection(type);

function typeOf(
  { owner, key, initial, complain }: FieldSite,
  declared: readonly DeclaredSettings[],
): ValueType {
  const type = inferType(declared, initial, owner.type, key);
  if (type && "parse" in Object(type) && "constraints" in type) return type;
  complain(owner.type, key, type ? "notAType" : "unknownType", key);
  // Stands in so that the class's other mistakes are found too.
  return declared.some((settings) => settings.passthrough) ? list(string()) : string();
}

function buildParameter(field: Field, declaration: FieldDeclaration, { rename }: FieldSite): Parameter {
  const { kind } = declaration;
  const { type } = field;
  const settings: DeclaredSettings = declaration.settings;
  const isOption = kind === "option";
  const declared = !isOption
    ? []
    : declaration.names.length
      ? declaration.names
      : [`--${kebabCase(field.key)}`];
  const names = rename ? declared.map(rename) : declared;
  const variadic = isOption ? type.constraints.variadic === true : field.accumulates;
  const bare = isOption ? bareValue(settings, type) : undefined;
  return {
    kind,
    field,
    names,
    label: isOption
      ? mainName(names)
      : [settings.valueName ?? kebabCase(field.key)].flat().map(placeholder).join(" "),
    action: isOption ? actionOf(settings, type) : "value",
    arity: arityOf(type),
    variadic,
    valueFrom: settings.valueFrom ?? (bare && !variadic ? "attached" : "next"),
    bare,
    requires: [settings.requires ?? []].flat(),
    conflicts: [settings.conflicts ?? []].flat(),
    settings,
  };
}

function mainName(names: readonly string[]): string {
  for (const name of names) if (name.startsWith("--")) return name;
  return names.find((name) => name.length > 2) ?? String(names[0]);
}

function actionOf(settings: DeclaredSettings, type: ValueType): Action {
  if (settings.count) return "count";
  if ("value" in settings) return "constant";
  return type.kind === "boolean" && !("implicit" in settings) && !settings.valueFrom ? "flag" : "value";
}

function bareValue(settings: DeclaredSettings, type: ValueType): Parameter["bare"] {
  if (!("value" in settings || "implicit" in settings)) {
    return type.constraints.variadic && type.constraints.min === 0 ? { value: [] } : undefined;
  }
  const value = "value" in settings ? settings.value : settings.implicit;
  const isWholeList = Array.isArray(value) && (!isCollection(itemType(type)) || value.every(Array.isArray));
  return { value: type.kind === "list" && !isWholeList ? [value] : value };
}
