// The built executable, on modules that hold a copy of the library of their own.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { buildSync } from "esbuild";
import { verify } from "argclass/testing";
import { Argclass } from "../../lib/cli/commands";
import { ROOT } from "../support/files";
import { projectWith } from "../support/programs";

const site = (port, more = "") => `
  import { Command, lazy, Option, SubCommand, t } from "argclass";
  export class Serve { @Option(${port}, { type: t.int() }) port = 80; ${more} }
  export class Site {
    @SubCommand([Serve, lazy({ name: "late" }, async () => { console.log("noise"); return class {}; })]) command!: object;
  }
  export const helper = () => 1;`;

const SOURCES = {
  site: site('"-p", "--port"'),
  grown: site('"-p", "--port"', "@Option() open = false;"),
  shrunk: site('"--port"'),
  two: `${site('"-p"')} export class Other { @Option() x = 1; }`,
  main: `${site('"-p"')} export default Serve;`,
  running: `${site('"-p"')}
    import { Argument, run } from "argclass";
    @Command({ name: "eager" })
    export class Eager { @Argument() words: string[] = []; run() { console.error("it ran"); } }
    setInterval(() => {}, 1000);
    void run(Eager);`,
  exiting: `${site('"-p"')} import { parseOrExit } from "argclass"; parseOrExit(Serve);`,
  faulty: site('"-p"', '@Option("-p") pid = 0;'),
};

describe("the argclass executable", () => {
  let project;
  const argclass = (line, env = {}) => {
    const words = [join(ROOT, "dist", "cli.mjs"), ...line.split(" ")];
    const { status, stdout, stderr } = spawnSync(process.execPath, words, {
      cwd: project,
      env,
      encoding: "utf8",
    });
    return { status, stdout, stderr };
  };
  const compile = (name, outfile, settings = {}) =>
    buildSync({
      stdin: { contents: SOURCES[name], loader: "ts", resolveDir: project },
      outfile: join(project, outfile),
      format: "cjs",
      target: "es2022",
      tsconfigRaw: {},
      ...settings,
    });

  before(() => {
    project = projectWith({
      "throws.js": "throw new Error('no database')",
      "needs.js": "require('./absent')",
      "empty.js": "",
      "rejects.js": "module.exports = require('./site.js'); Promise.reject(new Error('no network'))",
      "quits.js": "module.exports = require('./site.js'); Promise.resolve().then(() => process.exit(0))",
      "source.ts": "export class Site { @Option() port: number = 1 }",
      "future.json": '{ "formatVersion": 2 }',
      "damaged.json": '{ "formatVersion": 1, "command": { "name": 7 } }',
      "cut.json": '{ "formatVersion": 1,',
    });
    for (const name of Object.keys(SOURCES)) compile(name, `${name}.js`);
    compile("site", "site.mjs", { format: "esm" });
    compile("main", "main.mjs", { format: "esm" });
    compile("site", "legacy.js", { tsconfigRaw: { compilerOptions: { experimentalDecorators: true } } });
    compile("site", "bundled.js", { bundle: true, platform: "node" });
    expect(argclass("describe site.js Site -o saved/site.json")).to.deep.equal({
      status: 0,
      stdout: "",
      stderr: "",
    });
  });

  it("has examples that parse", () => verify(Argclass));

  it("has the package's version", () => {
    const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
    expect(argclass("--version").stdout).to.equal(`argclass ${version}\n`);
  });

  for (const module of [
    "site.js Site",
    "site.mjs Site",
    "legacy.js Site",
    "bundled.js Site",
    "site",
    "site.mjs",
  ]) {
    it(`describes '${module}', without what it prints`, () => {
      const stdout = readFileSync(join(project, "saved", "site.json"), "utf8");
      expect(JSON.parse(stdout).command.commands.map(({ name }) => name)).to.deep.equal(["serve", "late"]);
      expect(argclass(`describe ${module}`)).to.deep.equal({ status: 0, stdout, stderr: "" });
    });
  }

  it("prefers the default export", () => {
    for (const module of ["main.js", "main.mjs"])
      expect(argclass(`markdown ${module}`).stdout).to.match(/^# serve\n/);
  });

  it("writes a man page and a schema", () => {
    expect(argclass("man site.js --name web --section 8", { SOURCE_DATE_EPOCH: "86400" }).stdout).to.match(
      /^\.TH "WEB" "8" "1970-01-02"/,
    );
    expect(argclass("man site.js --date 2024-02-29").stdout).to.contain('"2024-02-29"');
    expect(JSON.parse(argclass("schema site.js").stdout)).to.have.nested.property(
      "properties.serve.properties.port.default",
      80,
    );
  });

  it("neither runs a module that runs itself, nor waits for it", () => {
    const { status, stdout, stderr } = argclass("describe running.js Eager");
    expect({ status, stderr, name: JSON.parse(stdout).command.name }).to.deep.equal({
      status: 0,
      stderr: "",
      name: "eager",
    });
  });

  it("checks, and exits with 1 only for a breaking change", () => {
    const check = (module) => argclass(`check ${module} Site --against saved/site.json`);
    expect(check("site.mjs")).to.deep.equal({ status: 0, stdout: "No breaking changes.\n", stderr: "" });
    expect(check("grown.js")).to.include({
      status: 0,
      stdout: "Compatible changes:\n  site serve: the option '--open' was added\nNo breaking changes.\n",
    });
    expect(check("shrunk.js")).to.include({
      status: 1,
      stdout: "Breaking changes:\n  site serve: '-p' was the option '--port', and is no longer accepted\n",
    });
  });

  for (const [line, message] of [
    ["man absent.js", "cannot find the module 'absent.js'"],
    ["man throws.js", "cannot load 'throws.js': no database"],
    ["check rejects.js -a saved/site.json", "no network"],
    [
      "check quits.js -a saved/site.json",
      "'quits.js' ended the process as it loaded; export the class from a module that does not parse",
    ],
    ["man needs.js", "cannot load 'needs.js': Cannot find module './absent'"],
    ["man empty.js", "cannot use 'empty.js': it exports no class with argclass decorators"],
    ["man site.js Sight", "'site.js' has no export 'Sight'; expected 'Serve' or 'Site'"],
    ["man site.js site", "'site.js' has no export 'site'; did you mean 'Site'?"],
    ["man site.js helper", "the export 'helper' of 'site.js' is not a class with argclass decorators"],
    ["man two.js", "name the export to use from 'two.js': expected 'Other', 'Serve' or 'Site'"],
    [
      "man exiting.js",
      "'exiting.js' ended the process as it loaded; export the class from a module that does not parse",
    ],
    ["man faulty.js", "Serve.pid: '-p' is already a name of Serve.port; rename one."],
    ["man site.js -o saved", "cannot write 'saved' (EISDIR)"],
    ["check site.js -a absent.json", "'absent.json' does not exist"],
    [
      "check site.js -a future.json",
      "'future.json' has format version 2, and this release reads only version 1; upgrade argclass",
    ],
    ["check site.js -a damaged.json", "'damaged.json' is damaged: 'command.name' must be text"],
  ]) {
    it(`exits with 2 for '${line}'`, () =>
      expect(argclass(line)).to.include({ status: 2, stderr: `error: ${message}\n` }));
  }

  it("says that a file is no JSON, or needs compiling", () => {
    expect(argclass("check site.js -a cut.json").stderr).to.match(/^error: 'cut.json' is not JSON: .+\n$/);
    expect(argclass("man source.ts").stderr).to.contain("it is TypeScript; compile it");
  });

  it("writes no file when it fails", () => {
    expect(argclass("man faulty.js -o site.1").status).to.equal(2);
    expect(existsSync(join(project, "site.1"))).to.equal(false);
  });
});
