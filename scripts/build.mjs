// Builds dist/. docs/architecture.md says what each part is for.
import { execFile } from "node:child_process";
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { promisify } from "node:util";
import { build } from "esbuild";
import { rollup } from "rollup";
import { moduleAt } from "./files.mjs";
import { thirdPartyLicences } from "./licences.mjs";
import { buildForNode } from "./node-build.mjs";
import { buildOneFile } from "./one-file.mjs";
import { entries, manifest, OUTPUT, typescript } from "./sources.mjs";

process.chdir(join(import.meta.dirname, ".."));

/** Only CommonJS can load an optional library late, synchronously, and in a way that users' bundlers follow. */
const librariesAsCommonJs = () => ({
  name: "libraries-as-commonjs",
  async resolveId(name, importer, options) {
    if (!name.endsWith("/library")) return undefined;
    const { id } = await this.resolve(name, importer, options);
    const outfile = join(process.cwd(), "dist", "chunks", `${moduleAt(id).replace("/", "-")}.cjs`);
    await build({ entryPoints: [id], outfile, bundle: true, platform: "node", packages: "external" });
    return { id: outfile, external: true };
  },
});

/** ES modules and the executable. */
async function buildForBundlers() {
  const bundle = await rollup({
    input: { ...entries, cli: "lib/cli/main.ts" },
    plugins: [librariesAsCommonJs(), typescript()],
    makeAbsoluteExternalsRelative: true,
  });
  await bundle.write({
    ...OUTPUT,
    entryFileNames: "[name].mjs",
    chunkFileNames: "chunks/[name].mjs",
    paths: (id) => (id.endsWith(".cjs") ? `./${relative("dist", id).replaceAll("\\", "/")}` : id),
    banner: ({ name }) => (name === "cli" ? "#!/usr/bin/env node" : ""),
  });
  chmodSync(manifest.bin.argclass, 0o755);
}

async function buildDeclarations() {
  const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  // Checking is `npm run typecheck`'s job.
  await promisify(execFile)(process.execPath, [compiler, "-p", "tsconfig.build.json", "--noCheck"]);
  for (const [name, source] of Object.entries(entries)) {
    const types = source.replace(/^lib(.*)\.ts$/, "./types$1.js");
    // To an ES module, the default export of CommonJS is a property of the whole.
    const withDefault = `import entry from "${types}";\ndeclare const main: typeof entry.default;\nexport default main;\n`;
    const hasDefault = /^export default /m.test(readFileSync(source, "utf8"));
    writeFileSync(`dist/${name}.d.mts`, hasDefault ? withDefault : `export * from "${types}";\n`);
  }
}

rmSync("dist", { recursive: true, force: true });
await Promise.all([buildDeclarations(), buildForNode(), buildForBundlers()]);
await buildOneFile(manifest.version);
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", `${thirdPartyLicences()}\n`);
