import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { Command, DefinitionError, Group, Option, sourceOf, t } from "argclass";
import { configFile, saveConfig } from "argclass/config";
import { toml } from "argclass/toml";
import { folderWith } from "../support/files";
import { FORMATS, inFolder } from "./support";

const SHARED = {
  "package.json": "app",
  "pyproject.toml": "tool.app",
  "setup.cfg": "tool:app",
  "ci.yaml": "x.app",
};

function appWith(settings = {}) {
  class Tls {
    @Option({ type: t.path(), persist: true }) cert?: string;
  }
  @Command({ name: "app", use: [configFile({ name: "app", formats: FORMATS, shared: SHARED, ...settings })] })
  class App {
    @Option({ type: t.int(), persist: true }) port = 80;
    @Option({ type: t.list(t.string()), persist: true }) tags: string[] = [];
    @Option({ type: t.string(), persist: true }) name?: string;
    @Group(Tls, { prefix: "tls-" }) tls = new Tls();
  }
  return App;
}

const PACKAGE = `{
  "name": "site",
  "port": 1,
  "app": {
    "port": 9000,
    "tls": { "cert": "a.pem" }
  },
  "private": true
}
`;

const PYPROJECT = `[project]
name = "site"  # on PyPI

# Ours
[tool.app]
port = 9000  # behind the proxy

[tool.ruff]
line-length = 100
`;

function save(file, text, change, settings?) {
  const { value, cwd } = inFolder(appWith(), { [file]: text });
  saveConfig(Object.assign(value, change), file, settings);
  return readFileSync(join(cwd, file), "utf8");
}

describe("a file shared with other tools", () => {
  for (const [file, text, line] of [
    ["package.json", PACKAGE, 5],
    ["pyproject.toml", PYPROJECT, 6],
    ["pyproject.toml", "[tool]\napp.port = 9000\nother = 1\n", 2],
    ["pyproject.toml", "tool = { app = { port = 9000 } }\n", 1],
    ["setup.cfg", '[metadata]\nname = "site\nnot a line\n[tool:app]\nport = 9000\n', 5],
    ["ci.yaml", "name: site\nbase: &base\n  port: 9000\nx:\n  app:\n    <<: *base\n", 3],
    ["package.json", '{ "\\u0061pp": { "port": 9000 } }', 1],
  ] as const) {
    it(`gives its section alone, with lines: ${JSON.stringify(text.slice(0, 30))}`, () => {
      const { value, warnings, cwd } = inFolder(appWith(), { [file]: text });
      expect([value.port, value.name, warnings]).to.eql([9000, undefined, ""]);
      expect(sourceOf(value, "port")).to.eql({ kind: "file", path: join(cwd, file), line });
    });
  }

  it("reads INI lists by their field, and warns of unknown keys in the section", () => {
    const text = "[tool:app]\ntags =\n  a\n  b = c\nprot = 1\n";
    const { value, warnings } = inFolder(appWith(), { "setup.cfg": text });
    expect(value.tags).to.eql(["a", "b = c"]);
    expect(warnings).to.contain("unknown key 'prot'; did you mean 'port'?\n  in setup.cfg:5");
  });

  it("ranks above the user's files, and below the project's own", () => {
    const env = { HOME: folderWith({ ".apprc": "port = 1\nname = mine\n" }) };
    expect(inFolder(appWith(), { "package.json": PACKAGE }, "", { env }).value).to.include({
      port: 9000,
      name: "mine",
    });
    const { value } = inFolder(appWith(), { "package.json": PACKAGE, ".apprc": "port = 2" }, "", { env });
    expect(value.port).to.equal(2);
    expect(value.tls.cert).to.match(/a\.pem$/);
  });

  it("hides the folders above it only if it has the section", () => {
    const root = folderWith({
      ".git/HEAD": "",
      ".apprc": "port = 2",
      "a/package.json": '{ "name": "app", "bin": { "app": "app.js" } }',
      "b/package.json": PACKAGE,
    });
    const portIn = (folder) => inFolder(appWith(), {}, "", { cwd: join(root, folder) }).value.port;
    expect([portIn("a"), portIn("b")]).to.eql([2, 9000]);
  });

  it("gives its section when --config names it, but not to a file whose name only ends alike", () => {
    const files = { "a/package.json": PACKAGE, "my-package.json": '{ "port": 3 }' };
    expect(inFolder(appWith(), files, "--config a/package.json").value.port).to.equal(9000);
    expect(inFolder(appWith(), files, "--config my-package.json").value.port).to.equal(3);
  });

  it("needs neither a name nor JSON among the formats, and takes a key with a dot", () => {
    const App = appWith({
      name: undefined,
      formats: [toml],
      shared: { ".vscode/settings.json": ["my.app"] },
    });
    const { value, cwd } = inFolder(App, { ".vscode/settings.json": '{ "my.app": { "port": 1 } }' });
    expect(value.port).to.equal(1);
    saveConfig(Object.assign(value, { port: 2 }));
    expect(readFileSync(join(cwd, ".vscode/settings.json"), "utf8")).to.equal('{ "my.app": { "port": 2 } }');
  });

  it("is refused if its section is no table, or if it names the section and does not parse", () => {
    expect(inFolder(appWith(), { "package.json": '{\n"app": "./app.json" }' }).summary).to.eql([
      "2 invalid-value: invalid value for 'app': expected keys with values",
    ]);
    expect(inFolder(appWith(), { "package.json": '{ "app": {},\n"a" }' }).summary).to.eql([
      "2 file: invalid JSON: expected ':'",
    ]);
    expect(inFolder(appWith(), { "package.json": '{ "name": "site", "a" }' }).kind).to.equal("ok");
  });

  it("must be declared with a section and a known format", () => {
    for (const [shared, message] of [
      [{ "pyproject.toml": "tool.app" }, "add its format to 'formats'"],
      [{ "package.json": "" }, "needs a section"],
      [{ "~/package.json": "app" }, "from the project's folder"],
    ] as const)
      expect(() => configFile({ shared })).to.throw(DefinitionError, message);
  });

  it("is listed in its place among the files", () => {
    expect(configFile({ name: "app", shared: { "package.json": "app" } }).files.paths.slice(2, 5)).to.eql([
      "$XDG_CONFIG_HOME/app/config.*",
      "./package.json (section app)",
      "./.apprc",
    ]);
  });

  describe("when saved", () => {
    it("changes one line", () => {
      expect(save("package.json", PACKAGE, { port: 1 })).to.equal(PACKAGE.replace("9000", "1"));
      expect(save("pyproject.toml", PYPROJECT, { port: 1 })).to.equal(PYPROJECT.replace("9000", "1"));
      expect(save("pyproject.toml", PYPROJECT, { port: 1 }, { formats: [toml] })).to.equal(
        PYPROJECT.replace("9000", "1"),
      );
    });

    it("keeps a new group inside the section", () => {
      expect(save("pyproject.toml", PYPROJECT, { tls: { cert: "/a.pem" } })).to.equal(
        PYPROJECT.replace("[tool.ruff]", '[tool.app.tls]\ncert = "/a.pem"\n\n[tool.ruff]'),
      );
    });

    for (const [file, before, after] of [
      ["package.json", '{\n  "name": "a"\n}\n', '{\n  "name": "a",\n  "app": {\n    "port": 1\n  }\n}\n'],
      ["package.json", '{\n  "app": null\n}', '{\n  "app": {\n    "port": 1\n  }\n}'],
      ["pyproject.toml", '[project]\nname = "a"\n', '[project]\nname = "a"\n\n[tool.app]\nport = 1\n'],
      ["pyproject.toml", "[tool.ruff]\nfix = true\n", "[tool.ruff]\nfix = true\n\n[tool.app]\nport = 1\n"],
      ["setup.cfg", "[metadata]\nname = a\n", "[metadata]\nname = a\n\n[tool:app]\nport = 1\n"],
      ["ci.yaml", "x:\n  other: 1\n", "x:\n  other: 1\n  app:\n    port: 1\n"],
      ["ci.yaml", "x:\n  app:\n", "x:\n  app:\n    port: 1\n"],
    ]) {
      it(`adds the section to ${JSON.stringify(before)}`, () => {
        expect(save(file, before, { port: 1 })).to.equal(after);
      });
    }

    it("edits a section that is written in two parts", () => {
      const text = "[tool:app]\nname = a\nport = 2\n\n[other]\nname = b\n\n[tool:app]\ntags = x\n";
      expect(save("setup.cfg", text, { name: undefined, port: 3 })).to.equal(
        text.replace("name = a\nport = 2", "port = 3"),
      );
    });

    it("leaves another tool's value where the section would go", () => {
      expect(() => save("pyproject.toml", 'tool = "x"\n', { port: 1 })).to.throw(
        "'tool' is written in a form",
      );
    });
  });
});
