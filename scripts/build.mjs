// Builds dist/: one file for each entry point and module format, since every further file costs start-up time.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { build } from "esbuild";
import { borrowedNames, borrowFromCore, lendingCore, moduleAt } from "./internals.mjs";
import { buildOneFile } from "./one-file.mjs";

process.chdir(join(import.meta.dirname, ".."));

const { exports: exported, bin, version } = JSON.parse(readFileSync("package.json", "utf8"));
const optional = Object.keys(exported).flatMap((path) => /^\.\/(\w+)$/.exec(path)?.[1] ?? []);
const borrowed = borrowedNames();
const FORMATS = { cjs: "js", esm: "mjs" };

/** An import of something that has a file of its own stays an import. */
const keepImports = (format) => ({
  name: "keep-imports",
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\/(index|library)$/ }, ({ path, resolveDir, kind }) => {
      const [name, file] = moduleAt(resolveDir, path).split("/");
      const built = file === "library" ? `${name}-library.cjs` : `${name}.${FORMATS[format]}`;
      return kind === "entry-point" ? undefined : { path: `./${built}`, external: true };
    });
  },
});

// Each of these takes measurable time off a program's start. V8 skims a function that is not called, but parses a
// short arrow function in full. Short lines keep an uncaught error from printing the whole file.
const QUICK_TO_LOAD = { minify: true, lineLimit: 120, supported: { arrow: false } };

async function bundle(outfile, format, settings) {
  const { outputFiles } = await build({
    outfile,
    format,
    bundle: true,
    platform: "node",
    target: "es2022",
    packages: "external",
    tsconfig: "tsconfig.build.json",
    write: false,
    ...QUICK_TO_LOAD,
    ...settings,
  });
  // One wide character, as in a regular expression, would make Node decode the whole file the slow way.
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const code = outputFiles[0].text.replace(/[\u0080-\uffff]/g, escape);
  writeFileSync(outfile, code, { mode: code.startsWith("#!") ? 0o755 : 0o644 });
}

function bundleOptional(source, outfile, format, settings = {}) {
  const plugins = [keepImports(format), borrowFromCore(borrowed)];
  return bundle(outfile, format, { entryPoints: [source], plugins, ...settings });
}

rmSync("dist", { recursive: true, force: true });
const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [compiler, "-p", "tsconfig.build.json"], { stdio: "inherit" });

for (const [format, extension] of Object.entries(FORMATS)) {
  await bundle(`dist/index.${extension}`, format, {
    stdin: { contents: lendingCore(borrowed), resolveDir: "lib" },
    // Takes reflect-metadata in: importing it from an ES module would add half again to the start.
    packages: "bundle",
  });
  for (const name of optional)
    await bundleOptional(`lib/${name}/index.ts`, `dist/${name}.${extension}`, format);
}
writeFileSync("dist/index.d.mts", 'export * from "./types/index.js";\n');
for (const name of optional) {
  writeFileSync(`dist/${name}.d.mts`, `export * from "./types/${name}/index.js";\n`);
  // Only CommonJS can load a library late, synchronously, and in a way that users' bundlers follow.
  const library = `lib/${name}/library.ts`;
  if (existsSync(library)) await bundleOptional(library, `dist/${name}-library.cjs`, "cjs");
}
await bundleOptional("lib/cli/main.ts", bin.argclass, "esm", { banner: { js: "#!/usr/bin/env node" } });
await buildOneFile(version);
