// What a start loads decides how long it takes. bench/ measures the time; this holds the cause.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { basename, join } from "node:path";
import { expect } from "chai";
import { ROOT } from "../support/files";
import { projectWith } from "../support/programs";

const program = (use) => `
  const { Argument, Command, decorate, Option, parseInto, SubCommand, t } = require("argclass");
  process.on("exit", () => require("fs").writeSync(3, JSON.stringify(Object.keys(require.cache))));
  class Serve { verbose = false; port = 80; tags = []; log = "info"; root = "."; }
  decorate(Serve, {
    verbose: Option("-v"),
    port: Option({ type: t.int({ min: 1 }), env: "PORT" }),
    tags: Option("--tag"),
    log: Option({ type: t.choice(["debug", "info"]) }),
    root: Argument(),
  });
  class Site {}
  decorate(Site, { command: SubCommand([Serve]) }, Command({ name: "site", use: [${use}] }));
  console.log(parseInto(Site).command.port);`;

function run(use, line) {
  const cwd = projectWith({ "app.cjs": program(use), ".siterc.json": '{ "serve": { "port": 81 } }' });
  const { output } = spawnSync(process.execPath, ["app.cjs", ...line.split(" ")], {
    cwd,
    env: { HOME: join(cwd, "home") },
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    encoding: "utf8",
  });
  const files = JSON.parse(output[3]).filter((path) => basename(path) !== "app.cjs");
  return { stdout: output[1], stderr: output[2], loaded: files.map((path) => basename(path, ".js")) };
}

describe("a start", () => {
  it("loads only the core for a plain program and a good line", () => {
    const { stdout, loaded } = run("", "serve -v --port=82 --tag a --log debug public");
    expect([stdout, loaded]).to.deep.equal(["82\n", ["index", "core"]]);
  });

  it("has a core below 128 KB, past which V8 takes much longer over a file", () => {
    expect(statSync(join(ROOT, "dist", "chunks", "core.js")).size).to.be.below(128 * 1024);
  });

  it("loads no saving, help, diagnostics or library to read a JSON file", () => {
    const use =
      'require("argclass/config").configFile({ name: "site" }), require("argclass/completion").completion()';
    const { stdout, loaded } = run(use, "serve");
    expect(stdout).to.equal("81\n");
    expect(
      loaded.filter((name) => /save|edit|help|diagnostics|rules|ini|dotenv|scripts/.test(name)),
    ).to.deep.equal([]);
    expect(loaded).to.have.length.below(12);
  });

  it("leaves a stack trace that names its functions", () => {
    const { stderr, loaded } = run("", "serve --prot");
    expect(loaded).to.include.members(["diagnostics", "help"]);
    expect(stderr).to.match(/at .*explainStop.*\n +at stopOf .*\n +at instanceOrThrow /);
  });
});
