import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { Argument, Command, Group, Option, sourceOf, SubCommand, t } from "argclass";
import { configFile, dotenv, showConfig } from "argclass/config";
import { folderWith } from "../support/files";
import { inFolder } from "./support";

class Tls {
  @Option({ type: t.path() }) cert?: string;
}
@Command({ name: "push" })
class Push {
  @Argument({ type: t.string(), env: "REMOTE" }) remote = "origin";
  @Option({ type: t.int() }) port = 22;
}
function appWith(...use) {
  @Command({ name: "app", envPrefix: "APP", use: [...use, showConfig()] })
  class App {
    @Option({ type: t.int() }) port = 80;
    @Option({ type: t.string() }) url?: string;
    @Option({ type: t.string(), secret: true }) token?: string;
    @Option({ type: t.list(t.string()) }) tags: string[] = [];
    @Group(Tls, { prefix: "tls-" }) tls = new Tls();
    @SubCommand([Push], { optional: true }) command?: Push;
  }
  return App;
}
const App = appWith(dotenv());
const read = (text, line = "", env = {}) => inFolder(App, { ".env": text }, line, { env });

describe("dotenv", () => {
  it("sets fields by their variables, with lines as origins, and ignores other programs'", () => {
    const text =
      'OTHER="open\nsource x\nexport APP_PORT=81\nAPP_TAGS=a, b\nREMOTE=up\nAPP_PUSH_PORT=23\nB=${UNSET}\n';
    const { value, cwd, warnings } = read(text, "push");
    expect([value.port, value.tags, { ...value.command }, warnings]).to.eql([
      81,
      ["a", "b"],
      { remote: "up", port: 23 },
      "",
    ]);
    expect(sourceOf(value, "port")).to.eql({ kind: "file", path: join(cwd, ".env"), line: 3 });
    expect(process.env).not.to.have.property("APP_PORT");
  });

  it("ranks .env.local above .env, and the environment above both", () => {
    const files = { ".env": "APP_PORT=1\nAPP_URL=a\n", ".env.local": "APP_PORT=2\nAPP_URL=\n" };
    const { text } = inFolder(App, files, "--show-config", { env: { APP_PORT: "3" } });
    expect(text).to.match(
      /port +3 +env APP_PORT\n +overrides +2 +\S*\.env\.local:1\n +overrides +1 +\S*\.env:1\nurl +\(not set\)/,
    );
  });

  it("reads the paths that it is given, each with its own relative paths", () => {
    const files = { ".env": "APP_PORT=1", "etc/app.env": "APP_TLS_CERT=a.pem" };
    const { value, cwd } = inFolder(appWith(dotenv({ paths: ["etc/app.env", "none"] })), files);
    expect([value.port, value.tls.cert]).to.eql([80, join(cwd, "etc/a.pem")]);
  });

  it("passes over a folder named .env", () => {
    const cwd = folderWith();
    mkdirSync(join(cwd, ".env"));
    expect(inFolder(App, {}, "", { cwd }).kind).to.equal("ok");
  });

  it("may name the config file", () => {
    const files = { "etc/env": "APP_CONFIG=a.ini", "etc/a.ini": "port = 5" };
    expect(inFolder(appWith(configFile(), dotenv({ paths: ["etc/env"] })), files).value.port).to.equal(5);
  });

  it("shows the line of a bad value, and no line of another program or of a secret", () => {
    expect(read("APP_PORT=x\n").text).to.contain(
      "invalid value 'x' for 'APP_PORT': expected a whole number\n  in .env:1\n  1 | APP_PORT=x",
    );
    const { text, warnings } = read('APP_TOKEN="hunter2\nAPP_URL=${B}\nB=swordfish${C}\nAPP_PROT=letmein\n');
    expect((text + warnings).match(/\.env:\d/g)).to.have.members([".env:1", ".env:3", ".env:4"]);
    expect(text + warnings).not.to.match(/hunter2|swordfish|letmein/);
  });

  describe("expands", () => {
    for (const [text, url, env] of [
      ["APP_URL=//${HOST}:${APP_PORT}\nHOST=a\nAPP_PORT=1", "//a:1"],
      ["HOST=a\nAPP_URL=${HOST}", "b", { HOST: "b" }],
      ["HOST=a\nAPP_URL=${HOST}", "a", { HOST: "" }],
      ["APP_URL=a\nAPP_URL=${APP_URL}/b", "a/b"],
      ["A=${A:-x}\nAPP_URL=${A}", "x"],
      ["A='${B}'\nAPP_URL=\"${A}\"", "${B}"],
      ["APP_URL=${A}", "${B}", { A: "${B}", B: "x" }],
      ["APP_URL=\\${A} $${A} $$ $(id) `id`", "${A} ${A} $$ $(id) `id`"],
    ] as const) {
      it(`${JSON.stringify(text)} to ${url}`, () => {
        const { value, warnings } = read(text, "", env);
        expect([value?.url, warnings]).to.eql([url, ""]);
      });
    }

    it("with what .env.local says", () => {
      expect(inFolder(App, { ".env": "H=a\nAPP_URL=${H}", ".env.local": "H=b" }).value.url).to.equal("b");
    });

    it("only so far", () => {
      const lines = (count, next) =>
        Array.from({ length: count }, (_, n) => `V${n + 1}=${next(`\${V${n}}`)}\n`).join("");
      expect(read(`V0=x\n${lines(60, (last) => last + last)}APP_URL=\${V60}`).summary.join()).to.match(
        /^\d+ limit: .* past 16 MiB$/,
      );
      expect(read(`V0=x\n${lines(20_000, String)}APP_URL=\${V20000}`).summary.join()).to.match(
        /^\d+ limit: .* 64 deep$/,
      );
    });
  });

  for (const [text, issue] of [
    ["\nAPP_URL=${HOST}", "2 invalid-value: invalid value for 'APP_URL': the variable 'HOST' is not set"],
    [
      "APP_URL=${APP_PORT}\nAPP_PORT=${P}",
      "2 invalid-value: invalid value for 'APP_PORT': the variable 'P' is not set",
    ],
    [
      "APP_URL=${A}\nA=${B}\nB=${A}",
      "2 invalid-value: invalid value for 'A': the variables form a cycle: 'A' -> 'B' -> 'A'",
    ],
    ['APP_URL="a\nAPP_PORT=1', "1 invalid-value: invalid value for 'APP_URL': the quote is not closed"],
    [
      'APP_TAGS="a", "b"',
      "1 invalid-value: invalid value for 'APP_TAGS': text follows the closing quote; put the whole value in the other kind of quotes",
    ],
    ...["APP_PORT 1", "APP_PORT", "APP_PORT:1", "set APP_PORT=1", "$env:APP_PORT = 1", "- APP_PORT=1"].map(
      (line) => [line, "1 file: the line does not set 'APP_PORT'; write it as NAME=value"],
    ),
  ]) {
    it(`refuses ${JSON.stringify(text)}`, () => expect(read(text).summary).to.eql([issue]));
  }

  it("only warns of a fault in a value that is overridden, and says nothing for a command that was not chosen", () => {
    const { value, warnings } = read("APP_PORT=${P}\nAPP_PUSH_PORT=${P}", "--port 1");
    expect(value.port).to.equal(1);
    expect(warnings.match(/warning: .*/g)).to.eql([
      "warning: invalid value for 'APP_PORT': the variable 'P' is not set (overridden, so not used)",
    ]);
  });

  for (const [text, warning] of [
    ["APP_TOKEN=pass#word", "the value of 'APP_TOKEN' ends at '#'"],
    ["PASS=a#b\nAPP_URL=${PASS}", "the value of 'PASS' ends at '#'"],
    ["APP_URL=#top", "the value of 'APP_URL' ends at '#'"],
    ["APP_URL=“a”", "keeps its curly quotes"],
    ['APP_URL="C:\\new"', "has a line end in place of"],
    ["HOST=a\nAPP_URL=$HOST", "keeps '$HOST' as text; for the variable, write '${HOST}'"],
    ["APP_URL=a\nAPP_URL=b", "'APP_URL' is given again, which replaces line 1"],
    ["APP_TOKEN=-----BEGIN\nMIIE+x/", "the line is ignored; if it goes on with 'APP_TOKEN'"],
    ["export A=1 APP_PORT=2", "'APP_PORT' is not set here, since it is part of the value of 'A'"],
    ['A="x\nAPP_PORT=2\nB=5"', "'APP_PORT' is not set here"],
    ["APP_PROT=1", "unknown variable 'APP_PROT'; did you mean 'APP_PORT'?"],
    ["app_port=1", "did you mean 'APP_PORT'?"],
  ]) {
    it(`warns of ${JSON.stringify(text)}`, () => expect(read(text).warnings).to.contain(warning));
  }

  it("does not warn of what is meant", () => {
    const text =
      "APP_HOST=a\nAPP_PUSH_PORT=1\nAPP_TOKEN=pa$WORD # x\nAPP_PORT=1\nexport APP_PORT\necho $APP_PORT\n; APP_URL=a\n";
    expect(read(text)).to.include({ kind: "ok", warnings: "" });
  });
});
