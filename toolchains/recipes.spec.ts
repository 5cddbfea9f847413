// Each recipe of docs/toolchains.md is run as it is written, and gives what tsc gives for the sample's explicit twin.
import { spawn, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { createInterface } from "node:readline";
import { expect } from "chai";
import { folderWith, ROOT } from "../spec/support/files";
import { blocksOf, readPage } from "../spec/support/markdown";
import { installed, outputOf, tarball, tool } from "./support";

const PAGE = "docs/toolchains.md";
const TOOLS = ["tsdown", "tsup", "Vite", "Vitest", "Jest with ts-jest", "Jest with Babel"];
const LINES = [
  "--help",
  "release --help",
  "release shop --build 41 -r us -r asia --scale 2 5 -e A=1 --force",
  "release shop -r mars --strategy slow --log loud",
];

const sample = (name) => readFileSync(join(ROOT, "samples", "deploy", name), "utf8");
const sourcesFor = (name) => ({
  "main.ts": MAIN,
  "deploy.ts": sample(name),
  "targets.ts": sample("targets.ts"),
});
const MAIN = 'import { run } from "argclass";\nimport { Deploy } from "./deploy.js";\nvoid run(Deploy);\n';
const TEST = `import { writeFileSync } from "node:fs";
import { invoke } from "argclass/testing";
import { Deploy } from "./deploy.js";

test("deploy", async () => {
  const results = [];
  for (const line of ${JSON.stringify(LINES)}) {
    const invocation = invoke(Deploy, line.split(" "));
    console.log("the test's own output");
    results.push(await invocation);
  }
  writeFileSync("results.json", JSON.stringify(results));
});`;

/** The files and commands under a heading. */
function recipe(title) {
  const headings = readPage(PAGE)
    .split("\n")
    .flatMap((text, index) => (text.startsWith("##") ? { text, line: index + 1 } : []));
  const blocks = blocksOf(PAGE).filter(
    (block) => headings.findLast(({ line }) => line < block.line)?.text === `### ${title}`,
  );
  const [install, ...commands] = blocks
    .find(({ language }) => language === "sh")
    .code.trim()
    .split("\n");
  const files = Object.fromEntries(blocks.flatMap(({ file, code }) => (file ? [[file, code]] : [])));
  const kept = title === "Jest with Babel" ? recipe("Jest with ts-jest").files : {};
  return { install, commands, files: { ...kept, ...files } };
}

function shell(cwd, command, node = dirname(process.execPath)) {
  const PATH = [node, join(cwd, "node_modules", ".bin"), "/usr/bin", "/bin"].join(delimiter);
  // `npx` would only find the same program, half a second later.
  const env = { PATH: PATH + delimiter + tool(".bin"), HOME: process.env.HOME, DO_NOT_TRACK: "1" };
  const { status, stdout, stderr } = spawnSync("sh", ["-c", command.replace(/^npx /, "")], {
    cwd,
    env,
    encoding: "utf8",
  });
  return { exitCode: status, stdout, stderr };
}

function succeeds(cwd, command, node = undefined) {
  const { exitCode, stdout, stderr } = shell(cwd, command, node);
  expect(exitCode, `${command}\n${stdout}${stderr}`).to.equal(0);
}

/** Runs a recipe's commands. The last one starts the program, with `--help`, or else runs the test. */
function resultsOf(project, commands, node = undefined) {
  const start = commands.at(-1).replace(/ --help$/, "");
  const isTest = start === commands.at(-1);
  if (isTest) writeFileSync(join(project, "deploy.test.ts"), TEST);
  for (const command of isTest ? commands : commands.slice(0, -1)) succeeds(project, command, node);
  return isTest
    ? JSON.parse(readFileSync(join(project, "results.json"), "utf8"))
    : LINES.map((line) => shell(project, `${start} ${line}`, node));
}

describe("the recipes", () => {
  let base, expected;

  /** A new project that has argclass and just these packages, which are linked in place of an install. */
  function projectFor(source, files, packages) {
    const project = folderWith(sourcesFor(source));
    cpSync(base, project, { recursive: true, verbatimSymlinks: true });
    for (const [name, code] of Object.entries(files)) writeFileSync(join(project, name), code);
    for (const name of packages) {
      const link = join(project, "node_modules", name);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync([tool(name), join(ROOT, "node_modules", name)].find(existsSync), link);
    }
    return project;
  }

  const packagesOf = ({ install }) => install.split(" -D ")[1].split(" ");
  const tsconfigWith = (setting) =>
    readFileSync(join(base, "tsconfig.json"), "utf8").replace('"compilerOptions": {', `$& ${setting},`);
  const legacy = () => ({ "tsconfig.json": tsconfigWith('"experimentalDecorators": true') });
  const tsc = `node ${tool("typescript/bin/tsc")}`;

  before(() => {
    base = installed({ "package.json": '{ "type": "module" }' }, tarball());
    succeeds(base, `${tsc} --init`);
    expected = resultsOf(projectFor("explicit.ts", legacy(), []), [tsc, "node main.js --help"]);
  });

  it("are compared with a program that works", () => {
    expect(expected.map(({ exitCode }) => exitCode)).to.deep.equal([0, 0, 0, 2]);
    expect(expected[2].stdout).to.equal("shop #41 to us+asia, rolling, x2-5 A\n");
  });

  it("have a source that type-checks under tsc --init", () =>
    succeeds(projectFor("deploy.ts", {}, []), `${tsc} --noEmit`));

  for (const title of ["Bun", ...TOOLS]) {
    it(title, () => {
      const found = recipe(title);
      expect(
        resultsOf(projectFor("deploy.ts", found.files, packagesOf(found)), found.commands),
      ).to.deep.equal(expected);
    });
  }

  for (const version of [20, 24]) {
    for (const type of ["module", "commonjs"]) {
      it(`Node ${version}, in a package of type ${type}`, () => {
        const found = recipe("Node");
        const project = projectFor(
          "deploy.ts",
          { "package.json": JSON.stringify({ type }) },
          packagesOf(found),
        );
        expect(resultsOf(project, found.commands, tool(`node-${version}/bin`))).to.deep.equal(expected);
      });
    }
  }

  it("pnpm, with a real install", () => {
    const { install, commands } = recipe("pnpm");
    const project = folderWith(sourcesFor("deploy.ts"));
    cpSync(join(base, "tsconfig.json"), join(project, "tsconfig.json"));
    writeFileSync(join(project, "package.json"), '{ "type": "module" }');
    for (const words of [["add", tarball()], install.split(" ").slice(1)])
      outputOf(project, tool(".bin/pnpm"), ...words);
    expect(resultsOf(project, commands)).to.deep.equal(expected);
  });

  function withoutTransform(title, ...packages) {
    const found = recipe(title);
    const plugins = 'plugins: [["@babel/plugin-proposal-decorators", { version: "2023-11" }]]';
    const files = Object.entries(found.files).map(([name, code]) => [
      name,
      code
        .replace(/^import argclass.*|argclass\.\w+(\(\))?/g, "")
        .replace("{ presets }", `{ presets, ${plugins} }`),
    ]);
    const tools = packagesOf(found).filter((name) => !/unplugin|oxc/.test(name));
    const project = projectFor("explicit.ts", { ...Object.fromEntries(files), ...legacy() }, [
      ...tools,
      ...packages,
    ]);
    return resultsOf(project, found.commands);
  }

  for (const title of TOOLS.slice(0, -1))
    it(`${title}, without the transform`, () => expect(withoutTransform(title)).to.deep.equal(expected));

  it("Babel, without the transform, refuses a '!' field", () =>
    expect(() => withoutTransform("Jest with Babel", "@babel/plugin-proposal-decorators")).to.throw(
      "Definitely assigned",
    ));

  it("Bun.build, for Node, minified and far from node_modules", () => {
    const outdir = folderWith({ "package.json": '{ "type": "module" }' });
    const build = `import argclass from "argclass/unplugin";
      await Bun.build({ entrypoints: ["main.ts"], outdir: "${outdir}", target: "node", minify: true, plugins: [argclass.bun()] });`;
    const project = projectFor("deploy.ts", { "build.mjs": build }, packagesOf(recipe("Bun")));
    expect(resultsOf(project, ["bun build.mjs", `node ${outdir}/main.js --help`])).to.deep.equal(expected);
  });

  it("Vitest, watching, sees a type change in another file", async () => {
    const found = recipe("Vitest");
    const test = TEST.replace(
      'writeFileSync("results.json", JSON.stringify(results))',
      "console.log(`exit ${results[2].exitCode}.`)",
    );
    const project = projectFor("deploy.ts", { ...found.files, "deploy.test.ts": test }, packagesOf(found));
    const watcher = spawn(process.execPath, [tool("vitest/vitest.mjs"), "--watch"], { cwd: project });
    const codes = [];
    try {
      for await (const line of createInterface({ input: watcher.stdout })) {
        codes.push(...(/exit (\d)\./.exec(line)?.slice(1) ?? []));
        if (codes.length === 2) break;
        if (line.includes("Waiting for file changes"))
          writeFileSync(join(project, "targets.ts"), sample("targets.ts").replace('"us", ', ""));
      }
    } finally {
      watcher.kill();
    }
    expect(codes).to.deep.equal(["0", "2"]);
  });

  it("say what to install, where a package is missing", () => {
    const { stderr } = shell(projectFor("deploy.ts", {}, ["esbuild"]), recipe("Node").commands[0]);
    expect(stderr).to.contain("npm install -D oxc-parser");
  });
});
