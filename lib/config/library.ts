/* eslint-disable @typescript-eslint/no-require-imports -- built alone as CommonJS, to load late and stay bundleable */
type Library = typeof import("jsonc-parser");

let library: Library | undefined;

export function loadJsonc(): Library {
  try {
    return (library ??= require("jsonc-parser") as Library);
  } catch {
    // Bundlers cannot follow the imports of its UMD build, and Node cannot load its ES build.
    return (library = require("jsonc-parser/lib/esm/main.js") as Library);
  }
}
