import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect } from "chai";
import { lazy, Option, SubCommand, t } from "argclass";
import { offered, offers } from "../completion/ask";
import { ROOT } from "../support/files";
import { Tool, WithCommands } from "./commands-support";

describe("Tab in the config command", () => {
  offers(Tool, {
    con: "config",
    "config ": "get set unset list path init help",
    "config get t": "token timeout tags tls.cert",
    "config unset p": "port proxy[0].host proxy[0].weight push.remote",
    "config set proxy[3].h": "proxy[3].host",
    "config set --user se": "serve.workers",
    "config set f": "",
    "config set log ": "debug info",
    "config set --config a.ini log d": "debug",
    "config set dry_run ": "true false",
    "config set push.remote ": "origin upstream",
    "config set tls.cert ": "<files>",
    "config set token ": "",
    "config list --": "--user --project --config --help",
    "config init --format ": "ini json yaml toml",
  });

  it("loads only the lazy commands that the key may be in", async () => {
    const loaded = [];
    class Later {
      @Option({ type: t.list(t.choice(["a", "b"])) }) modes = [];
    }
    const later = (name) => lazy({ name }, async () => (loaded.push(name), Later));
    @WithCommands()
    class App {
      @SubCommand([later("one"), later("two")]) command;
    }
    expect(await offered(App, "config get o")).to.deep.equal(["one.modes"]);
    expect(await offered(App, "config set one.modes a ")).to.deep.equal(["a", "b"]);
    expect(loaded).to.deep.equal(["one"]);
  });
});

describe("what configCommands() loads", () => {
  const filesLoaded = (plugins, ...words) => {
    const program = `
      const { Command, decorate, tryParse } = require("./dist/index.js");
      const { configCommands, configFile } = require("./dist/config.js");
      tryParse(decorate(class {}, {}, Command({ name: "app", use: [${plugins}] })), ${JSON.stringify(words)});
      console.log(JSON.stringify(Object.keys(require.cache)));`;
    return JSON.parse(execFileSync(process.execPath, ["-e", program], { cwd: ROOT, encoding: "utf8" }));
  };

  it("is no file at all, until a line asks for it", () => {
    const without = filesLoaded("configFile()");
    expect(filesLoaded("configFile(), configCommands()")).to.deep.equal(without);
    expect(filesLoaded("configFile(), configCommands()", "config", "path")).to.have.length.above(
      without.length,
    );
    const code = without.map((path) => readFileSync(path, "utf8")).join();
    expect(code).not.to.match(/function (survey|templateText|commandClass)\b/);
  });
});
