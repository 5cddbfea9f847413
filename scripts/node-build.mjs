// The build that Node loads: CommonJS, and for each entry point an ES module that passes it on.
import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { transform } from "esbuild";
import { rollup } from "rollup";
import { minify } from "terser";
import { checkListed, fileFor } from "./files.mjs";
import { lazyFiles } from "./lazy-files.mjs";
import { entries, OUTPUT, typescript } from "./sources.mjs";

/** V8 skims all of a file before it runs any. Functions and classes keep their names, so a stack trace can be read. */
const quickToLoad = () => ({
  name: "quick-to-load",
  async renderChunk(code) {
    // V8 only skims a function until it is called, but parses a short arrow function in full.
    const supported = { arrow: false, "template-literal": false };
    const lowered = await transform(code, { minifySyntax: true, ignoreAnnotations: true, supported });
    // One wide character would make Node decode the whole file the slow way. Line ends stand in for semicolons,
    // since Node prints the line of an uncaught error.
    const format = { ecma: 2020, ascii_only: true, semicolons: false };
    return (await minify(lowered.code, { compress: false, keep_classnames: true, keep_fnames: true, format }))
      .code;
  },
});

function passingOn(entry, names) {
  return [
    // Node's own import of CommonJS first loads a lexer, which takes longer than all of argclass.
    `const load = (path) => process.getBuiltinModule("node:module").createRequire(import.meta.url)(path);`,
    // Bun's bundler chooses this file too, and follows only a plain `require`. Under `node -e` that is a global.
    `const isBundled = typeof require === "function" && require !== globalThis.require;`,
    `const entry = isBundled ? require("../${entry}.js") : load("../${entry}.js");`,
    `export const { ${names.filter((name) => name !== "default").join(", ")} } = entry;`,
    names.includes("default") ? "export default entry.default;\n" : "",
  ].join("\n");
}

export async function buildForNode() {
  checkListed();
  // Node 20 takes module hooks only from a file of their own.
  const input = { ...entries, "register-hooks": "lib/register/hooks.ts" };
  const bundle = await rollup({
    input,
    preserveEntrySignatures: "allow-extension",
    treeshake: { moduleSideEffects: "no-external" },
    plugins: [typescript(), lazyFiles(), quickToLoad()],
    // Files may need each other, since none is required before it is used.
    onwarn: (warning, warn) => ["CIRCULAR_CHUNK", "EMPTY_BUNDLE"].includes(warning.code) || warn(warning),
  });
  const { output } = await bundle.write({
    ...OUTPUT,
    format: "cjs",
    entryFileNames: "[name].js",
    // For a `.js` file, Node would first look for a package.json to learn its format.
    chunkFileNames: "[name].cjs",
    manualChunks: (path) => Object.keys(input).find((name) => resolve(input[name]) === path) ?? fileFor(path),
    onlyExplicitManualChunks: true,
    exports: "named",
    esModule: true,
    externalLiveBindings: false,
  });
  mkdirSync("dist/node", { recursive: true });
  for (const { name, exports } of output)
    if (name in entries) writeFileSync(`dist/node/${name}.mjs`, passingOn(name, exports));
}
