/* eslint-disable @typescript-eslint/no-require-imports -- built alone as CommonJS, to load late and stay bundleable */
type Library = typeof import("toml-eslint-parser");

let library: Library | undefined;

/** The library, unless it is not installed. */
export function loadToml(): Library | undefined {
  try {
    return (library ??= require("toml-eslint-parser") as Library);
  } catch (error) {
    const { code, name } = error as NodeJS.ErrnoException;
    if (code === "MODULE_NOT_FOUND") return undefined;
    if (code !== "ERR_REQUIRE_ESM" && name !== "SyntaxError") throw error;
    // The library is an ES module, which Jest's `require` cannot load. Node's own can.
    const { createRequire, Module } = process.getBuiltinModule("node:module");
    const path = createRequire(__filename).resolve("toml-eslint-parser");
    return (library = new Module(__filename).require(path) as Library);
  }
}
