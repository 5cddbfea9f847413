import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { Command, Option, sourceOf, t, toArgv } from "argclass";
import {
  configCommands,
  configFile,
  dotenv,
  saveConfig,
  secretFiles,
  showConfig,
  variables,
} from "argclass/config";
import { inFolder } from "./support";

@Command({
  name: "app",
  envPrefix: "APP",
  use: [
    configFile({ name: "app", interpolate: true }),
    dotenv(),
    secretFiles({ directory: "run" }),
    showConfig(),
    configCommands(),
  ],
})
class App {
  @Option({ type: t.int(), persist: true }) port = 80;
  @Option({ type: t.string(), secret: true, persist: true }) token?: string;
  @Option({
    type: t.string(),
    persist: true,
    validate: (url) => (url.startsWith("ftp") ? `no ${url.slice(4, -1)}` : undefined),
  })
  url?: string;
  @Option({ type: t.string() }) log?: string;
  @Option({ type: t.string() }) logFile?: string;
}
const read = (files, env = {}, line = "") => inFolder(App, files, line, { env });

describe("secretFiles", () => {
  for (const [contents, token] of [
    ["abc\n", "abc"],
    ["abc\r\n", "abc"],
    [" #a\n${b} \n\n", " #a\n${b} \n"],
    ["\ufeffabc", "abc"],
    [Buffer.from("\ufeffabc\r\n", "utf16le"), "abc"],
  ]) {
    it(`reads ${JSON.stringify(String(contents))} whole, but for its last line end`, () => {
      const { value, cwd } = read({ t: contents }, { APP_TOKEN_FILE: "t" });
      expect(value.token).to.equal(token);
      expect(sourceOf(value, "token")).to.eql({ kind: "file", path: join(cwd, "t"), line: 1 });
    });
  }

  it("reads a folder's files in any spelling, below the _FILE variables", () => {
    const files = {
      "run/app-port": "1\n",
      "run/app_token": "a",
      "run/APP_URL": "b",
      "run/app_url": "c",
      "run/other": "\0\xff",
      t: "d",
    };
    expect(read(files).value).to.include({ port: 1, token: "a", url: "b" });
    expect(read(files, { APP_TOKEN_FILE: "t" }).value.token).to.equal("d");
  });

  it("takes a _FILE variable from .env, which the environment's plain one overrides", () => {
    const files = { ".env": "D=keys\nAPP_TOKEN_FILE=${D}/t", "keys/t": "abc" };
    expect(read(files).value.token).to.equal("abc");
    expect(read(files, { APP_TOKEN: "x" }).value.token).to.equal("x");
  });

  it("leaves a variable that ends in _FILE to its own field", () => {
    expect(read({}, { APP_LOG_FILE: "none.log", APP_LOG: "a" }).value).to.include({
      log: "a",
      logFile: "none.log",
    });
  });

  it("refuses both variables in one place", () => {
    const conflict = "conflict: 'APP_TOKEN' and 'APP_TOKEN_FILE' cannot be used together";
    expect(read({ t: "a" }, { APP_TOKEN: "hunter2", APP_TOKEN_FILE: "t" }).summary).to.eql([
      `env ${conflict}`,
    ]);
    expect(read({ t: "a", ".env": "APP_TOKEN=b\nAPP_TOKEN_FILE=t" }).summary).to.eql([`2 ${conflict}`]);
  });

  it("names a file that it cannot use, and what led to it", () => {
    const missing = read({ ".apprc": "url = ${APP_TOKEN}" }, { APP_TOKEN_FILE: "none" });
    expect(missing.summary).to.eql(["env file: invalid value for 'APP_TOKEN_FILE': 'none' does not exist"]);
    expect(missing.issues[0].origin).to.eql({ kind: "env", name: "APP_TOKEN_FILE" });
    expect(read({ "run/APP_TOKEN/x": "" }).summary.join()).to.contain("'run/APP_TOKEN' is not a file");
    expect(read({ run: "" }).summary.join()).to.contain("'run' is not a");
    expect(read({ t: Buffer.of(0x80) }, { APP_TOKEN_FILE: "t" }).summary.join()).to.contain(
      "'t' is not UTF-8",
    );
    expect(read({ t: "\n" }, { APP_TOKEN_FILE: "t" }).warnings).to.contain("'t' is empty");
  });
});

describe("a value that is built from a secret", () => {
  const SOURCES = {
    "the environment": [{ ".apprc": "url = @://${APP_TOKEN}/a" }, { APP_TOKEN: "hunter2" }],
    "a _FILE variable": [{ ".env": "APP_URL=@://${APP_TOKEN}/a", t: "hunter2" }, { APP_TOKEN_FILE: "t" }],
    "a mounted file that no field reads": [
      { ".apprc": "url = @://${DB_PASS}/a", "run/db_pass": "hunter2" },
      {},
    ],
    "other variables": [
      { ".env": "A=${APP_TOKEN}\nB=${A}/a\nAPP_TOKEN=hunter2", ".apprc": "url = @://${B}" },
      {},
    ],
    "a variable that ends in a secret's name": [
      { ".env": "APP_URL=@://${GH_TOKEN}/a" },
      { GH_TOKEN: "hunter2" },
    ],
    "a variable that a secret is set to later": [
      { ".apprc": "url = @://${X}/a\ntoken = ${X}" },
      { X: "hunter2" },
    ],
    "the same in .env": [{ ".env": "APP_URL=@://${X}/a\nAPP_TOKEN=${X}" }, { X: "hunter2" }],
  };
  for (const [source, [files, env]] of Object.entries(SOURCES)) {
    const filled = (scheme) =>
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replace("@", scheme)]));

    it(`is masked and not saved, from ${source}`, () => {
      const { value, cwd } = read(filled("http"), env, "--port 1");
      expect(value.url).to.equal("http://hunter2/a");
      expect(variables(value).get("url")).to.include({ text: "***", secret: true });
      expect(toArgv(value)).to.eql(toArgv(Object.assign(new App(), { port: 1 })));
      saveConfig(value, "copy.ini");
      expect(readFileSync(join(cwd, "copy.ini"), "utf8")).to.equal("port = 1\n");
      expect(read(filled("http"), env, "--show-config").text).to.match(/\nurl +\*\*\* /);
      expect(read(filled("http"), env, "--show-config --url x").text).to.match(
        /\nurl +x .*\n +overrides +\*\*\* /,
      );
      expect(read(filled("http"), env, "config get url").text).to.equal("***\n");
      expect(read(filled("ftp"), env).text)
        .to.contain("invalid value for")
        .and.not.contain("hunter");
    });
  }

  it("is not quoted when its type refuses it", () => {
    const { text } = read({ ".env": "APP_PORT=${APP_TOKEN}" }, { APP_TOKEN: "abc" });
    expect(text).to.contain("invalid value for 'APP_PORT': expected a whole number").and.not.contain("abc");
  });

  it("is not one that comes from a mounted file of an open field", () => {
    expect(read({ ".apprc": "url = :${APP_PORT}", "run/APP_PORT": "81" }, {}, "--show-config").text).to.match(
      /\nurl +:81 /,
    );
  });
});
