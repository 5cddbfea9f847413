import { statSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { z } from "zod";
import { Argument, Command, Option, parseAsync, SubCommand, t } from "argclass";
import { configCommands } from "argclass/config";
import { describeCommand, markdown } from "argclass/docs";
import { exitText, parse, problems, text } from "../support/parse";
import { machine, Tool, USER, WithCommands } from "./commands-support";
import { EXTENSIONS } from "./support";

const ok = (out) => ({ code: 0, out, err: "" });

describe("config set", () => {
  it("changes one line of a package.json", async () => {
    const before = `{\n\t"name": "x",\n\t"port": 1,\n\t"app": {\n\t\t"port": 80,\n\t\t"log": "info"\n\t},\n\t"files": ["a"]\n}\n`;
    const { app, read } = machine({ "work/package.json": before });
    expect(await app("config set port 81")).to.deep.equal(ok("Set 'port' in work/package.json\n"));
    expect(read("work/package.json")).to.equal(before.replace("80", "81"));
  });

  it("changes one line of a commented pyproject.toml, from a folder below it", async () => {
    const before = text`
      # Built with hatch
      [project]
      name = "x"  # on PyPI

      [tool.app]
      # Behind the proxy
      dry_run = false  # for now
      tls.cert = 'a.pem'

      [tool.ruff]
      line-length = 100
    `;
    const { app, read } = machine({ "work/pyproject.toml": before, "work/src/.keep": "" });
    await app("config set dry-run yes", {}, "work/src");
    expect(read("work/pyproject.toml")).to.equal(before.replace("false", "true"));
    await app("config set tls-cert b.pem", {}, "work/src");
    expect(read("work/pyproject.toml")).to.equal(
      before.replace("false", "true").replace("a.pem", "src/b.pem"),
    );
  });

  it("writes the user's file unless the project has one, or an option says otherwise", async () => {
    const { app, read } = machine({ "work/package.json": "{}", "work/src/.keep": "" });
    await app("config set port 1");
    await app("config set --project port 2", {}, "work/src");
    await app("config set log debug");
    await app("config set dry-run true --user");
    await app("--config a.json config set port 3");
    await app("config set port 4", { APP_CONFIG: "b.toml" });
    const files = [USER, "work/app.config.ini", "work/a.json", "work/b.toml", "work/package.json"];
    expect(files.map(read)).to.deep.equal([
      "port = 1\ndry-run = true\n",
      "port = 2\nlog = debug\n",
      '{\n  "port": 3\n}\n',
      "port = 4\n",
      "{}",
    ]);
  });

  for (const extension of EXTENSIONS) {
    it(`sets and unsets each kind of key in ${extension}`, async () => {
      const { app, io, root } = machine({
        [`work/.apprc.${extension}`]: "",
        "work/motd": "hi",
        "home/c.pem": "",
      });
      const change = async (...lines) => {
        for (const line of lines) expect(await app(`config ${line}`), line).to.include({ code: 0, err: "" });
      };
      const open = (command) => parseAsync(Tool, [command], io());
      await change(
        ...["region eu", "tags a,b c", "limit cpu=1,mem=2", "limit.disk.0 3", "limit.cpu 4", "motd motd"].map(
          (line) => `set ${line}`,
        ),
        ...["tls.cert ~/c.pem", "serve.workers 6", "push.remote 007", "timeout 90s"].map(
          (line) => `set ${line}`,
        ),
        ...["proxy[0].host a", "proxy.1.host b", "proxy[1].weight 2", "proxy[2].host c"].map(
          (line) => `set ${line}`,
        ),
      );
      const served = await open("serve");
      expect(served).to.deep.include({ tags: ["a,b", "c"], motd: "hi", timeout: 90_000 });
      expect([...served.limit].join(" ")).to.equal("cpu,4 mem,2 disk.0,3");
      expect(served.tls.cert).to.equal(join(root, "home/c.pem"));
      expect(served.proxy.map(({ host, weight }) => host + weight)).to.deep.equal(["a1", "b2", "c1"]);
      expect([served.command.workers, (await open("push")).command.remote]).to.deep.equal([6, "007"]);

      await change(
        ...["tags", "limit.mem", "tls.cert", "push", "proxy[0]", "proxy[0].weight"].map(
          (key) => `unset ${key}`,
        ),
      );
      const pushed = await open("push");
      expect([pushed.tags, pushed.tls.cert, pushed.command.remote]).to.deep.equal([[], undefined, "origin"]);
      expect([...pushed.limit.keys()]).to.deep.equal(["cpu", "disk.0"]);
      expect(pushed.proxy.map(({ host, weight }) => host + weight)).to.deep.equal(["b1", "c1"]);
      await change("unset proxy", "unset limit");
      expect(await open("push"))
        .to.deep.include({ limit: new Map() })
        .and.satisfy(({ proxy }) => !proxy);
    });
  }

  it("keeps a value as it was typed, with the format's own type where it has one", async () => {
    @WithCommands()
    class Typed {
      @Option({ type: t.duration() }) wait;
      @Option({ type: t.schema(z.string().transform((name) => ({ name }))) }) user;
      @Option({ type: t.schema(z.object({ pool: z.number(), ssl: z.boolean().default(true) })) }) db;
      @Option({ type: t.schema(z.string()) }) zip;
      @Option({ type: t.tuple([t.string(), t.int()]) }) peer;
      @Option({ type: t.json() }) extra;
      @Option({ type: t.output() }) out;
    }
    const { app, read } = machine({ "work/.apprc.json": "{}" }, Typed);
    for (const line of [
      "wait 90s",
      "user ann",
      'db {"pool":2}',
      "zip 123",
      "peer a -1",
      "extra [null]",
      "out ~/o",
    ])
      expect(await app(`config set ${line}`), line).to.include({ code: 0, err: "" });
    expect(JSON.parse(read("work/.apprc.json"))).to.deep.equal({
      wait: "90s",
      user: "ann",
      db: { pool: 2 },
      zip: "123",
      peer: ["a", -1],
      extra: [null],
      out: "~/o",
    });
  });

  it("takes a validate that answers true for the programmer's mistake, as a parse does", async () => {
    @WithCommands()
    class Predicate {
      @Option({ validate: () => true as never }) port = 80;
    }
    const error = await machine({}, Predicate)
      .app("config set port 81")
      .catch((thrown) => thrown);
    expect(error.problems).to.deep.equal([
      "The validate of '--port' must return a message to refuse, or nothing to accept.",
    ]);
  });

  for (const [line, message] of Object.entries({
    "port 70000": "invalid value '70000' for 'port': expected 0 to 65535",
    "port 1 2": "invalid value for 'port': expected a single value",
    "serve.workers 3": "invalid value '3' for 'serve.workers': must be even",
    "limit.cpu x": "invalid value 'x' for 'limit.cpu': expected a whole number",
    "prot 1": "unknown key 'prot'; did you mean 'port'?",
    "workers 2": "unknown key 'workers'; did you mean 'serve.workers'?",
    "push.remot x": "unknown key 'push.remot'; did you mean 'push.remote'?",
    "tls x": "'tls' is a section; name a key in it, such as 'tls.cert'",
    "proxy.host x": "'proxy' is a list of sections; choose one, as in 'proxy[0].host'",
    "proxy[1].host x": "there is no 'proxy[1]'; the next one is 'proxy[0]'",
    "force true": "'force' can be given only on the command line",
    "build 2": "'build' is read-only",
    "token ***": "invalid value for 'token': it is the mask that stands for a secret",
  })) {
    it(`refuses '${line}', and writes nothing`, async () => {
      const { app, read } = machine();
      expect(await app(`config set ${line}`)).to.deep.equal({ code: 2, out: "", err: `error: ${message}\n` });
      expect(read(USER)).to.equal(undefined);
    });
  }

  it("warns when a stronger layer hides the value, and names it", async () => {
    const { app } = machine({ "work/.apprc": "\nport = 1" });
    const warning = "warning: the new value of 'port' has no effect here, since it is overridden\n";
    expect((await app("config set --user port 2")).err).to.equal(`${warning}  in work/.apprc:2\n`);
    expect((await app("config set port 2", { APP_PORT: "3" })).err)
      .to.include(warning)
      .and.include("APP_PORT");
    expect((await app("config set push.remote a", { APP_PUSH_REMOTE: "b" })).err).to.include(
      "APP_PUSH_REMOTE",
    );
    expect((await app("config set port 3")).err).to.equal("");
  });

  it("warns of a conflict that the value makes", async () => {
    @WithCommands()
    class Modes {
      @Option({ conflicts: "quiet" }) verbose = false;
      @Option() quiet = false;
    }
    const { app } = machine({ [USER]: "quiet = true\n" }, Modes);
    expect((await app("config set verbose true")).err).to.match(/^warning: .*quiet.*verbose/);
  });

  it("mends a wrong key, and works beside one", async () => {
    const { app, read } = machine({ [USER]: "port = x\nlog = loud\n" });
    const { code, err } = await app("config set port 1");
    expect([code, read(USER)]).to.deep.equal([0, "port = 1\nlog = loud\n"]);
    expect(err).to.match(/^warning: invalid value 'loud' for 'log'.*\n {2}in .*:2\n$/);
  });

  it("sets an entry of a map beside a wrong one, or in its place", async () => {
    const { app, read } = machine({ "work/.apprc.toml": '[limit]\ncpu = "x"\nmem = "y"\n' });
    await app("config set limit.cpu 1");
    await app("config set limit.disk 2");
    expect(read("work/.apprc.toml")).to.equal('[limit]\ncpu = 1\nmem = "y"\ndisk = 2\n');
  });

  it("leaves a file that does not parse alone", async () => {
    const { app, read } = machine({ "work/.apprc.json": '{\n"port" 1}' });
    const { code, err } = await app("config set port 1");
    expect([code, read("work/.apprc.json")]).to.deep.equal([2, '{\n"port" 1}']);
    expect(err).to.include("invalid JSON").and.include(".apprc.json:2");
  });
});

describe("config unset", () => {
  it("says where the key is still set", async () => {
    const { app, read } = machine({ [USER]: "port = 1\n", "work/.apprc": "port = 2\nlog = info\n" });
    const err = `warning: 'port' is still set elsewhere\n  in ${USER}:1\n`;
    expect(await app("config unset port")).to.deep.equal({
      code: 0,
      out: "Removed 'port' from work/.apprc\n",
      err,
    });
    expect(await app("config unset port")).to.deep.equal({
      code: 0,
      out: "'port' is not set in work/.apprc\n",
      err,
    });
    expect(read("work/.apprc")).to.equal("log = info\n");
  });

  it("removes a key that the program does not know or take", async () => {
    const { app, read } = machine({ [USER]: "prot = 1\nforce = true\nport = x\n[tls]\nold = 1\n" });
    for (const key of ["prot", "force", "port", "tls.old"])
      expect((await app(`config unset ${key}`)).code).to.equal(0);
    expect(read(USER)).to.equal("[tls]\n");
    expect((await app("config unset prot")).err).to.equal(
      "error: unknown key 'prot'; did you mean 'port'?\n",
    );
  });

  it("creates no file", async () => {
    const { app, read } = machine();
    for (const key of ["port", "limit.a", "proxy[0].host"])
      expect((await app(`config unset ${key}`)).code).to.equal(0);
    expect(read(USER)).to.equal(undefined);
  });
});

describe("config get, list and path", () => {
  const files = {
    [USER]:
      "port = 1\ntoken = hunter2hunter2\ntags = a, b\n[push]\nremote = up\n[limit]\ncpu = 2\n[proxy]\nhost = h\n",
    "work/.apprc": "port = 2\nlog = loud\n",
  };

  it("get prints the value that the program would have", async () => {
    const { app } = machine(files);
    const values = {
      port: "2",
      DRY_RUN: "false",
      tags: "a,b",
      "limit.cpu": "2",
      "push.remote": "up",
      "serve.workers": "4",
      "proxy[0].weight": "1",
      token: "***",
      build: "1",
      "port --user": "1",
    };
    for (const [key, value] of Object.entries(values))
      expect(await app(`config get ${key}`, { APP_SERVE_WORKERS: "4" }), key).to.include({
        code: 0,
        out: `${value}\n`,
      });
    for (const key of ["region", "limit.mem", "proxy[1].host", "tags --project"])
      expect(await app(`config get ${key}`), key).to.include({ code: 1, out: "" });
  });

  it("get fails for a wrong value, where a default would mislead", async () => {
    const { code, out, err } = await machine(files).app("config get log");
    expect([code, out]).to.deep.equal([2, ""]);
    expect(err)
      .to.include("'loud'")
      .and.include("work/.apprc:2")
      .and.include("error: 'log' has no valid value");
  });

  it("get keeps line ends, and no other control character", async () => {
    const { out } = await machine().app("config get region", { APP_REGION: "a\nb\x1b[2J" });
    expect(out).to.equal("a\nb\\x1b[2J\n");
  });

  it("list shows the settings of every command, or those of one file", async () => {
    const { app } = machine(files);
    const { code, out, err } = await app("config list");
    expect(code).to.equal(0);
    expect(err).to.include("warning: invalid value 'loud'");
    expect(out).to.equal(text`
      Setting          Value      From
      port             2          work/.apprc:1
        overrides      1          ${USER}:1
      region           (not set)  default
      token            ***        ${USER}:2
      log              (invalid)  work/.apprc:2
      dry-run          false      default
      timeout          1s         default
      tags             a,b        ${USER}:3
      limit            cpu=2      ${USER}:6
      motd             (not set)  default
      build            1          default
      tls.cert         (not set)  default
      proxy[0].host    h          ${USER}:9
      proxy[0].weight  1          default
      serve.workers    2          default
      push.remote      up         ${USER}:5
    `);
    expect((await app("config list --project")).out).to.equal(text`
      Setting  Value      From
      port     2          work/.apprc:1
      log      (invalid)  work/.apprc:2
    `);
  });

  it("list ends for a command that is its own subcommand", async () => {
    @WithCommands()
    class Again {
      @Option() depth = 0;
      @SubCommand(() => [Nested], { optional: true }) command;
    }
    class Nested {
      @Option() depth = 0;
      @SubCommand(() => [Nested], { optional: true }) command;
    }
    const { app } = machine({}, Again);
    expect((await app("config list")).out.match(/^\S*depth/gm)).to.deep.equal(["depth", "nested.depth"]);
    await app("config set nested.nested.depth 2");
    expect(await app("config get nested.nested.depth")).to.deep.equal(ok("2\n"));
  });

  it("path names the file that set would change", async () => {
    const { app } = machine({ "home/.apprc": "" });
    expect(await app("config path")).to.deep.equal(ok("home/.apprc\n"));
    expect(await app("config path --project")).to.deep.equal(ok("work/app.config.ini\n"));
    expect((await app("config path --user --project")).code).to.equal(2);
    expect((await app("config path --user", { HOME: undefined })).err).to.include(
      "the user has no config file",
    );
  });

  it("path tells the user's of `paths` from the project's", async () => {
    @WithCommands({ name: undefined, shared: undefined, paths: ["~/a.ini", "b.ini"] })
    class Listed {}
    const { app } = machine({}, Listed);
    const path = async (options) => (await app(`config path ${options}`)).out;
    expect([await path(""), await path("--project")]).to.deep.equal(["home/a.ini\n", "work/b.ini\n"]);
  });
});

describe("secrets in the config commands", () => {
  it("appear in no error", async () => {
    const { app } = machine();
    for (const line of [
      "set token hunter2",
      "set tokn hunter2",
      "set token=hunter2",
      "set token=hunter2 x",
      "get token hunter2",
      "token hunter2",
      "token=hunter2",
      "set token -hunter2",
      "set --token=hunter2",
      "set token hunter2 --usr",
      "get token=hunter2",
      "unset token=hunter2",
      "set token a hunter2",
    ]) {
      const { code, out, err } = await app(`config ${line}`);
      expect(code, line).to.equal(2);
      expect(out + err, line)
        .to.include("error")
        .and.not.include("unter2");
    }
  });

  it("are written to a private file, and draw a warning in the project's", async () => {
    const { app, root } = machine();
    expect(await app("config set token hunter2hunter2")).to.deep.equal(ok(`Set 'token' in ${USER}\n`));
    expect(statSync(join(root, USER)).mode & 0o777).to.equal(0o600);
    expect((await app("config set --project token hunter2hunter2")).err).to.include("out of version control");
  });
});

describe("the config command", () => {
  it("has help for itself and for each action", async () => {
    const { app } = machine();
    expect((await app("--help")).out).to.match(/^ {2}config +Read and change settings/m);
    for (const line of ["config --help", "help config"])
      expect((await app(line)).out).to.match(
        /^Usage: app config <command>[^]*get[^]*set[^]*unset[^]*list[^]*path[^]*init/m,
      );
    for (const line of ["config set -h", "config help set", "help config set"])
      expect((await app(line)).out).to.include("Usage: app config set [options] <key> <value>...");
  });

  it("is listed in manuals and descriptions", async () => {
    expect(await markdown(Tool)).to.match(/config.*Read and change settings/);
    expect(JSON.stringify(await describeCommand(Tool))).to.include(
      '"commands":[{"name":"config","description":"Read',
    );
  });

  it("leaves its name to a program that has a use for it", () => {
    @WithCommands()
    class Cat {
      @Argument() files: string[] = [];
    }
    expect(parse(Cat, "config other").files).to.deep.equal(["config", "other"]);
    expect(exitText(Cat, "config get files")).to.equal("\n");

    class Config {}
    @WithCommands()
    class Own {
      @SubCommand([Config]) command;
    }
    expect(parse(Own, "config").command).to.be.instanceOf(Config);
  });

  it("needs configFile", () => {
    @Command({ use: [configCommands()] })
    class Bare {}
    expect(problems(() => parse(Bare, "config list"))[0]).to.include("needs configFile()");
  });
});
