import type { Class } from "../common/class";
import { refuse } from "../common/refusal";
import { designTypeOf } from "../decorators/metadata";
import { choice } from "../values/choice";
import { list } from "../values/collections";
import { date } from "../values/date";
import { bigint, int, number } from "../values/numbers";
import { boolean, custom, string, url } from "../values/scalars";
import { forSecret } from "../values/secret";
import type { ValueType } from "../values/value-type";
import type { DeclaredSettings } from "./model";

/** The `type` setting, else what the initializer shows, else the compiler's metadata. Never a guess. */
export function inferType(
  declared: readonly DeclaredSettings[],
  initial: unknown,
  owner: Class,
  key: string,
): ValueType | undefined {
  let [counts, areAllConstants] = [false, true];
  for (const settings of declared) {
    if (settings.type)
      return settings.type.items && declared.some(({ secret }) => secret)
        ? forSecret(settings.type)
        : settings.type;
    if (settings.count) counts = true;
    areAllConstants &&= "value" in settings;
  }
  if (counts) return int({ min: 0 });
  if (areAllConstants) {
    const constants = declared.map((settings) => settings.value);
    if (Array.isArray(initial) || designTypeOf(owner, key) === Array)
      return list(typeOfConstants([...constants, initial].flat()));
    return typeOfConstants([...constants, initial]);
  }
  if (Array.isArray(initial) && initial.length) return listLike(initial);
  const type = initial === undefined || initial === null ? designTypeOf(owner, key) : initial.constructor;
  return (type as Class | undefined)?.name === "Array" ? list(string()) : plainType(type);
}

/** By the name of the constructor, so that no global such as `URL` is loaded just to compare with it. */
function plainType(constructor: unknown): ValueType | undefined {
  const makers = {
    String: string,
    Number: number,
    Boolean: boolean,
    BigInt: bigint,
    URL: url,
    Date: () => date(),
  };
  const name = typeof constructor === "function" ? constructor.name : "";
  return Object.hasOwn(makers, name) ? makers[name as keyof typeof makers]() : undefined;
}

/** The list type of items that are all of one plain type. */
function listLike(items: readonly unknown[]): ValueType | undefined {
  const [first, ...others] = items.map((item) => item?.constructor);
  const item = others.every((other) => other === first) ? plainType(first) : undefined;
  return item && list(item);
}

/** Other layers may give such a field only what its options could, since it may be of a narrow type. */
function typeOfConstants(constants: readonly unknown[]): ValueType {
  const values = [...new Set(constants)].filter((value) => value !== undefined && value !== null);
  if (values.every((value) => typeof value === "boolean")) return boolean();
  if (values.every((value) => Object(value) !== value)) return choice(values as string[]);
  return custom({
    parse: (): unknown => refuse((messages) => messages.takesNoValue),
    format: (value) => (typeof value === "function" ? value.name : JSON.stringify(value)),
  });
}
