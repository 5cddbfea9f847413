// Rollup plugins that read lib/.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, resolve } from "node:path";
import { transform } from "esbuild";

const DEFERRED_IMPORT = /^import defer \* as (\w+) from "(.+)";$/gm;
const HELPER = "\0defer";

/** Packages that are built in, since loading them by themselves would cost every start a millisecond or more. */
const BUILT_IN = ["reflect-metadata/lite"];

const SHORT_NAMES = { minifyIdentifiers: true, minifySyntax: true };

const fileOf = createRequire(import.meta.url).resolve;
const isBuiltIn = (path) => BUILT_IN.some((name) => fileOf(name) === path);

export const typescript = () => ({
  name: "typescript",
  resolveId(name, importer) {
    if (BUILT_IN.includes(name)) return fileOf(name);
    if (!importer || isAbsolute(name) || name.startsWith("\0")) return undefined;
    if (!name.startsWith(".")) return { id: name, external: true };
    return [".ts", ".js", ""].map((end) => resolve(dirname(importer), name + end)).find(existsSync);
  },
  async load(path) {
    if (path.startsWith("\0")) return undefined;
    const source = readFileSync(path, "utf8");
    if (isBuiltIn(path))
      return { code: (await transform(source, SHORT_NAMES)).code, moduleSideEffects: true };
    const loader = path.endsWith(".json") ? "json" : "ts";
    const { code } = await transform(source, {
      loader,
      format: loader === "json" ? "esm" : undefined,
      target: "es2022",
      supported: { "import-defer": true },
    });
    return code;
  },
});

/** Turns `import defer` into a plain import, which bundlers can follow and shake. */
export const importAtOnce = () => ({
  name: "import-at-once",
  transform: (code) => code.replace(DEFERRED_IMPORT, 'import * as $1 from "$2";'),
});

// Where a file holds several modules, Rollup appends a `then` to the import, to pick the one that is meant.
const DEFER = `function then(pick) {
  return { module: pick(this.module) };
}
export function defer(load) {
  let loaded;
  return new Proxy({}, { get: (_, name) => (loaded ??= load(then).module)[name] });
}`;

/** Turns `import defer` into a dynamic import, so that Rollup splits there, and writes that as a `require`. */
export function requireOnFirstUse() {
  const deferred = new Set();
  return {
    name: "require-on-first-use",
    resolveId: (name) => (name === HELPER ? name : undefined),
    load: (path) => (path === HELPER ? DEFER : undefined),
    async transform(code, importer) {
      const found = [...code.matchAll(DEFERRED_IMPORT)];
      if (!found.length) return undefined;
      for (const [, , name] of found) deferred.add(importer + (await this.resolve(name, importer)).id);
      const rewritten = code.replace(
        DEFERRED_IMPORT,
        'const $1 = /* @__PURE__ */ __defer((then) => import("$2"));',
      );
      return `import { defer as __defer } from "${HELPER}";\n${rewritten}`;
    },
    renderDynamicImport: ({ moduleId, targetModuleId }) =>
      deferred.has(moduleId + targetModuleId)
        ? { left: "({ module: require(", right: "), then })" }
        : undefined,
  };
}
