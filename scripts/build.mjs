// Builds dist/: one file for each entry point and module format, since every further file costs start-up time.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { buildOneFile } from "./one-file.mjs";

process.chdir(join(dirname(fileURLToPath(import.meta.url)), ".."));

const { exports: exported, bin, version } = JSON.parse(readFileSync("package.json", "utf8"));
const entryPoints = Object.keys(exported)
  .filter((path) => path !== "./package.json")
  .map((path) =>
    path === "."
      ? { name: "index", source: "index" }
      : { name: path.slice(2), source: `${path.slice(2)}/index` },
  )
  .filter(({ source }) => existsSync(`lib/${source}.ts`));

/** An import of another entry point stays an import, so that the program holds one copy of it. */
const shareEntryPoints = (extension) => ({
  name: "share-entry-points",
  setup(bundler) {
    bundler.onResolve({ filter: /\/index$/ }, ({ path, resolveDir }) => {
      const entry = entryPoints.find(({ source }) => resolve("lib", source) === resolve(resolveDir, path));
      return entry && { path: `./${entry.name}.${extension}`, external: true };
    });
    bundler.onResolve({ filter: /\/library$/ }, ({ path, resolveDir }) => ({
      path: `./${basename(dirname(resolve(resolveDir, path)))}-library.cjs`,
      external: true,
    }));
  },
});

function bundle(source, outfile, format, settings = {}) {
  return build({
    entryPoints: [`lib/${source}.ts`],
    outfile,
    format,
    bundle: true,
    platform: "node",
    target: "es2022",
    packages: "external",
    tsconfig: "tsconfig.build.json",
    plugins: [shareEntryPoints(format === "esm" ? "mjs" : "js")],
    ...settings,
  });
}

rmSync("dist", { recursive: true, force: true });
const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [compiler, "-p", "tsconfig.build.json"], { stdio: "inherit" });

for (const { name, source } of entryPoints) {
  await bundle(source, `dist/${name}.js`, "cjs");
  await bundle(source, `dist/${name}.mjs`, "esm");
  // Only CommonJS can load a library late, synchronously, and in a way that users' bundlers follow.
  if (existsSync(`lib/${name}/library.ts`))
    await bundle(`${name}/library`, `dist/${name}-library.cjs`, "cjs");
  writeFileSync(`dist/${name}.d.mts`, `export * from "./types/${source}.js";\n`);
}
if (existsSync("lib/cli/main.ts"))
  await bundle("cli/main", bin.argclass, "esm", { banner: { js: "#!/usr/bin/env node" } });
await buildOneFile(version);
