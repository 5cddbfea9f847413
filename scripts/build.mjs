// Builds dist/. docs/architecture.md says what each part is for.
import { execFile } from "node:child_process";
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { promisify } from "node:util";
import { build, transform } from "esbuild";
import { rollup } from "rollup";
import { filesEndingIn, nameOf } from "./chunks.mjs";
import { thirdPartyLicences } from "./licences.mjs";
import { buildOneFile } from "./one-file.mjs";
import { importAtOnce, requireOnFirstUse, typescript } from "./sources.mjs";

process.chdir(join(import.meta.dirname, ".."));

const { exports: exported, bin, version } = JSON.parse(readFileSync("package.json", "utf8"));
const optional = Object.keys(exported).flatMap((path) => /^\.\/(\w+)$/.exec(path)?.[1] ?? []);
const entries = {
  index: "lib/index.ts",
  ...Object.fromEntries(optional.map((name) => [name, `lib/${name}/index.ts`])),
};

/** Names and lines are kept, so that a stack trace can be read. */
const quickToLoad = () => ({
  name: "quick-to-load",
  async renderChunk(code) {
    // V8 only skims a function until it is called, but parses a short arrow function in full.
    const quick = await transform(code, {
      minifySyntax: true,
      ignoreAnnotations: true,
      supported: { arrow: false, "template-literal": false },
    });
    // Indentation goes, since V8 is much slower to take in a file of over 128 KB; no template is left to hold any.
    // One wide character, as in a regular expression, would make Node decode the whole file the slow way.
    const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
    return quick.code.replace(/^ +/gm, "").replace(/[\u0080-\uffff]/g, escape);
  },
});

/** CommonJS, split wherever a module is deferred, and for each entry point an ES module that passes it on. */
async function buildForNode() {
  const bundle = await rollup({
    // Node 20 takes module hooks only from a file of their own.
    input: { ...entries, "register-hooks": "lib/register/hooks.ts" },
    plugins: [typescript(), requireOnFirstUse(), quickToLoad()],
  });
  const { output } = await bundle.write({
    ...filesEndingIn("js"),
    format: "cjs",
    exports: "named",
    esModule: true,
    externalLiveBindings: false,
  });
  mkdirSync("dist/node");
  for (const name of Object.keys(entries)) {
    const names = output.find(({ fileName }) => fileName === `${name}.js`).exports;
    const lines = [
      // Node's own import of CommonJS first loads a lexer, which takes longer than all of argclass.
      `const load = (path) => process.getBuiltinModule("node:module").createRequire(import.meta.url)(path);`,
      // Bun's bundler chooses this file too, and follows only a plain `require`. Under `node -e` that is a global.
      `const isBundled = typeof require === "function" && require !== globalThis.require;`,
      `const entry = isBundled ? require("../${name}.js") : load("../${name}.js");`,
      `export const { ${names.filter((name) => name !== "default").join(", ")} } = entry;`,
      names.includes("default") ? "export default entry.default;\n" : "",
    ];
    writeFileSync(`dist/node/${name}.mjs`, lines.join("\n"));
  }
}

/** Only CommonJS can load an optional library late, synchronously, and in a way that users' bundlers follow. */
const librariesAsCommonJs = () => ({
  name: "libraries-as-commonjs",
  async resolveId(name, importer, options) {
    if (!name.endsWith("/library")) return undefined;
    const { id } = await this.resolve(name, importer, options);
    const outfile = join(process.cwd(), "dist", "chunks", `${nameOf(id)}.cjs`);
    await build({ entryPoints: [id], outfile, bundle: true, platform: "node", packages: "external" });
    return { id: outfile, external: true };
  },
});

/** ES modules with nothing deferred, and the executable. */
async function buildForBundlers() {
  const bundle = await rollup({
    input: { ...entries, cli: "lib/cli/main.ts" },
    plugins: [librariesAsCommonJs(), typescript(), importAtOnce()],
    makeAbsoluteExternalsRelative: true,
  });
  await bundle.write({
    ...filesEndingIn("mjs"),
    paths: (id) => (id.endsWith(".cjs") ? `./${relative("dist", id).replaceAll("\\", "/")}` : id),
    banner: ({ name }) => (name === "cli" ? "#!/usr/bin/env node" : ""),
  });
  chmodSync(bin.argclass, 0o755);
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
await buildOneFile(version);
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", `${thirdPartyLicences()}\n`);
