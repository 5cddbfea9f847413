import type { Class } from "../common/class";
import { buildModel } from "../model/build";
import type { Plugin } from "../plugin";

/** A plugin through which each module declares its own settings. */
export interface Registry extends Plugin {
  /** Returns an instance that is filled whenever a command that uses the registry is parsed. */
  add<T extends object>(type: Class<T>): T;
  /** Undoes `add`, given the class or the instance. Says whether it was there. */
  remove(settings: object): boolean;
}

/** Makes a registry, for a command's `use` setting. */
export function createRegistry(): Registry {
  const registry = {
    name: "registry",
    options: [] as readonly object[],
    add<T extends object>(type: Class<T>): T {
      const instance = new type();
      const options = [...registry.options, instance];
      // Built and dropped, so that a duplicate name is blamed on the module that adds it.
      buildModel(Object, { use: [{ name: registry.name, options }] });
      registry.options = options;
      return instance;
    },
    remove(settings: object): boolean {
      const before = registry.options;
      registry.options = before.filter(
        (instance) => instance !== settings && instance.constructor !== settings,
      );
      return registry.options.length < before.length;
    },
  };
  return registry;
}
