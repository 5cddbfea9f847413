import { join } from "node:path";
import { expect } from "chai";
import {
  Argument,
  Command,
  createRegistry,
  Group,
  lazy,
  Option,
  parseAsync,
  sourceOf,
  SubCommand,
  t,
} from "argclass";
import { configFile } from "argclass/config";
import { folderWith } from "../support/files";
import { expectSame, make, quiet, text } from "../support/parse";
import { App, inFolder, load, withFile } from "./support";

class Push {
  @Option({ type: t.string(), required: true }) remote;
}

class Tls {
  @Option({ type: t.path() }) cert;
  @Option() strict = false;
}

class Proxy {
  @Option() host = "";
  @Option() weight = 1;
}

@App()
class Tool {
  @Option({ conflicts: "refresh" }) offline = false;
  @Option() refresh = false;
  @Option({ type: t.int({ min: 1 }) }) jobs = 4;
  @Option() color = false;
  @Option("-n", "--dry-run") pretend = false;
  @Option({ type: t.list(t.int()) }) ids = [];
  @Option({ type: t.map(t.int()) }) limits = new Map();
  @Option({ cliOnly: true }) force = false;
  @Option({ readOnly: true }) build = 7;
  @Group(Tls, { prefix: "tls-" }) tls = new Tls();
  @Group(Proxy, { repeat: true, optional: true }) proxies;
  @SubCommand(Push) push;
}

describe("layers", () => {
  it("sees no conflict in a false flag from the environment", () => {
    expect(load(Tool, "ini", "", "--refresh", { env: { APP_OFFLINE: "0" } }).refresh).to.equal(true);
  });

  it("checks a file's value, and names the file and line", () => {
    const { summary, text: report } = withFile(Tool, "json", '{\n  "jobs": 0\n}');
    expect(summary).to.deep.equal(["2 invalid-value: invalid value '0' for 'jobs': expected at least 1"]);
    expect(report).to.include('  in app.json:2\n  2 | "jobs": 0\n');
  });

  it("takes a subcommand's required option from its section", () => {
    expect(load(Tool, "ini", "[push]\nremote=main", "push").push.remote).to.equal("main");
  });

  it("does not choose a command because it has a section", () => {
    expect(load(Tool, "ini", "[push]\nremote=main").push).to.equal(undefined);
  });

  it("lets a negated flag beat the file", () => {
    expect(load(Tool, "ini", "color=true", "--no-color").color).to.equal(false);
  });

  it("ranks argv, the environment, the file and the default", () => {
    const env = { APP_JOBS: "2" };
    expect(load(Tool, "ini", "jobs=3", "--jobs 1", { env }).jobs).to.equal(1);
    expect(load(Tool, "ini", "jobs=3", "", { env }).jobs).to.equal(2);
    expect(load(Tool, "ini", "jobs=3").jobs).to.equal(3);
  });

  it("lets a typed option displace a conflicting one in the file", () => {
    expect(load(Tool, "ini", "offline=1", "--refresh")).to.include({ offline: false, refresh: true });
  });

  it("gives each value its file and line", () => {
    const { value, cwd } = withFile(Tool, "yaml", "# note\n\njobs: 2\ntls:\n  strict: true\n");
    const path = join(cwd, "app.yaml");
    expect(sourceOf(value, "jobs")).to.deep.equal({ kind: "file", path, line: 3 });
    expect(sourceOf(value.tls, "strict")).to.deep.equal({ kind: "file", path, line: 5 });
  });

  it("blames the line of the item at fault", () => {
    const lineOf = (extension, contents) => withFile(Tool, extension, contents).issues[0].origin.line;
    expect(lineOf("json", '{"ids": [\n1,\n"x"]}')).to.equal(3);
    expect(lineOf("ini", "ids=1,2\nids=3\nids=x")).to.equal(3);
    expect(lineOf("toml", '[limits]\na=1\nb="x"')).to.equal(3);
  });

  it("resolves a relative path against its file", () => {
    const { value, cwd } = inFolder(Tool, { "etc/a.ini": "[tls]\ncert=x.pem" }, "--config etc/a.ini");
    expect(value.tls.cert).to.equal(join(cwd, "etc/x.pem"));
  });

  it("warns of a cliOnly key, and refuses a readOnly one", () => {
    const { value, warnings } = withFile(Tool, "ini", "force=1");
    expect(value.force).to.equal(false);
    expect(warnings).to.include("'force' is ignored; it can be given only on the command line");
    expect(withFile(Tool, "ini", "build=1").summary).to.deep.equal(["1 invalid-value: 'build' is read-only"]);
  });

  it("shows help whatever the file holds", () => {
    expect(withFile(Tool, "json", "{", "--help").text).to.include("--config <file>");
  });
});

describe("keys", () => {
  it("are the long name or the field name, in any case and style", () => {
    for (const key of ["dry-run", "DRY_RUN", "dryRun", "Pretend"])
      expect(load(Tool, "ini", `${key}=yes`).pretend, key).to.equal(true);
  });

  it("reach a group's member by section, by dots or by its full name", () => {
    for (const contents of ["[TLS]\nstrict=1", "[tls]\ntls-strict=1", "tls.strict=1", "tls_strict=1"])
      expect(load(Tool, "ini", contents).tls.strict, contents).to.equal(true);
  });

  it("fill a repeated group from an array of tables", () => {
    const expected = [make(Proxy, { host: "a", weight: 2 }), make(Proxy, { host: "b" })];
    const files = {
      ini: "[proxies]\nhost=a\nweight=2\n[proxies]\nhost=b",
      json: '{"proxies": [{"host": "a", "weight": 2}, {"host": "b"}]}',
      yaml: "proxies:\n- host: a\n  weight: 2\n- host: b",
      toml: '[[proxies]]\nhost="a"\nweight=2\n[[proxies]]\nhost="b"',
    };
    for (const [extension, contents] of Object.entries(files))
      expectSame(load(Tool, extension, contents).proxies, expected);
  });

  it("draw a warning and a hint if unknown", () => {
    expect(withFile(Tool, "ini", "jbos=1\nremote=x\n[push]\njobs=1\nremoet=x").warnings).to.equal(text`
      warning: unknown key 'jbos'; did you mean 'jobs'?
        in app.ini:1
        1 | jbos=1
      warning: unknown key 'remote'; it belongs in the section 'push'
        in app.ini:2
        2 | remote=x
      warning: unknown key 'push.jobs'; it belongs at the top level
        in app.ini:4
        4 | jobs=1
      warning: unknown key 'push.remoet'; did you mean 'push.remote'?
        in app.ini:5
        5 | remoet=x
    `);
  });

  it("treat __proto__ and constructor as any other, and ignore $schema", () => {
    const files = {
      ini: "[__proto__]\njobs=9\n[constructor.prototype]\njobs=9",
      json: '{"$schema": "x", "__proto__": {"jobs": 9}, "constructor": {"prototype": {"jobs": 9}}}',
      yaml: "__proto__: {jobs: 9}\nconstructor: {prototype: {jobs: 9}}",
      toml: "__proto__.jobs=9\nconstructor.prototype.jobs=9",
    };
    for (const [extension, contents] of Object.entries(files)) {
      const { value, warnings } = withFile(Tool, extension, contents);
      expect(warnings.match(/unknown key '\S+'/g)).to.deep.equal([
        "unknown key '__proto__'",
        "unknown key 'constructor'",
      ]);
      expect([value.jobs, {}.jobs]).to.deep.equal([4, undefined]);
    }
  });

  it("let the last of a repeated one win, with a warning", () => {
    const { value, warnings } = withFile(Tool, "json", '{"jobs": 1,\n"JOBS": 2}');
    expect(value.jobs).to.equal(2);
    expect(warnings).to.include("'JOBS' is given again, which replaces line 1");
  });

  it("tell an option from a command of the same name by the value", () => {
    @App()
    class Both {
      @Option("--push") alsoPush = false;
      @SubCommand(Push) push;
    }
    const both = load(Both, "ini", "push=true\n[push]\nremote=r", "push");
    expect([both.alsoPush, both.push.remote]).to.deep.equal([true, "r"]);
  });

  it("hold a registry's and a nameless default command's settings at their parent's level", () => {
    class Log {
      @Option() level = "info";
    }
    @Command({ name: "" })
    class Main {
      @Argument() input = "-";
    }
    const registry = createRegistry();
    const log = registry.add(Log);
    @App({ use: [registry, configFile()] })
    class Modular {
      @SubCommand([Main, Push], { default: Main }) command;
    }
    expect([load(Modular, "ini", "level=debug\ninput=a").command.input, log.level]).to.deep.equal([
      "a",
      "debug",
    ]);
  });

  it("choose the class of an either-or", () => {
    @App()
    class Either {
      @Group([Tls, Proxy]) via;
    }
    expectSame(load(Either, "ini", "[via]\nhost=h").via, make(Proxy, { host: "h" }));
  });

  it("fill a lazy command once it is chosen, and load none for its section", async () => {
    let loads = 0;
    @App()
    class Late {
      @SubCommand([lazy({ name: "push" }, async () => (loads++, Push))], { optional: true })
      command;
    }
    const io = quiet({ cwd: folderWith({ "a.ini": "[push]\nremote=r" }) });
    await parseAsync(Late, ["--config=a.ini"], io);
    expect([loads, io.stderr.text]).to.deep.equal([0, ""]);
    expect((await parseAsync(Late, ["--config=a.ini", "push"], io)).command.remote).to.equal("r");
  });
});
