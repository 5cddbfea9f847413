// One program, installed from the tarball, prints the same under every compiler and runtime.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { folderWith, ROOT } from "../spec/support/files";
import { installed, outputOf, tarball, tool } from "./support";

const CONSUMER = join(__dirname, "consumer");
const EXPECTED = readFileSync(join(CONSUMER, "expected.txt"), "utf8");
const NODES = { "Node 20": tool("node-20/bin/node"), "Node 24": tool("node-24/bin/node") };
const DIALECTS = {
  standard: {},
  legacy: { experimentalDecorators: true },
  "legacy with metadata": { experimentalDecorators: true, emitDecoratorMetadata: true },
};
const FORMATS = { import: "module", require: "commonjs" };

describe("the consumer program", () => {
  let project;
  let made = 0;
  before(() => (project = installed({}, tarball(), "@types/node@20")));

  function folderFor(compilerOptions, type = "commonjs") {
    const folder = join(project, `case-${made++}`);
    const base = {
      strict: true,
      target: "es2022",
      module: "node20",
      types: ["node"],
      outDir: "out",
      rootDir: ".",
    };
    mkdirSync(folder);
    cpSync(CONSUMER, folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), JSON.stringify({ type }));
    writeFileSync(
      join(folder, "tsconfig.json"),
      JSON.stringify({ compilerOptions: { ...base, ...compilerOptions }, files: ["program.ts"] }),
    );
    return folder;
  }

  const prints = (folder, ...command) =>
    expect(outputOf(folder, ...command), command.join(" ")).to.equal(EXPECTED);
  const printsOnEveryNode = (folder, ...words) =>
    Object.values(NODES).forEach((node) => prints(folder, node, ...words));

  it("runs on the Node versions that it claims to", () => {
    const versions = Object.values(NODES).map((node) => outputOf(project, node, "--version"));
    expect(versions.join("")).to.match(/^v20\.19\.0\nv24\./);
  });

  for (const [dialect, options] of Object.entries(DIALECTS)) {
    describe(`with ${dialect} decorators`, () => {
      for (const [format, type] of Object.entries(FORMATS)) {
        for (const useDefineForClassFields of [true, false]) {
          const fields = `useDefineForClassFields ${useDefineForClassFields ? "on" : "off"}`;

          for (const [version, name] of Object.entries({
            5.9: "typescript-5",
            6: "typescript",
            7: "typescript-7",
          })) {
            it(`under tsc ${version}, ${format}, ${fields}`, () => {
              const folder = folderFor({ ...options, useDefineForClassFields }, type);
              outputOf(folder, process.execPath, tool(`${name}/bin/tsc`));
              printsOnEveryNode(folder, "out/program.js");
            });
          }

          it(`under swc, ${format}, ${fields}`, async () => {
            const folder = folderFor({}, type);
            const { transformFileSync } = await import("@swc/core");
            const decorators = options.experimentalDecorators
              ? { legacyDecorator: true, decoratorMetadata: options.emitDecoratorMetadata }
              : { decoratorVersion: "2022-03" };
            const { code } = transformFileSync(join(folder, "program.ts"), {
              jsc: {
                parser: { syntax: "typescript", decorators: true },
                target: "es2022",
                transform: { ...decorators, useDefineForClassFields },
              },
              module: { type: format === "import" ? "es6" : "commonjs" },
            });
            writeFileSync(join(folder, "program.js"), code);
            printsOnEveryNode(folder, "program.js");
          });
        }

        it(`under tsx, ${format}`, () =>
          printsOnEveryNode(folderFor(options, type), tool("tsx/dist/cli.mjs"), "program.ts"));

        it(`as a minified esbuild bundle, ${format}, far from node_modules`, () => {
          const folder = folderFor(options, type);
          const alone = folderWith({ "site.json": readFileSync(join(CONSUMER, "site.json")) });
          const outfile = join(alone, format === "import" ? "bundle.mjs" : "bundle.cjs");
          const settings = [
            "--bundle",
            "--minify",
            "--platform=node",
            "--target=es2022",
            `--format=${format === "import" ? "esm" : "cjs"}`,
          ];
          outputOf(folder, tool(".bin/esbuild"), "program.ts", ...settings, `--outfile=${outfile}`);
          printsOnEveryNode(alone, outfile);
        });
      }

      it("under ts-node", () =>
        printsOnEveryNode(folderFor(options), tool("ts-node/dist/bin.js"), "program.ts"));
      it("under Bun", () =>
        prints(folderFor(options, "module"), tool(".bin/bun"), "--no-install", "program.ts"));
      it("under Deno", () => {
        prints(
          folderFor(options, "module"),
          tool(".bin/deno"),
          "run",
          "--cached-only",
          "--allow-read",
          "program.ts",
        );
      });
    });
  }

  it("as plain JavaScript with decorate", () => printsOnEveryNode(folderFor({}), "plain.mjs"));

  for (const [version, name] of Object.entries({ 5.9: "typescript-5", 7: "typescript-7" })) {
    for (const [dialect, options] of Object.entries(DIALECTS).slice(0, 2)) {
      it(`has its declarations checked alike by tsc ${version}, with ${dialect} decorators`, () => {
        const folder = folderFor({
          ...options,
          noEmit: true,
          skipLibCheck: true,
          paths: { zod: [join(ROOT, "node_modules/zod/index.d.cts")] },
        });
        const fixture = (file) => readFileSync(join(ROOT, "spec", "types", file), "utf8");
        writeFileSync(
          join(folder, "refused.ts"),
          fixture("refused.ts").replaceAll("// refused:", "// @ts-expect-error"),
        );
        writeFileSync(join(folder, "program.ts"), `import "./refused.js";\n${fixture("accepted.ts")}`);
        expect(outputOf(folder, process.execPath, tool(`${name}/bin/tsc`))).to.equal("");
      });
    }
  }
});
