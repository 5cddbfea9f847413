/** `node --import argclass/register app.ts` runs TypeScript, with the transform. */
import Module from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { compiled } from "./cache";
import { load, resolve, sourceFor } from "./hooks";

/** What the types of Node 20 leave out. */
interface Loader {
  registerHooks?: (given: typeof hooks) => void;
  _extensions: Record<string, (module: { _compile(code: string, path: string): void }, path: string) => void>;
  _resolveFilename: (specifier: string, parent?: { filename?: string | null }, ...rest: unknown[]) => string;
}

const loader = Module as unknown as Loader;

// Taken here, since a hook that loaded its own code on first use would be called for that too.
const hooks = { load, resolve };

process.setSourceMapsEnabled(true);
if (loader.registerHooks) {
  loader.registerHooks(hooks);
} else {
  // These hooks run in a thread of their own, and see only `import`.
  Module.register(pathToFileURL(join(__dirname, "register-hooks.js")));
  hookRequire();
}

function hookRequire(): void {
  for (const extension of [".ts", ".cts", ".tsx"])
    loader._extensions[extension] = (module, path) => module._compile(compiled(path, "commonjs").code, path);
  const resolveFilename = loader._resolveFilename.bind(loader);
  loader._resolveFilename = (specifier, parent, ...rest) =>
    resolveFilename(sourceFor(specifier, parent?.filename ?? "") ?? specifier, parent, ...rest);
}
