/* eslint-disable @typescript-eslint/no-require-imports -- built alone as CommonJS, to load late and stay bundleable */
type Server = typeof import("@modelcontextprotocol/server");
type Stdio = typeof import("@modelcontextprotocol/server/stdio");

export type Library = Server & Stdio;

/** The library, unless it is not installed. */
export function loadLibrary(): Library | undefined {
  // The library requires Node's modules as it loads. In an ES module bundle, it looks for a global to do that with.
  const globals = globalThis as { require?: unknown };
  const lacksRequire = !("require" in globalThis);
  if (lacksRequire) globals.require = (name: string) => process.getBuiltinModule(name);
  try {
    return {
      ...(require("@modelcontextprotocol/server") as Server),
      ...(require("@modelcontextprotocol/server/stdio") as Stdio),
    };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  } finally {
    if (lacksRequire) delete globals.require;
  }
}
