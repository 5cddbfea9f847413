import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { Command, Option, t, UsageError } from "argclass";
import { configCommands, configFile, dotenv, saveConfig, variables } from "argclass/config";
import { folderWith } from "../support/files";
import { FORMATS, inFolder } from "./support";

const shared = { "package.json": "app", "pyproject.toml": "tool.app" };

@Command({
  name: "app",
  envPrefix: "APP",
  use: [configFile({ name: "app", formats: FORMATS, interpolate: true, shared }), dotenv(), configCommands()],
})
class App {
  @Option({ type: t.string(), persist: true }) url?: string;
  @Option({ type: t.string(), persist: true }) other?: string;
  @Option({ type: t.url(), persist: true }) site?: URL;
  @Option({ type: t.list(t.string()), persist: true }) tags: string[] = [];
  @Option({ type: t.string(), secret: true, persist: true }) token?: string;
  @Option({ type: t.list(t.string()), secret: true, persist: true }) keys: string[] = [];
}

const ENV = { APP_TOKEN: "hunter2", HOST: "db", PORT: "80", PASS: "letmein" };

function opened(file, text, { line = "", env = ENV, files = {} } = {}) {
  const { value, cwd, text: output } = inFolder(App, { [file]: text, ...files }, line, { env });
  const path = join(cwd, file);
  const save = (changes, settings?, target = path) => {
    saveConfig(Object.assign(value, changes), target, settings);
    return readFileSync(path, "utf8");
  };
  return { value, path, output, save };
}

describe("saving a changed value that used variables", () => {
  for (const [extension, around] of [
    ["ini", "url = @\n"],
    ["json", '{ "url": "@" }'],
    ["yaml", 'url: "@"\n'],
    ["toml", 'url = "@"\n'],
  ])
    for (const [before, url, after] of [
      ["x://${APP_TOKEN}/${HOST}/a", "x://hunter2/db/b", "x://${APP_TOKEN}/${HOST}/b"],
      ["x://${NO:-${APP_TOKEN}}", "y?hunter2&${z}", "y?${NO:-${APP_TOKEN}}&$${z}"],
      ["db://u:${HOST}/a", "db://u:db/b", "db://u:${HOST}/b"],
      ["x:${PORT}", "x:8080", "x:8080"],
      ["x://${APP_TOKEN}", "elsewhere", "elsewhere"],
    ])
      it(`writes ${after} in ${extension}`, () => {
        const filled = (text) => around.replace("@", () => text);
        expect(opened(`app.config.${extension}`, filled(before)).save({ url })).to.equal(filled(after));
      });

  it("keeps the references in a list on one line", () => {
    const { save } = opened(".apprc", "tags = ${HOST}, ${APP_TOKEN}, b\n");
    expect(save({ tags: ["db", "c", "hunter2"] })).to.equal("tags = ${HOST}, c, ${APP_TOKEN}\n");
  });

  it("sees a list that is changed in place", () => {
    const built = opened(".apprc", "tags = ${APP_TOKEN}\n");
    built.value.tags.push("new");
    expect(built.save({})).to.equal("tags = ${APP_TOKEN},new\n");
    const plain = opened(".apprc", "tags = a\nurl = ${APP_TOKEN}\n");
    plain.value.tags.push(plain.value.url);
    expect(() => plain.save({})).to.throw(UsageError, "'tags' would reveal");
  });

  it("keeps those of a secret field", () => {
    const { save } = opened(".apprc", "token = u:${PASS}/a\n", { env: { PASS: "letmein" } });
    expect(save({ token: "u:letmein/b" })).to.equal("token = u:${PASS}/b\n");
    expect(() => save({ token: "xletmeinx" })).to.throw(UsageError, "would reveal a secret");
  });

  it("is not confused by a password that is also a plain word", () => {
    const env = { APP_TOKEN: "postgres" };
    const { save } = opened(".apprc", "url = postgres://u:${APP_TOKEN}@a\n", {
      env,
      line: "--other postgres",
    });
    expect(save({ url: "postgres://u:postgres@b" })).to.equal(
      "url = postgres://u:${APP_TOKEN}@b\nother = postgres\n",
    );
  });

  const FILE = "url = x://${APP_TOKEN}\n";
  for (const [what, text, changes, settings] of [
    ["inside a longer word", FILE, { url: "x://hunter2x" }],
    ["twice", FILE, { url: "x://hunter2/hunter2" }],
    ["in another field", FILE, { other: "x://hunter2" }],
    ["in a new item", "tags = ${APP_TOKEN}\ntags = b\n", { tags: ["hunter2", "b", "-hunter2"] }],
    ["that .env built in", "", { url: "x://hunter2/b" }, { files: { ".env": "APP_URL=x://${APP_TOKEN}/a" } }],
    [
      "that a list cut in two",
      "",
      { tags: ["hunter2", "more", "x"] },
      { env: { APP_TOKEN: "hunter2,more" }, files: { ".env": "APP_TAGS=${APP_TOKEN}" } },
    ],
    [
      "that a URL encodes",
      "site = x://u:${APP_TOKEN}@h/a\n",
      { site: new URL("x://u:hunter2=@h/b") },
      { env: { APP_TOKEN: "hunter2=" } },
    ],
    ["among new ones", "", { keys: ["hunter2", "mine"] }, { env: { APP_KEYS: "hunter2" } }],
  ])
    it(`refuses a secret ${what}, unless 'only' names the field`, () => {
      const { save, path } = opened(".apprc", text, settings);
      const [key] = Object.keys(changes);
      expect(() => save(changes)).to.throw(UsageError, `the new value of '${key}' would reveal a secret`);
      expect(readFileSync(path, "utf8")).to.equal(text);
      expect(save(changes, { only: [key] })).to.contain("hunter2");
      if (process.platform !== "win32") expect(statSync(path).mode & 0o007).to.equal(0);
    });

  it("refuses it in a copy, and after Variable.set", () => {
    const { save, path, value } = opened(".apprc", FILE);
    expect(() => save({ url: "x://hunter2/b" }, {}, `${path}.ini`)).to.throw(UsageError, "would reveal");
    variables(value).get("other").set("x://hunter2");
    expect(() => save({})).to.throw(UsageError, "'other' would reveal");
  });
});

describe("a shared file", () => {
  const PACKAGE = '{ "app": { "url": "a" } }';

  it("takes no secret, and keeps its mode", () => {
    const { save, path } = opened("package.json", PACKAGE, { line: "--token s3cret" });
    const { mode } = statSync(path);
    expect(() => save({})).to.throw(UsageError, "other tools read and publish this file");
    expect([readFileSync(path, "utf8"), statSync(path).mode]).to.eql([PACKAGE, mode]);
    expect(opened("package.json", PACKAGE, { line: "config set token s3cret" }).output).to.contain(
      "other tools read and publish this file",
    );
  });

  it("takes a reference to one", () => {
    const { path } = opened("package.json", PACKAGE, { line: "config set token ${PASS}" });
    expect(JSON.parse(readFileSync(path, "utf8")).app.token).to.equal("${PASS}");
  });

  it("in an unknown code page matters only if it has the section", () => {
    const read = (file, text) => {
      const cwd = folderWith({});
      writeFileSync(join(cwd, file), Buffer.from(text.replace("@", "\xcf\xf0\xe8\xe2\xe5\xf2"), "latin1"));
      return inFolder(App, {}, "", { cwd });
    };
    expect(read("package.json", '{ "name": "my-app", "author": "@" }').kind).to.equal("ok");
    expect(read("pyproject.toml", '# @\n[project]\nname = "app"\n').kind).to.equal("ok");
    expect(read("package.json", '{ "app": { "url": "@" } }').text).to.contain("save it as UTF-8");
  });
});
