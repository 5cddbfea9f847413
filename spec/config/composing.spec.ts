import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import fc from "fast-check";
import { Command, DefinitionError, Option, sourceOf, SubCommand, t } from "argclass";
import { configFile, saveConfig, type ConfigFileSettings } from "argclass/config";
import { seeded } from "../support/arbitraries";
import { folderWith } from "../support/files";
import { EXTENSIONS, FORMATS, inFolder, withFile } from "./support";

@Command({ name: "push" })
class Push {
  @Option({ type: t.string() }) remote?: string;
}
function appWith(settings: ConfigFileSettings) {
  @Command({ name: "app", use: [configFile({ formats: FORMATS, ...settings })] })
  class App {
    @Option({ type: t.int(), persist: true }) port = 80;
    @Option({ type: t.string(), persist: true }) url?: string;
    @Option({ type: t.path(), persist: true }) out?: string;
    @Option({ type: t.list(t.string()), persist: true }) tags: string[] = [];
    @SubCommand([Push], { optional: true }) command?: Push;
  }
  return App;
}
const textOf = (cwd, file) => readFileSync(join(cwd, file), "utf8");

describe("configFile's unknownKeys", () => {
  const read = (unknownKeys) => withFile(appWith({ unknownKeys }), "ini", "prot = 1\n[push]\nx = 1\n");

  it("warns, refuses or ignores", () => {
    expect(read("warn").warnings.match(/unknown key/g)).to.have.length(2);
    expect(read("error").summary).to.eql([
      "1 unknown-option: unknown key 'prot'; did you mean 'port'?",
      "3 unknown-option: unknown key 'push.x'",
    ]);
    expect(read("ignore")).to.include({ kind: "ok", warnings: "" });
  });

  it("must be one of those", () => {
    expect(() => read("strict")).to.throw(DefinitionError, "'unknownKeys' must be");
  });
});

describe("configFile's interpolate", () => {
  const App = appWith({ interpolate: true });
  const env = { A: "a", EMPTY: "", PORT: "81", AGAIN: "${A}", ODD: '", "port": 1\n' };
  const read = (extension, text, line = "") => withFile(App, extension, text, line, { env });

  it("is off by default", () => {
    expect(withFile(appWith({}), "ini", "url = ${A}", "", { env }).value.url).to.equal("${A}");
  });

  for (const [text, url] of [
    ["<${A}${A}>", "<aa>"],
    ["<${EMPTY}>", "<>"],
    ["${EMPTY:-x}${NO:-y}${A:-z}${NO:-}", "xya"],
    ["${NO:-${NOR:-${A}}/b}", "a/b"],
    ["${A:-${NO}}", "a"],
    ['${NO:-{"a":{}}} ${A:-{}}', '{"a":{}} a'],
    ["${AGAIN}", "${A}"],
    ["${ODD}", env.ODD],
    ["$${A} $A $$ $(id) {} } C:\\${A}", "${A} $A $$ $(id) {} } C:\\a"],
    ["${toString:-x}", "x"],
  ]) {
    it(`reads ${text}`, () =>
      expect(read("json", JSON.stringify({ url: text })).value).to.include({ url, port: 80 }));
  }

  it("names an unset variable, and the line of its item", () => {
    expect(read("yaml", "tags:\n  - ${A}\n  - ${NO}\n").summary).to.eql([
      "3 invalid-value: invalid value for 'tags': the variable 'NO' is not set",
    ]);
  });

  for (const text of ["${", "${}", "${A", "${A:-x", "${A-x}", "${A:?x}", "${a.b}", "${A:-${}}"])
    it(`refuses ${text}`, () =>
      expect(read("ini", `url = ${text}`).summary.join()).to.contain("expected ${NAME} or"));

  it("is bounded", () => {
    expect(read("ini", `url = ${"${NO:-".repeat(50_000)}`).summary.join()).to.contain("limit");
    const { summary } = withFile(App, "ini", `url = ${"${A}".repeat(5000)}`, "", {
      env: { A: "x".repeat(5000) },
    });
    expect(summary.join()).to.match(/limit: .* past 16 MiB/);
  });

  it("needs no variable for an unknown key or a command that was not chosen", () => {
    const text = "other = ${NO}\n[push]\nremote = ${NO}\n";
    expect([read("ini", text).kind, read("ini", text, "push").kind]).to.eql(["ok", "error"]);
  });

  it("expands what a YAML alias repeats only once", () => {
    expect(read("yaml", "x: &x ['${AGAIN}']\ntags: *x\n").value.tags).to.eql(["${A}"]);
  });

  for (const [extension, text] of [
    ["ini", "port = ${PORT}\nurl = ${A}/x\ntags = ${A}\ntags = b\n"],
    ["json", '{ "port": "${PORT}", "url": "${A}/x", "tags": ["${A}", "b"] }'],
    ["yaml", "port: ${PORT}\nurl: ${A}/x\ntags:\n  - ${A}\n  - b\n"],
    ["toml", 'port = "${PORT}"\nurl = "${A}/x"\ntags = ["${A}", "b"]\n'],
  ]) {
    it(`leaves references as written when ${extension} is saved`, () => {
      const { value, cwd } = read(extension, text, "--port 81");
      expect([value.url, value.tags]).to.eql(["a/x", ["a", "b"]]);
      saveConfig(Object.assign(value, { tags: ["a", "c"] }));
      expect(textOf(cwd, `app.${extension}`)).to.equal(text.replace(/\bb\b/, "c"));
    });
  }

  it("saves any text so that it reads back", () => {
    const text = fc
      .array(fc.constantFrom("$", "{", "}", "${", "A", ":-", "\\"), { minLength: 1 })
      .map((all) => all.join(""));
    fc.assert(
      fc.property(fc.constantFrom(...EXTENSIONS), text, fc.array(text), (extension, url, tags) => {
        const { value, cwd } = read(extension, "");
        saveConfig(Object.assign(value, { url, tags }));
        expect(read(extension, textOf(cwd, `app.${extension}`)).value).to.deep.include({ url, tags });
      }),
      seeded(30),
    );
  });
});

describe("configFile's extends", () => {
  const App = appWith({ name: "app", extends: true, interpolate: true, shared: { "package.json": "app" } });

  it("is off by default", () => {
    expect(withFile(appWith({}), "ini", "extends = a.ini").warnings).to.contain("unknown key 'extends'");
  });

  it("reads weaker files of any format, each from its own folder", () => {
    const { value, cwd, warnings } = inFolder(App, {
      "package.json": '{ "app": { "extends": "etc/${STAGE:-dev}.yaml", "port": 1 } }',
      "etc/dev.yaml": "extends: [a.ini, b.toml]\nport: 2\n",
      "etc/a.ini": "url = a\nout = logs\n",
      "etc/b.toml": '\nurl = "b"\n',
    });
    expect([value.port, value.url, value.out, warnings]).to.eql([1, "b", join(cwd, "etc/logs"), ""]);
    expect(sourceOf(value, "url")).to.eql({ kind: "file", path: join(cwd, "etc/b.toml"), line: 2 });
  });

  for (const list of ["a, b", "a\nextends = b", "\n  a\n  b"]) {
    it(`reads once, and ranks lowest, a file that two extend: ${JSON.stringify(list)}`, () => {
      const files = { a: "extends = c\nport = 1", b: "extends = c\nurl = b", c: "port = 2\nurl = c\nx = 1" };
      const { value, warnings } = inFolder(App, { ".apprc": `extends = ${list}`, ...files });
      expect([value.port, value.url, warnings.match(/unknown key/g).length]).to.eql([1, "b", 1]);
    });
  }

  it("refuses a cycle, even through a link", () => {
    const cwd = folderWith({ ".apprc": "extends = a", a: "\nextends = link" });
    symlinkSync(".apprc", join(cwd, "link"));
    const { issues } = inFolder(App, {}, "", { cwd });
    expect(issues.map(({ message, origin }) => [message.replaceAll(`${cwd}/`, ""), origin])).to.eql([
      [
        "the files extend each other: '.apprc' -> 'a' -> '.apprc'",
        { kind: "file", path: join(cwd, "a"), line: 2 },
      ],
    ]);
  });

  for (const [text, issue] of [
    ["\nextends = none", "2 file: 'none' does not exist"],
    ["extends = ${NO}", "1 file: invalid value for 'extends': the variable 'NO' is not set"],
    ['{ "extends": { "a": 1 } }', "1 file: invalid value for 'extends': expected a path, or a list of paths"],
    ["extends", "1 file: invalid value for 'extends': expected a path, or a list of paths"],
  ])
    it(`refuses ${JSON.stringify(text)}`, () =>
      expect(inFolder(App, { ".apprc": text }).summary).to.eql([issue]));

  it("follows a chain only so far, and does not multiply shared files", () => {
    const chain = (length) =>
      Object.fromEntries(Array.from({ length }, (_, n) => [`f${n}`, `extends = f${n + 1}, f${n + 1}`]));
    expect(inFolder(App, { ...chain(60), f60: "port = 1" }, "--config f0").value.port).to.equal(1);
    expect(inFolder(App, chain(70), "--config f0").summary[0]).to.equal("1 limit: nested more than 64 deep");
  });

  it("saves a default that overrides an extended file, and copies nothing from it", () => {
    const { value, cwd } = inFolder(
      App,
      { a: "extends = b\n", b: "port = 1\nurl = b\n" },
      "--config a --port 80",
    );
    saveConfig(value);
    expect(textOf(cwd, "a")).to.equal("extends = b\nport = 80\n");
  });

  it("cannot share its key with a field", () => {
    @Command({ use: [configFile({ extends: true })] })
    class Clash {
      @Option() extends = "";
    }
    expect(() => inFolder(Clash, {})).to.throw(DefinitionError, "'extends' is also the key");
  });
});
