// The built plugin and loader. toolchains/recipes.spec.ts runs them under the other tools, and on other Nodes.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { context, transform } from "esbuild";
import { rollup } from "rollup";
import argclass from "argclass/unplugin";
import { projectWith } from "../support/programs";

const modes = (...names) => `export type Mode = ${names.map((name) => `"${name}"`).join(" | ")};`;
const APP = `import { Command, Option, run } from "argclass/auto";
import type { Mode } from "./modes.js";

@Command({
  name: "app",
})
class App {
  /**
   * Mode
   */
  @Option() mode?: Mode;
  @Option({
    onMatch: () => console.log(new Error("callback").stack),
  })
  trace = false;
  @Option() made: string = String(new Error("initializer").stack);
  run() { console.log(this.trace ? this.made : this.mode); }
}
void run(App);
`;

function node(cwd, ...words) {
  const { stdout, stderr } = spawnSync(process.execPath, words, { cwd, encoding: "utf8" });
  return stdout + stderr;
}
const placesIn = (output) =>
  [...output.matchAll(/^Error: .*\n.*app\.ts:(\d+:\d+)/gm)].map(([, place]) => place);

describe("argclass/unplugin", () => {
  let project;
  beforeEach(() => (project = projectWith({ "app.ts": APP, "modes.ts": modes("a", "b") })));
  const build = (...plugins) =>
    context({
      absWorkingDir: project,
      entryPoints: ["app.ts"],
      outfile: "app.js",
      bundle: true,
      packages: "external",
      platform: "node",
      sourcemap: true,
      logLevel: "silent",
      plugins: [argclass.esbuild(), ...plugins],
    });

  it("maps a stack trace to the line and column", async () => {
    const bundler = await build();
    await bundler.rebuild().finally(bundler.dispose);
    expect(placesIn(node(project, "--enable-source-maps", "app.js", "--trace"))).to.deep.equal([
      "13:32",
      "16:35",
    ]);
  });

  it("builds again when a type changes in another file, also after an error in it", async () => {
    let ended;
    const nextBuild = () => new Promise((resolve) => (ended = resolve));
    const buildWith = (source) => (writeFileSync(join(project, "modes.ts"), source), nextBuild());
    const bundler = await build({ name: "spy", setup: (hooks) => hooks.onEnd((result) => ended(result)) });
    try {
      await Promise.all([nextBuild(), bundler.watch()]);
      expect(node(project, "app.js", "--mode", "b")).to.equal("b\n");
      const { errors } = await buildWith("export interface Mode {}");
      expect(errors[0].text).to.match(/app\.ts:11:13: App\.mode: 'Mode' is a class or an interface/);
      await buildWith(modes("a", "c"));
      expect(node(project, "app.js", "--mode", "b")).to.contain("expected a or c");
    } finally {
      await bundler.dispose();
    }
  });

  it("runs before Rollup's other plugins, and tells it what to watch", async () => {
    const compiler = {
      name: "compiler",
      transform: (code) => transform(code, { loader: "ts", sourcemap: true }),
    };
    const plugins = [compiler, argclass.rollup()];
    const bundle = await rollup({ input: join(project, "app.ts"), external: /^argclass/, plugins });
    await bundle.write({ file: join(project, "app.js"), format: "cjs", sourcemap: true });
    expect(bundle.watchFiles).to.include(join(project, "modes.ts"));
    expect(node(project, "app.js", "--mode", "c")).to.contain("expected a or b");
    expect(placesIn(node(project, "--enable-source-maps", "app.js", "--trace"))).to.deep.equal([
      "13:32",
      "16:35",
    ]);
  });

  it("gives Jest a new cache key when a type changes in another file", () => {
    const { getCacheKey } = argclass.jest({ getCacheKey: (source) => source });
    const before = getCacheKey(APP, join(project, "app.ts"));
    writeFileSync(join(project, "modes.ts"), modes("a"));
    expect(getCacheKey(APP, join(project, "app.ts"))).not.to.equal(before);
  });
});

describe("argclass/register", () => {
  const start = (project, ...words) => node(project, "--import", "argclass/register", ...words);

  for (const type of ["module", "commonjs"]) {
    it(`runs a package of type ${type}, with true stack traces and no stale types`, () => {
      const project = projectWith({
        "package.json": JSON.stringify({ type }),
        "app.ts": APP,
        "modes.ts": modes("a", "b"),
      });
      expect(start(project, "app.ts", "--mode", "b")).to.equal("b\n");
      expect(placesIn(start(project, "app.ts", "--trace"))).to.deep.equal(["13:32", "16:35"]);
      writeFileSync(join(project, "modes.ts"), modes("a", "c"));
      expect(start(project, "app.ts", "--mode", "b")).to.contain("expected a or c");
    });

    it(`follows each kind of import in a package of type ${type}`, () => {
      const project = projectWith({
        "package.json": JSON.stringify({ type }),
        "app.ts": `import { a } from "./a.js"; import { b } from "./b"; import { c } from "./c.cjs";
          void Promise.all([import("./d.ts"), import("./e.mjs")]).then(([{ d }, { e }]) => console.log(a, b, c, d, e));`,
        "a.ts": "export enum A { One = 1 } export const a = A.One;",
        "a.js": "throw new Error('left by an earlier build');",
        "b/index.ts": 'import { a } from "../a"; export const b: number = a + 1;',
        "c.cts": "export const c: string = typeof __dirname;",
        "d.ts": 'import { b } from "./b/index.js"; export const d: number = b + 2;',
        "e.mts": "export const e: number = await 5;",
      });
      expect(start(project, "app.ts")).to.equal("1 2 string 4 5\n");
    });
  }

  it("gives CommonJS a whole require, and runs each file once", () => {
    const project = projectWith({
      "app.ts": `#!/usr/bin/env node
        import data from "./data.json"; import { word } from "./plain.mjs"; import "./once";
        void import("./once").then(({ count }) => console.log(require.main === module, data, word, count));`,
      "data.json": "[1]",
      "plain.mjs": 'export const word = "esm";',
      "once.ts": "export const count: number = (globalThis.count = (globalThis.count ?? 0) + 1);",
    });
    expect(start(project, "app.ts")).to.equal("true [ 1 ] esm 1\n");
  });

  it("runs top-level await in a package with no type", () =>
    expect(start(projectWith({ "app.ts": "console.log(await (1 as number));" }), "app.ts")).to.equal("1\n"));

  it("compiles other decorators in the dialect that tsconfig.json inherits, as it is now", () => {
    const project = projectWith({
      "tsconfig.json": '{ "extends": "./base", /* note */ }',
      "base.json": "{}",
      "app.ts": "const show = (_, key) => console.log(typeof key); class A { @show x = 1; }",
    });
    expect(start(project, "app.ts")).to.equal("object\n");
    writeFileSync(join(project, "base.json"), '{ "compilerOptions": { "experimentalDecorators": true } }');
    expect(start(project, "app.ts")).to.equal("string\n");
  });

  it("names the field that it cannot read", () => {
    const project = projectWith({ "app.ts": APP, "modes.ts": "export interface Mode {}" });
    expect(start(project, "app.ts")).to.match(/app\.ts:11:13: App\.mode: .*give the field a 'type' setting/);
  });
});
