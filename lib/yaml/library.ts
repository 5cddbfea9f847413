/* eslint-disable @typescript-eslint/no-require-imports -- built alone as CommonJS, to load late and stay bundleable */

/** The library, unless it is not installed. */
export function loadYaml(): typeof import("yaml") | undefined {
  try {
    return require("yaml") as typeof import("yaml");
  } catch (error) {
    if ((error as { code?: string }).code === "MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}
