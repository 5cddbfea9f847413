// What a start loads decides how long it takes. bench/ measures the time; this holds the cause.
import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { join, parse } from "node:path";
import { expect } from "chai";
import { ROOT } from "../support/files";
import { started } from "../support/starts";

const program = (use) => `
  const { Argument, Command, decorate, Option, parseInto, SubCommand, t } = require("argclass");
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
  const { paths, ...result } = started(program(use), line, { ".siterc.json": '{ "serve": { "port": 81 } }' });
  return { ...result, loaded: paths.map((path) => parse(path).name) };
}

describe("a start", () => {
  it("loads only the core for a plain program and a good line", () => {
    const { stdout, loaded } = run("", "serve -v --port=82 --tag a --log debug public");
    expect([stdout, loaded]).to.deep.equal(["82\n", ["index", "core"]]);
  });

  it("has a core below 128 KB, past which V8 takes much longer over a file", () => {
    expect(statSync(join(ROOT, "dist", "chunks", "core.cjs")).size).to.be.below(128 * 1024);
  });

  const ENTRIES = ["index", "core", "config", "config-plugins"];
  const CONFIGURED =
    'require("argclass/config").configFile({ name: "site" }), require("argclass/completion").completion()';
  for (const [line, prints, files] of [
    ["serve", "81\n", ["reading", "layers"]],
    ["serve --help", "Usage: site serve", ["usage", "wording", "help"]],
    ["--argclass-complete=1 --help fish se", "serve", ["tab", "wording", "diagnostics"]],
  ] as const) {
    it(`loads only ${files.join(", ")} beside the plugins for '${line}'`, () => {
      const { stdout, stderr, loaded } = run(CONFIGURED, line);
      expect(stdout + stderr).to.include(prints);
      expect(loaded).to.have.members([...ENTRIES, "completion", ...files]);
    });
  }

  it("loads no reader for a format that is listed and has no file", () => {
    const formats =
      '[require("argclass/config").json, require("argclass/yaml").yaml, require("argclass/toml").toml]';
    const use = `require("argclass/config").configFile({ name: "site", formats: ${formats} })`;
    const { stdout, loaded } = run(use, "serve");
    expect(stdout).to.equal("81\n");
    expect(loaded).to.have.members([...ENTRIES, "yaml", "toml", "reading", "layers"]);
  });

  it("leaves a stack trace that names its functions", () => {
    const { stderr, loaded } = run("", "serve --prot");
    expect(loaded).to.include.members(["diagnostics", "usage"]);
    expect(stderr).to.match(/at .*explainStop.*\n +at stopOf .*\n +at instanceOrThrow /);
  });
});

describe("the CommonJS files", () => {
  const DIST = join(ROOT, "dist");
  const inNode = (program, ...words) => {
    const { stdout, stderr } = spawnSync(process.execPath, ["-e", program, ...words], { encoding: "utf8" });
    expect(stderr).to.equal("");
    return JSON.parse(stdout);
  };

  // A file that is required while it is still loading has no names yet, and the other would keep that empty object.
  it("never need each other while they load, whichever comes first", () => {
    const files = readdirSync(DIST, { recursive: true }).filter(
      (file) => /\.c?js$/.test(file) && file !== "register.js",
    );
    const program = `
      const Module = require("node:module");
      const load = Module._load;
      const circles = [];
      Module._load = (name, parent, ...rest) => {
        if (name.startsWith(".") && parent.filename?.startsWith(${JSON.stringify(DIST)})) {
          const path = Module._resolveFilename(name, parent);
          if (require.cache[path]?.loaded === false) circles.push(parent.filename + " -> " + path);
        }
        return load(name, parent, ...rest);
      };
      const files = process.argv.slice(1);
      for (const file of files) {
        for (const other of files) delete require.cache[other];
        require(file);
      }
      console.log(JSON.stringify(circles));`;
    expect(files).to.include("index.js");
    expect(inNode(program, ...files.map((file) => join(DIST, file)))).to.deep.equal([]);
  });

  for (const entry of ["index", "config"]) {
    it(`show of ${entry} only what its ES module exports`, () => {
      const program = `import(require("node:url").pathToFileURL(process.argv[1] + ".mjs")).then((names) =>
        console.log(JSON.stringify([Object.getOwnPropertyNames(require(process.argv[1] + ".js")), Object.keys(names)])))`;
      const [required, imported] = inNode(program, join(DIST, entry));
      expect(required).to.have.members(["__esModule", ...imported]);
    });
  }
});
