import type { Class } from "../common/class";

type Decorator<T, Key> = (target: T, key: Key) => void;

/**
 * Declares a class without decorator syntax, and returns it.
 *
 * @example decorate(Serve, { port: Option("-p") }, Command({ name: "serve" }))
 */
export function decorate<T extends object>(
  type: Class<T>,
  fields: NoInfer<{ [Key in keyof T]?: Decorator<T, Key> | readonly Decorator<T, Key>[] }>,
  command?: (type: Class<T>) => void,
): Class<T> {
  for (const [key, decorators] of Object.entries<unknown>(fields)) {
    // Last to first, as the compiler applies them.
    for (const decorator of [decorators].flat().reverse())
      (decorator as Decorator<unknown, string>)(type.prototype, key);
  }
  command?.(type);
  return type;
}
