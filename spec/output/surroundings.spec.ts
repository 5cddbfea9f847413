import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "chai";
import { folderWith, ROOT } from "../support/files";
import { compileProgram } from "../support/programs";
import { requireTools } from "../support/tools";

const source = `
  import { writeFileSync } from "node:fs";
  import { createInterface } from "node:readline/promises";
  import { Command, Option, parseOrExit, run, t } from "argclass";
  import { completion } from "argclass/completion";
  import { configFile } from "argclass/config";
  import { describeCommand } from "argclass/docs";

  @Command({ version: "1.2.3", envPrefix: "APP", use: [completion(), configFile({ name: "app" })] })
  class Tool {
    @Option({ type: t.string() }) task?: string;
    @Option({ type: t.path({ exists: true }) }) file?: string;
    @Option() dryRun = false;
    @Option() level = "low";
    @Option({ deprecated: "x".repeat(100_000) + " end" }) old = false;
    async run({ stdout, stderr }) {
      if (this.task === "ask") await createInterface({ input: process.stdin }).question("");
      if (/late/.test(this.task)) await new Promise((done) => process.once("beforeExit", () => setImmediate(done)));
      if (/quit/.test(this.task)) process.exit(0);
      if (this.task === "describe") await describeCommand(Tool);
      for (let step = 0; this.task === "log" && step < 20; step++) {
        stderr.write("working\\n".repeat(20_000));
        await new Promise(setImmediate);
      }
      if (process.env.DONE) writeFileSync(process.env.DONE, "done");
      else stdout.write(\`\${this.dryRun} \${this.level}\\n\`);
    }
  }
  if (process.env.WITH !== "parseOrExit") void run(Tool);
  else void parseOrExit(Tool).run({ stdout: { write: (text) => (writeFileSync(1, text), process.exit()) } });`;

describe("a process in unusual surroundings", () => {
  let program, project;
  before(() => {
    program = compileProgram("index.js", { source });
    project = dirname(program);
  });

  function shell(line, env = {}) {
    const script = `tool() { "$NODE" "$TOOL" "$@"; }; ${line}; exit "\${PIPESTATUS[0]}"`;
    const { status, stdout, stderr } = spawnSync("bash", ["--norc", "-c", script], {
      env: { PATH: process.env.PATH, NODE: process.execPath, TOOL: program, ...env },
      cwd: folderWith(),
      encoding: "utf8",
    });
    return { status, stdout, stderr };
  }
  const printed = (stdout) => ({ status: 0, stdout, stderr: "" });
  /** Opens descriptor 3 on a pipe whose reader has ended. */
  const CLOSED = "exec 3> >(true); wait $!;";

  describe("when run never settles", () => {
    it("fails with a message", () => {
      const { status, stderr } = shell("tool --task ask </dev/null");
      expect([status, stderr]).to.deep.equal([
        13,
        "error: the command did not finish: it was waiting for something that can no longer happen\n",
      ]);
    });
    it("respects process.exit", () => expect(shell("tool --task quit")).to.deep.equal(printed("")));
    it("respects it after a beforeExit listener too", () =>
      expect(shell("tool --task late-quit")).to.deep.equal(printed("")));
    it("lets a beforeExit listener settle it", () =>
      expect(shell("tool --task late")).to.deep.equal(printed("false low\n")));
  });

  describe("with closed and slow pipes", () => {
    it("finishes its work when the reader of stderr leaves", () => {
      const DONE = join(folderWith(), "done");
      expect(shell("tool --task log 2>&1 | head -1", { DONE })).to.deep.equal(printed("working\n"));
      expect(readFileSync(DONE, "utf8")).to.equal("done");
    });
    it("ends with 141 when stdout is closed", () =>
      expect(shell(`${CLOSED} tool >&3`)).to.deep.equal({ status: 141, stdout: "", stderr: "" }));
    for (const words of ["--help", "--version", "completion bash"])
      it(`ends with 0 for ${words}`, () =>
        expect(shell(`${CLOSED} tool ${words} >&3`)).to.deep.equal(printed("")));

    for (const WITH of ["run", "parseOrExit"]) {
      it(`goes on after a warning that nobody reads, with ${WITH}`, () => {
        expect(shell(`${CLOSED} tool --old 2>&3`, { WITH })).to.deep.equal(printed("false low\n"));
        expect(shell("tool --old 2>/dev/full", { WITH })).to.deep.equal(printed("false low\n"));
      });
      it(`gets a whole warning through a slow pipe, with ${WITH}`, () => {
        const { stdout } = shell("tool --old 2>&1 >/dev/null | (read -rn1; sleep 0.2; cat)", { WITH });
        expect(stdout.includes(`${"x".repeat(100_000)} end\n`)).to.equal(true);
      });
    }
  });

  describe("in a deleted working directory", () => {
    const inDeleted = (line) => shell(`mkdir gone; cd gone; rmdir ../gone; ${line}`);

    it("starts", () =>
      expect(inDeleted("APP_LEVEL=high tool --task describe")).to.deep.equal(printed("false high\n")));
    it("takes an absolute path", () => expect(inDeleted('tool --file "$TOOL"').status).to.equal(0));
    it("finds no relative one", () => {
      const { status, stderr } = inDeleted("tool --file etc");
      expect(status).to.equal(2);
      expect(stderr).to.contain("'etc' does not exist");
    });
  });

  it("starts for a user with no HOME and no passwd entry", function () {
    if (process.getuid?.() !== 0) this.skip();
    requireTools(this, "setpriv");
    // The checkout may be closed to other users.
    const folder = folderWith({ "index.js": readFileSync(program) });
    for (const path of ["package.json", "dist"])
      cpSync(join(ROOT, path), join(folder, "node_modules/argclass", path), { recursive: true });
    chmodSync(folder, 0o755);
    const line = `cd ${folder}; setpriv --reuid 54321 --regid 54321 --clear-groups "$NODE" index.js --task describe`;
    expect(shell(line)).to.deep.equal(printed("false low\n"));
  });

  describe("with no script in argv", () => {
    for (const option of ["-e", "--eval", "--no-warnings -e"])
      it(`reads every word under node ${option}`, () =>
        expect(shell(`"$NODE" ${option} 'require(process.env.TOOL)' -- --dry-run`)).to.deep.equal(
          printed("true low\n"),
        ));

    const electron = (setup, ...argv) => {
      const start = `process.versions.electron = "30.0.0"; ${setup}; process.argv = ${JSON.stringify(argv)};`;
      const folder = folderWith({ "start.js": `${start} require(process.env.TOOL);` });
      return shell(`"$NODE" ${folder}/start.js`).stdout;
    };
    it("reads every word in a packaged Electron app, and takes its name", () => {
      expect(electron("", "/opt/notes", "--dry-run")).to.equal("true low\n");
      expect(electron("", "C:\\Apps\\notes.exe", "--version")).to.equal("notes 1.2.3\n");
    });
    it("skips the app's path in `electron .`", () =>
      expect(electron("process.defaultApp = true", "electron", ".", "--dry-run")).to.equal("true low\n"));
  });

  describe("started by a shim", () => {
    let count = 0;
    function installed(manifest) {
      const folder = join(project, "node_modules", `package-${count++}`);
      cpSync(folderWith({ "package.json": manifest, "dist/package.json": "{}" }), folder, {
        recursive: true,
      });
      cpSync(program, join(folder, "dist/index.js"));
      return join(folder, "dist/index.js");
    }
    const nameUnder = (manifest) =>
      shell("tool --version", { TOOL: installed(manifest) }).stdout.split(" ")[0];

    for (const [what, manifest, name] of [
      ["its key in bin", { name: "a", bin: { other: "dist/other.js", ship: "./dist/index.js" } }, "ship"],
      ["the package's name if bin is a path", { name: "@acme/ship", bin: "dist/index.js" }, "ship"],
      [
        "the package's name among aliases",
        { name: "ship", bin: { s: "dist/index.js", ship: "dist/index.js" } },
        "ship",
      ],
      ["the file's name if bin lacks it", { name: "a", bin: "dist/other.js" }, "index"],
      ["the file's name if package.json is null", null, "index"],
    ])
      it(`goes by ${what}`, () => expect(nameUnder(JSON.stringify(manifest))).to.equal(name));

    const manifest = JSON.stringify({ name: "ship", bin: { ship: "dist/index.js", s: "dist/index.js" } });

    it("has that name in usage and completion", () => {
      const TOOL = installed(manifest);
      expect(shell("tool --nope", { TOOL }).stderr).to.contain("Usage: ship ");
      expect(shell("tool completion bash", { TOOL }).stdout).to.match(/^complete .* '?ship'?$/m);
    });

    it("keeps the name of a link", () => {
      const TOOL = join(project, "node_modules/.bin/s");
      mkdirSync(dirname(TOOL));
      symlinkSync(installed(manifest), TOOL);
      expect(shell("tool --version", { TOOL }).stdout).to.equal("s 1.2.3\n");
    });

    it("reads no package.json for a good line", () => {
      const spy = `const fs = require("fs"), { readFileSync } = fs;
        fs.readFileSync = (path, ...rest) => (/package.json$/.test(path) && console.error(path), readFileSync(path, ...rest));`;
      const env = { TOOL: installed(manifest), NODE_OPTIONS: `-r ${folderWith({ "spy.js": spy })}/spy.js` };
      expect(shell("tool --dry-run", env)).to.deep.equal(printed("true low\n"));
      expect(shell("tool --version", env).stderr).to.contain("package.json");
    });
  });

  describe("colour", () => {
    const hasColor = (env) => shell("tool --help", env).stdout.includes("\x1b[");

    for (const FORCE_COLOR of ["", "0", "3", "false", "yes"])
      it(`follows Node for FORCE_COLOR='${FORCE_COLOR}' with NO_COLOR`, () => {
        const env = { FORCE_COLOR, NO_COLOR: "1" };
        expect(hasColor(env)).to.equal(shell(`"$NODE" -p 1`, env).stdout.includes("\x1b["));
      });
    it("is forced by CLICOLOR_FORCE, unless that is 0", () =>
      expect([hasColor({ CLICOLOR_FORCE: "1" }), hasColor({ CLICOLOR_FORCE: "0" })]).to.deep.equal([
        true,
        false,
      ]));
    for (const name of ["NO_COLOR", "NODE_DISABLE_COLORS"])
      it(`is off under ${name}`, () =>
        expect(hasColor({ CLICOLOR_FORCE: "1", [name]: "1" })).to.equal(false));
  });
});
