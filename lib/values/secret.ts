import { readsFiles } from "./paths";
import type { ValueContext, ValueType } from "./value-type";

/** The type for a secret field, which tells the types in it that read files what those files hold. */
export function forSecret(type: ValueType): ValueType {
  if (!type.items || !readsFiles(type)) return type;
  return {
    ...type,
    items: type.items.map(forSecret),
    parse: (text, context) =>
      type.parse(text, Object.create(context ?? null, { isSecret: { value: true } }) as ValueContext),
    format: (value) => type.format(value),
  };
}
