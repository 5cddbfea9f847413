/** Classes as the decorators left them. Nothing here builds a model, so no definition rule is checked. */
import type { Class } from "../common/class";
import {
  classNameOf,
  commandSettingsOf,
  declarationsOf,
  recordField,
  type Declaration,
} from "../decorators/metadata";
import { undefer } from "../model/shape";

export function declareField(type: Class, key: string, declaration: Declaration): void {
  recordField(type.prototype, key, declaration);
}

export function partsOf(value: unknown): unknown[] | undefined {
  if (typeof value !== "function") return undefined;
  const declarations = [...declarationsOf(value as Class).values()].flat();
  const hasSettings = Object.values(commandSettingsOf(value as Class)).some(
    (setting) => setting !== undefined,
  );
  if (!declarations.length && !hasSettings) return undefined;
  return declarations.flatMap((declaration) =>
    "entries" in declaration ? undefer<unknown>(declaration.entries) : [],
  );
}

// Such a subclass looks like any other. Only its source tells: it declares nothing, and extends the decorator's
// parameter and not the class by name.
export function isNamedWrapper(type: Class): boolean {
  const parent = Object.getPrototypeOf(type) as Class;
  const base = /^class [\w$]+ extends ([\w$]+)\s*\{/.exec(Function.prototype.toString.call(type))?.[1];
  if (!base || !parent.name || base.includes(parent.name) || classNameOf(type) !== type.name) return false;
  if (type.name === parent.name || commandSettingsOf(type).name !== undefined) return false;
  const inherited = declarationsOf(parent);
  return [...declarationsOf(type)].every(([key, declared]) => inherited.get(key) === declared);
}
