import { execFileSync, spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { folderWith, ROOT } from "../support/files";

const programWith = (use, words) => `
  const { Command, decorate, run } = require("./dist/index.js");
  const App = decorate(class { run() {} }, {}, Command({ name: "app", effect: "read", use: [${use}] }));
  const running = run(App, ${JSON.stringify(words)}, { stdout: { write() {} } });`;
const BOTH = `require("./dist/json.js").jsonOutput(), require("./dist/mcp.js").mcp()`;

/** The files and Node's own modules that a run has loaded. */
function loadedBy(use, words) {
  const report = `running.then(() => console.log(JSON.stringify([...Object.keys(require.cache), ...process.moduleLoadList])));`;
  return JSON.parse(
    execFileSync(process.execPath, ["-e", programWith(use, words) + report], { cwd: ROOT, encoding: "utf8" }),
  );
}

describe("a program that lists jsonOutput() and mcp()", () => {
  it("loads only their two small files, beyond what any plugin with an option needs, until it is asked", () => {
    const other = `{ name: "other", around: (next) => next(), options: [decorate(class { a = false }, { a: require("./dist/index.js").Option({ cliOnly: true, negatable: false }) })] }`;
    const usual = new Set(loadedBy(other, []));
    expect(loadedBy(BOTH, []).filter((name) => !usual.has(name))).to.deep.equal(
      ["json.js", "mcp.js"].map((name) => join(ROOT, "dist", name)),
    );
  });

  it("loads nothing of the protocol's library for --json or help", () => {
    for (const word of ["--json", "--help"])
      expect(loadedBy(BOTH, [word]).join()).not.to.include("modelcontextprotocol");
  });

  it("says what to install if the library is missing", () => {
    const cwd = folderWith();
    cpSync(join(ROOT, "dist"), join(cwd, "dist"), { recursive: true });
    const result = spawnSync(process.execPath, ["-e", programWith(BOTH, ["mcp"])], { cwd, encoding: "utf8" });
    expect(result.status).to.equal(1);
    expect(result.stderr).to.match(/^error: .*npm install @modelcontextprotocol\/server\n$/);
  });
});
