import { expect } from "chai";
import {
  Argument,
  Command,
  createParser,
  createRegistry,
  exit,
  Group,
  Option,
  parseAsync,
  sourceOf,
  SubCommand,
  t,
} from "argclass";
import { codes, exitText, expectSame, make, parse, problems, quiet, refusal } from "../support/parse";

describe("plugins", () => {
  class Host {
    @Option({ type: t.string(), required: true }) host;
    @Option() port = 80;
  }
  class Push {
    @Option({ type: t.string(), required: true }) remote;
  }
  function appWith(...use) {
    @Command({ name: "app", use })
    class App {
      @Option({ env: "JOBS" }) jobs = 1;
      @Option({ cliOnly: true }) force = false;
      @Group(Host, { repeat: true, optional: true }) hosts = [];
      @Argument() files = [];
      @SubCommand(Push) push;
    }
    return App;
  }
  const origin = { kind: "source", name: "the vault" };
  const layer = (...pairs) => ({ values: pairs.map(([path, value]) => ({ path, value, origin })) });
  const source = (...layers) => ({ name: "source", load: () => layers });

  it("supply layers below argv and the environment, later ones winning", () => {
    const App = appWith(source(layer([["jobs"], "2"]), layer([["--jobs"], "3"], [["force"], "true"])));
    expectSame(parse(App, ""), make(App, { jobs: 3 }));
    expect(sourceOf(parse(App, ""), "jobs")).to.deep.equal(origin);
    expect(parse(App, "", { env: { JOBS: "4" } }).jobs).to.equal(4);
    expect(parse(App, "--jobs 5", { env: { JOBS: "4" } }).jobs).to.equal(5);
  });

  it("reach the chosen subcommand only", () => {
    const App = appWith(source(layer([["push", "remote"], "main"])));
    expect(parse(App, "push").push.remote).to.equal("main");
    expect(parse(App, "").push).to.equal(undefined);
  });

  it("fill a repeated group, whose list comes whole from the strongest layer", () => {
    const App = appWith(
      source(layer([["hosts", 0, "host"], "a"], [["hosts", 1, "host"], "b"], [["hosts", 0, "port"], "1"])),
    );
    expectSame(parse(App, "").hosts, [make(Host, { host: "a", port: 1 }), make(Host, { host: "b" })]);
    expectSame(parse(App, "--host c").hosts, [make(Host, { host: "c" })]);
  });

  it("have their values checked, and named in the report", () => {
    expect(refusal(appWith(source(layer([["jobs"], ["1", "2"]]))), "").text).to.contain(
      "error: invalid value for '--jobs': expected a single value\n  from the vault\n",
    );
  });

  it("add options of their own, and see the settings", async () => {
    class Profile {
      @Option() profile = "default";
    }
    let paths;
    const App = appWith({
      name: "profiles",
      options: [Profile],
      async load(context) {
        paths = context.settings().map(({ path }) => path.join("."));
        return [layer([["push", "remote"], context.optionsOf(Profile).profile])];
      },
    });
    expectSame(
      await parseAsync(App, ["push", "--profile", "fast"], quiet()),
      make(App, { push: make(Push, { remote: "fast" }) }),
    );
    expect(paths).to.deep.equal(["jobs", "files", "profile", "push.remote"]);
    expect(problems(() => parse(App, ""))).to.deep.equal([
      "The plugin 'profiles' is asynchronous; use parseAsync or run.",
    ]);
  });

  it("expand words, but not values or words after '--'", () => {
    const expand = ({ text }) =>
      text === "all"
        ? ["a", "--jobs", "2", "all"].map((word) => ({ text: word, origin, final: true }))
        : undefined;
    const app = parse(appWith({ name: "aliases", expand }), "all --host all x -- all");
    expect([app.files, app.jobs, app.hosts[0].host]).to.deep.equal([["a", "all", "x", "all"], 2, "all"]);
    expect([sourceOf(app, "jobs"), sourceOf(app.hosts[0], "host")]).to.deep.equal([
      origin,
      { kind: "argv", index: 1 },
    ]);
  });

  it("cannot hand the program an instance that lacks a required value", () => {
    const load = (context) => {
      context.waiveRequired();
      return [];
    };
    expect(problems(() => parse(appWith({ name: "lax", load }), ""))[0]).to.contain("must return exit()");
  });

  it("cannot expand without end", () => {
    expect(codes(appWith({ name: "growing", expand: (word) => [word, word] }), "x")).to.deep.equal(["limit"]);
    expect(codes(appWith({ name: "circling", expand: (word) => [word] }), "x")).to.deep.equal(["limit"]);
  });

  it("answer a line themselves, before or after parsing", () => {
    const App = appWith({
      name: "asking",
      commands: [{ name: "ping", description: "Answer" }],
      intercept: (argv) => (argv[0] === "ping" ? exit(0, "pong") : undefined),
      finish: (app) => (app.jobs > 8 ? exit(0, "too many") : undefined),
    });
    expect([exitText(App, "ping --bogus"), exitText(App, "--jobs 9")]).to.deep.equal(["pong", "too many"]);
    expect(exitText(App, "--help")).to.match(/ping +Answer/);
  });

  it("report an unreadable source without it making values missing, and lose to help", () => {
    const load = (context) => (context.report({ code: "file", message: "bad\x1b", origin }), []);
    const App = appWith({ name: "broken", load });
    expect(refusal(App, "push").issues).to.deep.equal([{ code: "file", message: "bad\\x1b", origin }]);
    expect(exitText(App, "push --help")).to.contain("Usage: app push");
  });
});

describe("a registry", () => {
  class Log {
    @Option() level = "info";
  }
  class Cache {
    @Option() size = 10;
  }
  function setUp() {
    const registry = createRegistry();
    @Command({ use: [registry] })
    class App {
      @Option() name = "";
    }
    return { registry, App, parser: createParser(App, quiet()) };
  }

  it("fills each module's settings, anew for each parse", () => {
    const { registry, App, parser } = setUp();
    const [log, cache] = [registry.add(Log), registry.add(Cache)];
    expectSame(parser.parseInto(["--level", "debug", "--size", "3"]), new App());
    expect([log.level, cache.size, sourceOf(cache, "size")]).to.deep.equal([
      "debug",
      3,
      { kind: "argv", index: 2 },
    ]);
    parser.parseInto([]);
    expectSame(log, new Log());
  });

  it("leaves them alone on bad input", () => {
    const { registry, parser } = setUp();
    const log = registry.add(Log);
    expect(parser.tryParse(["--level", "debug", "--bogus"]).kind).to.equal("error");
    expect(log.level).to.equal("info");
  });

  it("forgets what is removed, by class or by instance", () => {
    const { registry, parser } = setUp();
    const log = registry.add(Log);
    registry.add(Cache);
    expect(parser.help()).to.contain("--level");
    expect([registry.remove(log), registry.remove(Cache), registry.remove(Cache)]).to.deep.equal([
      true,
      true,
      false,
    ]);
    expect(parser.tryParse(["--level", "x", "--size", "1"]).issues).to.have.length(2);
  });

  it("refuses a duplicate name, among modules and against the command", () => {
    class Clash {
      @Option("--level") depth = 0;
    }
    class Named {
      @Option() name = "";
    }
    const { registry, parser } = setUp();
    registry.add(Log);
    expect(problems(() => registry.add(Clash))).to.deep.equal([
      "Clash.depth: '--level' is already a name of Log.level; rename one.",
    ]);
    expect(parser.tryParse([]).kind).to.equal("ok");
    registry.add(Named);
    expect(problems(() => parser.parseInto([]))[0]).to.contain("'--name' is already a name of App.name");
  });
});
