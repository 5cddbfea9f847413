// Where settings come from on real machines: several files, variables, pipes, and other users' folders.
import { spawnSync } from "node:child_process";
import { chmodSync, chownSync, cpSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { Option, SubCommand } from "argclass";
import { configFile, saveConfig } from "argclass/config";
import { folderWith, ROOT } from "../support/files";
import { compileProgram } from "../support/programs";
import { requireTools } from "../support/tools";
import { App, inFolder } from "./support";

@App()
class Tool {
  @Option({ persist: true }) port = 80;
  @Option() name = "none";
}

const FILES = { "a.ini": "port = 1\nname = a\n", "b.json": '{"port": 2}' };

describe("--config given twice", () => {
  it("reads both files, the later winning, and saves to the last", () => {
    const { value, cwd } = inFolder(Tool, FILES, "--config a.ini --config b.json");
    expect(value).to.include({ port: 2, name: "a" });
    value.port = 3;
    saveConfig(value);
    const texts = Object.keys(FILES).map((name) => readFileSync(join(cwd, name), "utf8"));
    expect(texts).to.deep.equal([FILES["a.ini"], '{"port": 3}']);
  });

  it("blames the word of each file that is missing", () => {
    const { issues } = inFolder(Tool, FILES, "--config x.ini --config a.ini --config=y,z.ini");
    expect(issues.map(({ message, origin }) => [message, origin.index])).to.deep.equal([
      ["'x.ini' does not exist", 1],
      ["'y,z.ini' does not exist", 4],
    ]);
  });
});

describe("the variable of --config", () => {
  const env = { APP_CONFIG: "a.ini" };

  it("names a file, unless the option does", () => {
    expect(inFolder(Tool, FILES, "", { env }).value).to.include({ port: 1, name: "a" });
    expect(inFolder(Tool, FILES, "--config b.json", { env }).value).to.include({ port: 2, name: "none" });
    expect(inFolder(Tool, {}, "", { env }).summary).to.deep.equal(["env file: 'a.ini' does not exist"]);
  });

  it("stops nothing if it holds something other than a config file", () => {
    for (const APP_CONFIG of ["production", '{"a":1}', ".", "site.xml"]) {
      const { value, warnings } = inFolder(Tool, { "site.xml": "<a/>" }, "", { env: { APP_CONFIG } });
      expect(value).to.include({ port: 80 });
      expect(warnings).to.contain("a config file is ignored");
    }
  });

  it("follows the option's name and the command's prefix", () => {
    @App({ envPrefix: undefined, name: "sub", use: [configFile({ option: ["-s", "--settings"] })] })
    class Sub extends Tool {}
    @App({ use: [] })
    class Root {
      @SubCommand(Sub) sub;
    }
    expect(inFolder(Root, FILES, "sub", { env: { APP_SUB_SETTINGS: "a.ini" } }).value.sub.port).to.equal(1);
  });

  it("is left to a field that reads it", () => {
    class Own extends Tool {
      @Option({ env: "APP_CONFIG" }) preset = "";
    }
    expect(inFolder(Own, FILES, "", { env }).value).to.include({ port: 80, preset: "a.ini" });
  });
});

describe("a path through a symbolic link and ..", () => {
  it("names the file that the system would open", () => {
    const cwd = folderWith({
      "x.ini": "port=1",
      x: "--port 1",
      "a/x.ini": "port=2",
      "a/x": "--port 2",
      "a/b/c": "",
    });
    symlinkSync("a/b", join(cwd, "link"));
    for (const line of ["--config link/../x.ini", "@link/../x"])
      expect(inFolder(Tool, {}, line, { cwd }).value.port).to.equal(2);
  });
});

const SOURCE = `
  import { Command, Option, parseOrExit, t } from "argclass";
  import { configFile, ini, json, responseFiles } from "argclass/config";
  import { toml } from "argclass/toml";
  import { yaml } from "argclass/yaml";
  const formats = process.env.ONLY_INI ? [ini] : [ini, json, yaml, toml];
  @Command({ name: "app", use: [configFile({ name: "app", formats }), responseFiles()] })
  class App {
    @Option({ type: t.path() }) log;
    @Option({ type: t.list(t.string()) }) tags;
    @Option({ type: t.string() }) name;
  }
  // As many libraries do, which makes a pipe non-blocking.
  void process.stdin.isTTY;
  const { USER_ID } = process.env;
  if (USER_ID) {
    process.setgid(Number(USER_ID));
    process.setuid(Number(USER_ID));
  }
  console.log(JSON.stringify(parseOrExit(App)));`;

describe("a program", () => {
  let program;
  before(() => void (program = compileProgram("app.js", { source: SOURCE })));
  const outcomeOf = ({ status, stdout, stderr }) => ({
    status,
    stderr,
    settings: JSON.parse(stdout || "null"),
  });
  const start = (words, options, script = program) =>
    outcomeOf(spawnSync(process.execPath, [script, ...words], { encoding: "utf8", env: {}, ...options }));
  const gives = (settings, stderr = "") => ({ status: 0, stderr, settings });

  describe("that reads a stream", () => {
    before(function () {
      requireTools(this, "bash");
    });
    const inBash = (script, cwd) =>
      outcomeOf(
        spawnSync("bash", ["--norc", "-c", `app() { "$NODE" "$APP" "$@"; }; ${script}`], {
          cwd,
          encoding: "utf8",
          env: { PATH: process.env.PATH, NODE: process.execPath, APP: program },
        }),
      );

    for (const script of [
      "app --config <(echo log=out.log)",
      "(echo -n log=; sleep 0.2; echo out.log) | app --config -",
      "app --config /dev/stdin < sub/a.ini",
      "app @<(echo @sub/args)",
    ]) {
      it(`takes paths from the working directory: ${script}`, () => {
        const cwd = folderWith({
          "sub/a.ini": "log=out.log",
          "sub/args": "--config b.ini",
          "b.ini": "log=out.log",
        });
        expect(inBash(script, cwd)).to.deep.equal(gives({ log: join(cwd, "out.log") }));
      });
    }

    for (const [format, input] of Object.entries({
      INI: "tags = a, b\nname = x\\y",
      JSON: '{"tags": ["a", "b"], "name": "x\\\\y"}',
      YAML: '# note\ntags:\n  - a\n  - b\nname: "x\\\\y"',
      "flat YAML": "tags: [a, b]\nname: x\\y",
      TOML: 'tags = ["a", "b"]\nname = "x\\\\y"',
    })) {
      it(`recognises ${format} on stdin`, () =>
        expect(start(["--config", "-"], { input })).to.deep.equal(gives({ tags: ["a", "b"], name: "x\\y" })));
    }

    it("says so if the stream has a format that it does not read", () => {
      for (const [input, format] of [
        ["tags: [a]", "YAML"],
        ["name: |\n  x", "YAML"],
        ['name = """\nx"""', "TOML"],
      ])
        expect(start(["--config=-"], { input, env: { ONLY_INI: "1" } }).stderr).to.include(
          `looks like ${format}`,
        );
    });
  });

  describe("on a machine with another user", () => {
    const OTHER = 65534;
    before(function () {
      if (process.getuid?.() !== 0) this.skip();
    });
    const shared = (files) => {
      const folder = folderWith({ "work/.keep": "", ...files });
      chmodSync(folder, 0o1777);
      return folder;
    };
    function asOther(root, words = []) {
      // A copy, since the checkout may be out of their reach.
      for (const name of ["dist", "package.json"])
        cpSync(join(ROOT, name), join(root, "node_modules/argclass", name), { recursive: true });
      cpSync(program, join(root, "app.js"));
      const env = { HOME: join(root, "home"), USER_ID: OTHER };
      return start(words, { cwd: join(root, "work"), env }, join(root, "app.js"));
    }

    it("starts when HOME cannot be entered", () => {
      const root = shared({ "home/.apprc": "name=root" });
      chmodSync(join(root, "home"), 0o700);
      expect(asOther(root)).to.deep.equal(gives({}));
    });

    it("warns once of a file that it may not read, unless that was asked for", () => {
      const root = shared({ "home/.apprc": "name=root", "work/.apprc": "tags=a" });
      const path = join(root, "home/.apprc");
      chmodSync(path, 0o600);
      expect(asOther(root)).to.deep.equal(
        gives({ tags: ["a"] }, `warning: '${path}' is ignored: permission denied\n`),
      );
      expect(asOther(root, ["--config", path])).to.include({ status: 2 });
    });

    for (const owned of [[".git", ".apprc"], [".git"], [".apprc"], ["."]]) {
      it(`ignores a file above the working directory if they own ${owned.join(" and ")}`, () => {
        const root = shared({ ".git/HEAD": "", ".apprc": "name=theirs" });
        const cwd = join(root, "work");
        expect(start([], { cwd })).to.deep.equal(gives({ name: "theirs" }));
        for (const name of owned) chownSync(join(root, name), OTHER, OTHER);
        const { settings, stderr } = start([], { cwd });
        expect(settings).to.deep.equal({});
        expect(stderr).to.include("belongs to another user");
        expect(start([], { cwd, env: { SUDO_UID: OTHER } })).to.deep.equal(gives({ name: "theirs" }));
      });
    }
  });
});
