// What all of the builds share: the entry points, and the Rollup plugin that reads lib/.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, resolve } from "node:path";
import { transform } from "esbuild";

export const manifest = JSON.parse(readFileSync(resolve(import.meta.dirname, "../package.json"), "utf8"));

const optional = Object.keys(manifest.exports).flatMap((path) => /^\.\/(\w+)$/.exec(path)?.[1] ?? []);
export const entries = {
  index: "lib/index.ts",
  ...Object.fromEntries(optional.map((name) => [name, `lib/${name}/index.ts`])),
};

export const OUTPUT = {
  dir: "dist",
  generatedCode: "es2015",
  hoistTransitiveImports: false,
  minifyInternalExports: false,
};

/** Packages that are built in, since loading them by themselves would cost every start a millisecond or more. */
const BUILT_IN = ["reflect-metadata/lite"];

const SHORT_NAMES = { minifyIdentifiers: true, minifySyntax: true };

const fileOf = createRequire(import.meta.url).resolve;
export const isBuiltIn = (path) => BUILT_IN.some((name) => fileOf(name) === path);

export const typescript = () => ({
  name: "typescript",
  resolveId(name, importer) {
    if (BUILT_IN.includes(name)) return fileOf(name);
    if (!importer || isAbsolute(name)) return undefined;
    if (!name.startsWith(".")) return { id: name, external: true };
    return [".ts", ".js", ""].map((end) => resolve(dirname(importer), name + end)).find(existsSync);
  },
  async load(path) {
    const source = readFileSync(path, "utf8");
    if (isBuiltIn(path))
      return { code: (await transform(source, SHORT_NAMES)).code, moduleSideEffects: true };
    const loader = path.endsWith(".json") ? "json" : "ts";
    const { code } = await transform(source, {
      loader,
      format: loader === "json" ? "esm" : undefined,
      target: "es2022",
    });
    return code;
  },
});
