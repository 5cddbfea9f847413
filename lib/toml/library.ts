/* eslint-disable @typescript-eslint/no-require-imports -- built alone as CommonJS, to load late and stay bundleable */

/** The library, unless it is not installed. */
export function loadToml(): typeof import("toml-eslint-parser") | undefined {
  try {
    return require("toml-eslint-parser") as typeof import("toml-eslint-parser");
  } catch (error) {
    if ((error as { code?: string }).code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}
