import { kebabCase } from "../common/casing";
import { designTypeOf, type Declaration } from "../decorators/metadata";
import { accumulates, isCollection, itemType, list } from "../values/collections";
import { arityOf } from "../values/occurrence";
import { string } from "../values/scalars";
import type { ValueType } from "../values/value-type";
import { inferType } from "./infer-type";
import type { Action, Complain, DeclaredSettings, Field, Parameter, Shape } from "./model";

export type FieldDeclaration = Extract<Declaration, { kind: Parameter["kind"] }>;

export interface FieldSite {
  readonly owner: Shape;
  readonly key: string;
  readonly initial: unknown;
  /** Applies the prefixes of the groups around the field. */
  readonly rename: (name: string) => string;
  readonly complain: Complain;
}

export function buildField(site: FieldSite, declarations: readonly FieldDeclaration[]): Field {
  const { owner, key, initial } = site;
  const declared = declarations.map(({ settings }): DeclaredSettings => settings);
  const kind = declarations[0]?.kind;
  const type = kind === "unmatched" ? list(string()) : typeOf(site, declared);
  const any = (setting: keyof DeclaredSettings) => declared.some((settings) => settings[setting]);
  const mayBeLeftOut =
    initial !== undefined || declared.some(({ optional, required }) => optional || required === false);
  const required = any("required") || (kind === "argument" && !mayBeLeftOut);
  const parameters: Parameter[] = [];
  const field: Field = {
    kind: "field",
    key,
    slot: owner.fields.length,
    owner,
    type,
    defaultValue: initial,
    defaultText: declared.find((settings) => settings.defaultText)?.defaultText,
    parameters: parameters as [Parameter],
    accumulates: accumulates(type),
    required,
    secret: any("secret"),
    cliOnly: any("cliOnly") || kind === "unmatched",
    readOnly: any("readOnly"),
    persist: any("persist"),
    env: declared.find((settings) => settings.env)?.env,
    hasRules:
      any("requires") ||
      any("conflicts") ||
      any("validate") ||
      any("deprecated") ||
      (type.kind === "list" && (required || (type.constraints.min ?? type.constraints.max) !== undefined)),
  };
  for (const declaration of declarations) parameters.push(buildParameter(field, declaration, site));
  return field;
}

function typeOf(
  { owner, key, initial, complain }: FieldSite,
  declared: readonly DeclaredSettings[],
): ValueType {
  const type = inferType(declared, initial, designTypeOf(owner.type, key));
  if (type && "parse" in Object(type) && "constraints" in type) return type;
  complain(
    owner.type,
    key,
    type
      ? "'type' is not a value type; call a function of 't', as in t.int()"
      : "its type is not known at run time; give it a 'type' such as t.string() or t.number(), or an initializer of a plain type",
  );
  // Stands in so that the class's other mistakes are found too.
  return declared.some((settings) => settings.passthrough) ? list(string()) : string();
}

function buildParameter(field: Field, declaration: FieldDeclaration, { rename }: FieldSite): Parameter {
  const { kind } = declaration;
  const { type } = field;
  const settings: DeclaredSettings = declaration.settings;
  const isOption = kind === "option";
  const names = isOption
    ? (declaration.names.length ? declaration.names : [`--${kebabCase(field.key)}`]).map(rename)
    : [];
  const variadic = isOption ? type.constraints.variadic === true : field.accumulates;
  const bare = isOption ? bareValue(settings, type) : undefined;
  return {
    kind,
    field,
    names,
    label: isOption
      ? mainName(names)
      : `<${[settings.valueName ?? kebabCase(field.key)].flat().join("> <")}>`,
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

const mainName = (names: readonly string[]): string =>
  names.find((name) => /^--/.test(name)) ?? names.find((name) => name.length > 2) ?? String(names[0]);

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
