/** Names that switch a field off. Each becomes an option of its own that stores `false`, as `{ value: false }` would. */
import { kebabCase } from "../common/casing";
import { declarationsOf } from "../decorators/metadata";
import type { ValueType } from "../values/value-type";
import type { FieldDeclaration, FieldSite } from "./field";
import { negationOf } from "./names";

type OptionDeclaration = Extract<FieldDeclaration, { kind: "option" }>;

/** Whether a field is true when something is off, as `noCache` and `skipHooks` are. */
export const isNegativeKey = (key: string): boolean =>
  /\b(no[nt]?|skip|disabled?|without|ignore|bypass|omit|hide|suppress|off)\b/.test(kebabCase(key));

/** Whether `--no-x` denies the field: it is called `x`, or it is on by default and called much like it (`useX`). */
function denies(name: string, { key, initial }: FieldSite): boolean {
  if (!name.startsWith("--no-")) return false;
  const [subject, field] = [kebabCase(name.slice("--no-".length)), kebabCase(key)];
  if (subject === field) return true;
  const isAlike = subject.split("-").some((word) => field.includes(word.slice(0, 4)));
  return initial === true && isAlike && !isNegativeKey(key);
}

export const namesForOff = (site: FieldSite, { names }: OptionDeclaration): string[] =>
  names.filter((name) => denies(name, site));

/** Parts the names of a flag such as `@Option("--no-cache") cache = true` into those for on and those for off. */
export function splitFlag(site: FieldSite, declaration: OptionDeclaration): OptionDeclaration[] {
  const { names, settings } = declaration;
  const off = namesForOff(site, declaration);
  if (!off.length) return [declaration];
  const on = names.filter((name) => !off.includes(name));
  const storesFalse = { ...declaration, settings: { ...settings, value: false } };
  // With no long name for on, `-n` in `-n, --no-cache` is short for the negative one.
  if (!on.some((name) => name.startsWith("--"))) return [storesFalse];
  return [
    { ...declaration, names: on },
    { ...storesFalse, names: off, settings: { ...storesFalse.settings, validate: undefined } },
  ];
}

/** Adds `--no-open` to a negatable `--open [path]`, unless the class declares that name itself. */
export function addNegation({ owner, key }: FieldSite, declaration: OptionDeclaration): OptionDeclaration[] {
  const namesOf = (field: string, { names }: OptionDeclaration) =>
    names.length ? names : [`--${kebabCase(field)}`];
  const taken = [...declarationsOf(owner.type)].flatMap(([field, declarations]) =>
    declarations.flatMap((other) => (other.kind === "option" ? namesOf(field, other) : [])),
  );
  const names = namesOf(key, declaration)
    .filter((name) => name.startsWith("--"))
    .map(negationOf)
    .filter((name) => !taken.includes(name));
  const { hidden, deprecated, local, once, validate } = declaration.settings;
  const settings = { hidden, deprecated, local, once, value: false };
  // `validate` is written for the values of the `type`.
  const guarded = validate && ((value: unknown) => (value === false ? undefined : validate(value)));
  const positive = { ...declaration, settings: { ...declaration.settings, validate: guarded } };
  return names.length ? [positive, { kind: "option", names, settings }] : [declaration];
}

/** Lets variables and files hold the `false` that the negation stores, so that a saved one is read back. */
export const orFalse = (type: ValueType): ValueType => ({
  ...type,
  parse: (text, context) => text !== "false" && type.parse(text, context),
  format: (value) => (value === false ? "false" : type.format(value)),
});
