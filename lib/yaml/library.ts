/* eslint-disable @typescript-eslint/no-require-imports -- built alone as CommonJS, to load late and stay bundleable */
type Library = typeof import("yaml");

let library: Library | undefined;

/** The library, unless it is not installed. */
export function loadYaml(): Library | undefined {
  if (library) return library;
  // The library requires Node's modules as it loads. In an ES module bundle, it looks for a global to do that with.
  const globals = globalThis as { require?: unknown };
  const lacksRequire = !("require" in globalThis);
  if (lacksRequire) globals.require = (name: string) => process.getBuiltinModule(name);
  try {
    return (library = require("yaml") as Library);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  } finally {
    if (lacksRequire) delete globals.require;
  }
}
