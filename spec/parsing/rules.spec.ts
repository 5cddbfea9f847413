import { expect } from "chai";
import { Argument, Command, exit, Option, parseAsync, sourceOf, SubCommand, t, tryParse } from "argclass";
import {
  codes,
  exitText,
  expectSame,
  make,
  messages,
  parse,
  problems,
  quiet,
  refusal,
} from "../support/parse";

describe("requires and conflicts", () => {
  @Command({ envPrefix: "APP" })
  class Report {
    @Option({ conflicts: "csv" }) json = false;
    @Option({ conflicts: ["json"] }) csv = false;
    @Option({ requires: "user" }) password = "";
    @Option() user = "guest";
  }

  it("ignore defaults and false flags", () => {
    expect(parse(Report, "--json").json).to.equal(true);
    expect(parse(Report, "--json --no-csv").json).to.equal(true);
    expect(parse(Report, "--json", { env: { APP_CSV: "0" } }).json).to.equal(true);
  });

  it("report a conflict once, at both words", () => {
    expect(refusal(Report, "--csv --json").issues).to.deep.equal([
      {
        code: "conflict",
        message: "'--csv' and '--json' cannot be used together",
        origin: { kind: "argv", index: 1 },
        related: [{ kind: "argv", index: 0 }],
      },
    ]);
  });

  it("let a typed option displace a value from the environment, on either side", () => {
    expectSame(parse(Report, "--json", { env: { APP_CSV: "1" } }), make(Report, { json: true }));
    expectSame(parse(Report, "--csv", { env: { APP_JSON: "1" } }), make(Report, { csv: true }));
    expect(codes(Report, "", { env: { APP_JSON: "1", APP_CSV: "1" } })).to.deep.equal(["conflict"]);
  });

  it("want what is required to be given, in any layer", () => {
    expect(messages(Report, "--password x")).to.deep.equal(["'--password' needs '--user'"]);
    expect(parse(Report, "--password x", { env: { APP_USER: "ann" } }).user).to.equal("ann");
  });
});

describe("the environment", () => {
  class Serve {
    @Option() port = 80;
  }
  @Command({ envPrefix: "APP" })
  class App {
    @Option() dryRun = false;
    @Option({ env: "LEVEL", count: true }) verbose = 0;
    @Option() tags = [];
    @Option({ type: t.list(t.string(), { separator: ":" }) }) path = [];
    @Option({ type: t.tuple([t.int(), t.int()]) }) size;
    @Option({ type: t.list(t.tuple([t.int(), t.int()])) }) points = [];
    @Option({ type: t.map(t.int()) }) limits;
    @Option("--fast", { value: "fast" }) @Option("--slow", { value: "slow" }) speed = "normal";
    @Option({ cliOnly: true }) force = false;
    @Option({ readOnly: true }) build = "7";
    @SubCommand(Serve) serve;
  }

  it("is named by the prefix, the subcommand and the option", () => {
    const app = parse(App, "serve", {
      env: { APP_DRY_RUN: "yes", APP_SERVE_PORT: "81", LEVEL: "2", APP_SPEED: "slow" },
    });
    expectSame(app, make(App, { dryRun: true, verbose: 2, speed: "slow", serve: make(Serve, { port: 81 }) }));
    expect(sourceOf(app.serve, "port")).to.deep.equal({ kind: "env", name: "APP_SERVE_PORT" });
  });

  it("splits collections on their separator, else on commas", () => {
    const env = {
      APP_TAGS: "a,b",
      APP_PATH: "a,b:c",
      APP_SIZE: "3,4",
      APP_POINTS: "1,2,3,4",
      APP_LIMITS: "a=1,b=2",
    };
    const limits = new Map([
      ["a", 1],
      ["b", 2],
    ]);
    expectSame(
      parse(App, "", { env }),
      make(App, {
        tags: ["a", "b"],
        path: ["a,b", "c"],
        size: [3, 4],
        points: [
          [1, 2],
          [3, 4],
        ],
        limits,
      }),
    );
  });

  it("loses to argv, lists and counts included", () => {
    const app = parse(App, "--tags c --verbose", { env: { APP_TAGS: "a,b", LEVEL: "5" } });
    expectSame(app, make(App, { tags: ["c"], verbose: 1 }));
  });

  it("is unset when empty, and never reaches cliOnly or readOnly fields", () => {
    expectSame(parse(App, "", { env: { APP_DRY_RUN: "", APP_FORCE: "1", APP_BUILD: "8" } }), new App());
    expect(messages(App, "--build 8")).to.deep.equal(["'--build' is read-only"]);
  });

  it("goes through the same types, and is named in the issue", () => {
    const { issues, text } = refusal(App, "", { env: { APP_SPEED: "warp" } });
    expect(issues.map(({ code, origin }) => [code, origin])).to.deep.equal([
      ["invalid-value", { kind: "env", name: "APP_SPEED" }],
    ]);
    expect(text).to.contain("from the environment variable APP_SPEED");
  });

  it("only warns of a bad value that argv overrides", () => {
    const io = quiet({ env: { APP_SERVE_PORT: "tcp://x" } });
    expect(parse(App, "serve --port 1", io).serve.port).to.equal(1);
    expect(io.stderr.text).to.match(/^warning: invalid value 'tcp:\/\/x'.*overridden.*\n.*APP_SERVE_PORT\n$/);
  });

  it("satisfies required, and is offered when nothing does", () => {
    class Login {
      @Option({ type: t.string(), required: true, env: "TOKEN" }) token;
    }
    expect(parse(Login, "", { env: { TOKEN: "x" } }).token).to.equal("x");
    expect(messages(Login, "")).to.deep.equal(["missing required option '--token'; give it, or set TOKEN"]);
  });
});

describe("validate", () => {
  class Range {
    @Option({ env: "FROM", validate: (from) => (from % 2 ? "must be even" : undefined) }) from = 1;
    @Option() to = 10;
    @Option({ validate: (tags) => (new Set(tags).size < tags.length ? "has a duplicate" : undefined) }) tags =
      [];
    validate() {
      return this.from > this.to ? "--from must not be past --to" : undefined;
    }
  }

  it("checks the final value from any layer, but not the default", () => {
    expect(parse(Range, "").from).to.equal(1);
    expect(parse(Range, "--from 3 --from 4").from).to.equal(4);
    expect(messages(Range, "", { env: { FROM: "3" } })).to.deep.equal([
      "invalid value '3' for '--from': must be even",
    ]);
    expect(messages(Range, "--tags a --tags a")).to.deep.equal([
      "invalid value for '--tags': has a duplicate",
    ]);
  });

  it("as a method checks across fields, once each of them is right", () => {
    expect(messages(Range, "--from 12")).to.deep.equal(["--from must not be past --to"]);
    expect(messages(Range, "--from 12 --to x")).to.have.length(1);
  });

  for (const answer of [true, ["bad"], new Error("bad")]) {
    it(`may not answer ${String(answer)}, which is neither a message nor nothing`, () => {
      class Method {
        validate = () => answer;
      }
      class Setting {
        @Option({ validate: () => answer }) size = 1;
      }
      const fix = "must return a message to refuse, or nothing to accept.";
      expect(problems(() => parse(Method, ""))).to.deep.equal([`Method.validate() ${fix}`]);
      expect(problems(() => parse(Setting, "--size 2"))).to.deep.equal([`The validate of '--size' ${fix}`]);
    });
  }

  it("may be the name of a field", () => {
    class Lint {
      @Option() validate = false;
    }
    expect(parse(Lint, "--validate").validate).to.equal(true);
  });
});

describe("onMatch", () => {
  function traced() {
    const seen = [];
    const onMatch = (value, { field, count, origin }) => seen.push([field, value, count, origin.index]);
    class Traced {
      @Option("-v", { count: true, onMatch }) verbose = 0;
      @Option("-t", { onMatch }) tags = [];
      @Option({ onMatch: () => exit(3, "MIT") }) license = false;
      @Argument({ type: t.int(), onMatch }) size;
    }
    return { Traced, seen };
  }

  it("is called in the order of the words", () => {
    const { Traced, seen } = traced();
    parse(Traced, "-t a 7 -vv -t b");
    expect(seen).to.deep.equal([
      ["tags", ["a"], 1, 0],
      ["size", 7, 1, 2],
      ["verbose", 1, 1, 3],
      ["verbose", 2, 2, 3],
      ["tags", ["b"], 2, 4],
    ]);
  });

  it("stops parsing with exit(), though something is missing", () => {
    const { Traced, seen } = traced();
    expect(tryParse(Traced, ["--license", "-v"])).to.deep.equal({ kind: "exit", text: "MIT", exitCode: 3 });
    expect(seen).to.deep.equal([]);
  });

  it("is not called when help is asked for", () => {
    const { Traced, seen } = traced();
    expect(exitText(Traced, "-v --help")).to.contain("Usage:");
    expect(seen).to.deep.equal([]);
  });
});

describe("deprecated", () => {
  @Command({ deprecated: true })
  class Old {}
  class App {
    @Option({ deprecated: "use --out" }) dest = "";
    @SubCommand(Old) old;
  }

  it("warns on use, and only then", () => {
    const io = quiet();
    parse(App, "", io);
    expect(parse(App, "--dest x old", io).dest).to.equal("x");
    expect(io.stderr.text).to.equal(
      "warning: '--dest' is deprecated: use --out\nwarning: 'old' is deprecated\n",
    );
  });
});

describe("asynchronous parts", () => {
  const slowInt = t.custom({
    parse: async (text) => (/^\d+$/.test(text) ? Number(text) : Promise.reject(new Error("no digits"))),
  });
  class Slow {
    @Option({ type: t.list(slowInt), env: "IDS" }) ids = [];
    @Option({ validate: async (name) => (name === "taken" ? "is taken" : undefined) }) name = "";
    @Option({ onMatch: async () => exit(0, "bye") }) quit = false;
  }
  const outcome = (argv, env = {}) => parseAsync(Slow, argv, quiet({ env })).catch((error) => error);

  it("are awaited by parseAsync, in order", async () => {
    expect((await outcome(["--ids", "1", "--ids", "2"])).ids).to.deep.equal([1, 2]);
    expect((await outcome([], { IDS: "3,4" })).ids).to.deep.equal([3, 4]);
    expect((await outcome(["--quit"])).text).to.equal("bye");
    expect(
      (await outcome(["--ids", "x", "--name", "taken"])).issues.map(({ message }) => message),
    ).to.deep.equal([
      "invalid value 'x' for '--ids': no digits",
      "invalid value 'taken' for '--name': is taken",
    ]);
  });

  for (const line of ["--ids 1", "--ids x", "--name x", "--quit"]) {
    it(`make a synchronous call with '${line}' say to use parseAsync`, () => {
      expect(problems(() => parse(Slow, line))[0]).to.contain("use parseAsync");
    });
  }
});
