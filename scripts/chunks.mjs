// Which modules share a file. Each further file costs a start about as much as ten more kilobytes in one.
import { relative, resolve } from "node:path";

/** Each file holds these modules and what they import, unless an earlier file has it. Rollup splits the rest. */
const TOGETHER = {
  core: ["index"],
  values: ["values/paths", "values/split-text", "values/json", "parse/layers/supply"],
  plugins: ["parse/plugins/index"],
  wording: ["common/messages", "common/suggest", "model/secrets", "model/synopsis", "runtime/process/output"],
  help: ["runtime/explain"],
  diagnostics: ["parse/diagnostics/index", "parse/secrets/masker", "parse/scan/joined"],
  config: ["config/index"],
  reading: ["config/read/load", "config/syntax/json-read"],
};

// It leads to far more than any one entry point takes from it.
const SEAM = resolve(import.meta.dirname, "../lib/seam/index.ts");

function assignChunks(getModuleInfo) {
  const chunks = new Map();
  for (const [name, starts] of Object.entries(TOGETHER)) {
    // The set grows while it is walked.
    const reached = new Set(starts.map((start) => resolve("lib", `${start}.ts`)));
    for (const path of reached) {
      if (chunks.has(path) || path === SEAM) continue;
      chunks.set(path, name);
      for (const imported of getModuleInfo(path).importedIds) reached.add(imported);
    }
  }
  return chunks;
}

/** `lib/help/index.ts` is `help`, and `lib/config/save/plan.ts` is `config-save-plan`. */
export const nameOf = (path) =>
  relative("lib", path)
    .replace(/([\\/]index)?\.ts$/, "")
    .replace(/\W+/g, "-");

/** Rollup's output settings for the files of one build. */
export function filesEndingIn(extension) {
  let chunks;
  return {
    dir: "dist",
    entryFileNames: `[name].${extension}`,
    chunkFileNames: ({ name, facadeModuleId, moduleIds }) =>
      `chunks/${name in TOGETHER ? name : nameOf(facadeModuleId ?? moduleIds.at(-1))}.${extension}`,
    manualChunks: (path, { getModuleInfo }) => (chunks ??= assignChunks(getModuleInfo)).get(path),
    onlyExplicitManualChunks: true,
    generatedCode: "es2015",
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  };
}
