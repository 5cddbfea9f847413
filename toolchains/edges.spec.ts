// The package at the edges of what it claims: the oldest Nodes and libraries, and the places where loading is hard.
import { spawnSync } from "node:child_process";
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "chai";
import { folderWith, ROOT } from "../spec/support/files";
import { installed, outputOf, tarball, tool } from "./support";

const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const oldestIn = (range) => range.match(/\d+\.\d+\.\d+/g);

const IMPORTS = {
  argclass: "Command, decorate, Option, parseOrExit",
  "argclass/config": "configFile, ini, json",
  "argclass/yaml": "yaml",
  "argclass/toml": "toml",
};
const programWith = (line, last) => `${Object.entries(IMPORTS).map(line).join("\n")}
  class App { name = ""; }
  decorate(App, { name: Option() }, Command({ name: "app", use: [configFile({ formats: [ini, json, yaml, toml] })] }));
  ${last}`;
const required = ([from, names]) => `const { ${names} } = require("${from}");`;
const mocked = ([from, names]) => `jest.mock("${from}", () => {
  const { ${names} } = jest.requireActual("${from}");
  return { ${names}, run: jest.fn() };
});`;
const PRINT = "console.log(parseOrExit(App).name);";
const SETTINGS = {
  "a.ini": "name = ini",
  "a.json": '{"name": "json"}',
  "a.yaml": "name: yaml",
  "a.toml": 'name = "toml"',
};
const FILES = {
  ...SETTINGS,
  "app.mjs": programWith(([from, names]) => `import { ${names} } from "${from}";`, PRINT),
  "app.cjs": programWith(required, PRINT),
  "app.test.js": programWith(
    required,
    'test("TOML", () => expect(parseOrExit(App, ["--config=a.toml"]).name).toBe("toml"));',
  ),
  "mock.test.js": programWith(
    required,
    `${Object.entries(IMPORTS).map(mocked).join("\n")}
    test("a mock", () => expect(parseOrExit(App, ["--config=a.ini"]).name).toBe("ini"));`,
  ),
};

/** Each format, help and an error: between them, most of what is loaded late. Nothing else may be printed. */
function expectToWork(cwd, program, ...words) {
  const printed = (word) => {
    const { stdout, stderr } = spawnSync(program, [...words, word], { cwd, encoding: "utf8" });
    return stdout + stderr;
  };
  for (const name of ["ini", "json", "yaml", "toml"])
    expect(printed(`--config=a.${name}`)).to.equal(`${name}\n`);
  expect(printed("--help")).to.match(/^Usage: app \[options\]\n/);
  expect(printed("--nmae")).to.match(/^error: unknown option '--nmae'; did you mean '--name'\?\n/);
}

describe("the package's edges", () => {
  let project;
  before(() => (project = installed(FILES, tarball(), "yaml", "toml-eslint-parser")));

  for (const version of oldestIn(manifest.engines.node)) {
    it(`works on Node ${version}, which starts a range of engines`, () => {
      const node = tool(`node-${parseInt(version)}/bin/node`);
      expect(outputOf(project, node, "--version")).to.equal(`v${version}\n`);
      for (const script of ["app.mjs", "app.cjs"]) expectToWork(project, node, script);
    });
  }

  it("works with the oldest YAML and TOML libraries that it admits", () => {
    const oldest = ["yaml", "toml-eslint-parser"].map(
      (name) => `${name}@${oldestIn(manifest.peerDependencies[name])[0]}`,
    );
    const folder = installed({ ...FILES, "deep.yaml": "- ".repeat(100_000) }, tarball(), ...oldest);
    expectToWork(folder, process.execPath, "app.mjs");
    const { stderr } = spawnSync(process.execPath, ["app.mjs", "--config=deep.yaml"], {
      cwd: folder,
      encoding: "utf8",
    });
    expect(stderr).to.match(/^error: nested more than 64 deep\n/);
  });

  it("reads TOML under Jest", () => {
    outputOf(project, process.execPath, tool("jest/bin/jest.js"), "--no-cache", "app.test.js");
  });

  it("loads its later files under Jest, though a test has mocked a part of it", () => {
    outputOf(project, process.execPath, tool("jest/bin/jest.js"), "--no-cache", "mock.test.js");
  });

  it("works in a bundle by Bun or Rolldown, which do not know the module condition", async () => {
    const alone = folderWith(SETTINGS);
    outputOf(
      project,
      tool(".bin/bun"),
      "build",
      "app.mjs",
      "--target=node",
      `--outfile=${join(alone, "bun.mjs")}`,
    );
    const { build } = await import("rolldown");
    await build({
      cwd: project,
      input: "app.mjs",
      platform: "node",
      output: { file: join(alone, "rolldown.mjs") },
    });
    for (const script of ["bun.mjs", "rolldown.mjs"]) expectToWork(alone, process.execPath, script);
  });

  it("works as a single executable", () => {
    const alone = folderWith({
      ...SETTINGS,
      "sea.json": '{ "main": "app.js", "output": "app.blob", "disableExperimentalSEAWarning": true }',
    });
    const node = tool("node-24/bin/node");
    outputOf(
      project,
      tool(".bin/esbuild"),
      "app.mjs",
      "--bundle",
      "--platform=node",
      `--outfile=${join(alone, "app.js")}`,
    );
    outputOf(alone, node, "--experimental-sea-config", "sea.json");
    copyFileSync(node, join(alone, "app"));
    const fuse = "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2";
    outputOf(alone, tool(".bin/postject"), "app", "NODE_SEA_BLOB", "app.blob", "--sentinel-fuse", fuse);
    expectToWork(alone, join(alone, "app"));
  });

  it("installs with no warning", () => {
    const cwd = folderWith();
    writeFileSync(join(cwd, "package.json"), "{}");
    const { status, stderr } = spawnSync(
      "npm",
      ["install", "--no-audit", "--no-fund", "--loglevel=warn", tarball()],
      { cwd, encoding: "utf8" },
    );
    expect([status, stderr]).to.deep.equal([0, ""]);
  });

  it("holds all that its pages link to, and the licence of what it builds in", () => {
    const root = join(project, "node_modules", "argclass");
    const pages = [
      "README.md",
      "CHANGELOG.md",
      ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`),
    ];
    const dead = pages
      .filter((page) => page.endsWith(".md"))
      .flatMap((page) => {
        const prose = readFileSync(join(root, page), "utf8").replace(/^(`{3,}).*?^\1$|`[^`\n]*`/gms, "");
        const links = [...prose.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, link]) =>
          join(dirname(page), link),
        );
        return links.filter((link) => !existsSync(join(root, link))).map((link) => `${page}: ${link}`);
      });
    expect(dead).to.deep.equal([]);
    expect(readFileSync(join(root, "dist", "THIRD-PARTY-LICENSES.txt"), "utf8")).to.contain(
      "END OF TERMS AND CONDITIONS",
    );
  });
});
