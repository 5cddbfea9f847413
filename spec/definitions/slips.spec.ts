// What a type check would refuse, as a program under tsx or Vitest meets it.
import { expect } from "chai";
import { Argument, Command, createParser, decorate, Group, Option, SubCommand, t, Unmatched } from "argclass";
import { verify } from "argclass/testing";
import { argument, command, commands, group, option, program } from "../docs/programs";
import { capture, parse, problems } from "../support/parse";

const problemsOf = (type) =>
  verify(type).then(
    () => [],
    (error) => error.problems,
  );

function warningsOf(type, line = "") {
  const stderr = capture();
  parse(type, line, { stderr });
  return stderr.text;
}

describe("a declaration that works, but not as it was meant,", () => {
  for (const [hint, fields, settings = {}] of [
    [
      `app.a: 'short' is not a setting of @Option, and is ignored; put the names first`,
      { a: option(1, { short: "p" }) },
    ],
    ["give the field an initializer", { a: option(1, { default: 1 }) }],
    ["write { type: t.choice([...]) }", { a: argument("", { choices: ["x"] }) }],
    ["write 'description'", { a: option(1, { descripton: "A" }) }],
    ["it belongs to @Argument", { a: option(1, { optional: true }) }],
    ["it belongs to @Option", { a: argument(1, { once: true }) }],
    ["'colour' is not a setting of @Option, and is ignored; remove it", { a: option(1, { colour: 1 }) }],
    ["app: 'verison' is not a setting of @Command, and is ignored; write 'version'", {}, { verison: "1" }],
    ["of @Group, and is ignored; write 'prefix'", { a: group({ b: option(1) }, { prefx: "a-" }) }],
    ["app.b: 'short'", { a: group({ b: option(1, { short: "b" }) }) }],
    ["of @SubCommand", { a: commands([command("go")], { optional: true, required: false }) }],
    ["of @Unmatched", { a: [[], Unmatched({ mach: /x/ })] }],
    ['write @Option("-p", "--port")', { a: option(1, ["-p", "--port"]) }],
    ['write { description: "Port" }', { a: option(1, "-p", "Port") }],
    ['write { description: "端口" }', { a: option(1, "-p", "端口") }],
    ["'--no-emoji' stores true, which is the default", { fancy: option(true, "--no-emoji") }],
  ]) {
    it(`draws one warning, and fails verify: ${hint}`, async () => {
      const type = program(fields, settings);
      expect(warningsOf(type).match(/warning/g)).to.have.length(1);
      expect(warningsOf(type).replace(/\s+/g, " ")).to.contain(hint);
      expect((await problemsOf(type)).map((problem) => problem.includes(hint))).to.deep.equal([true]);
    });
  }

  it("keeps a word that may be a description as a name", () =>
    expect(parse(program({ a: option(1, "-p", "Port") }), "Port 2").a).to.equal(2));

  it("is not seen in names without a dash", async () => {
    const fields = {
      a: option(false, "-x", "extract"),
      b: option("", "Path="),
      c: option(false, "Verbose", { description: "Say more" }),
    };
    expect(await problemsOf(program(fields))).to.deep.equal([]);
  });

  it("is seen in a name given to @Command", () => {
    @Command("serve")
    class App {}
    expect(warningsOf(App)).to.contain('@Command({ name: "serve" })');
  });

  it("is told beside the problem that it causes", () => {
    const found = problems(() => createParser(program({ port: Option({ default: 80 }) })));
    expect(found.join("\n")).to.match(/its type is not known.*\n.*'default' is not a setting/);
  });
});

describe("a misused decorator", () => {
  const MISUSES = {
    "port: @Option lacks its parentheses; write @Option().": () => {
      class App {
        @Option port = 1;
      }
      return App;
    },
    "file: @Argument lacks its parentheses; write @Argument().": () => {
      class App {
        @Argument file = "";
      }
      return App;
    },
    "rest: @Unmatched lacks its parentheses; write @Unmatched().": () => {
      class App {
        @Unmatched rest = [];
      }
      return App;
    },
    "tls: @Group lacks its parentheses; write @Group(SomeClass).": () => {
      class App {
        @Group tls;
      }
      return App;
    },
    "next: @SubCommand lacks its parentheses; write @SubCommand(SomeClass).": () => {
      class App {
        @SubCommand next;
      }
      return App;
    },
    "App: @Command lacks its parentheses; write @Command().": () => {
      @Command
      class App {}
      return App;
    },
    '@Argument("file"): an argument is named after its field': () => Argument("file"),
    "@Option takes names, and then one object of settings": () => Option("-p", "Port", 8080),
    "@Option takes names, and then one object": () => Option({ env: "PORT" }, "-p"),
    "port: a getter cannot hold a parsed value": () => {
      class App {
        @Option() get port() {
          return Date.now();
        }
      }
      return App;
    },
    "serve: a method cannot hold a parsed value": () => {
      class App {
        @Option() serve() {
          return 0;
        }
      }
      return App;
    },
    "App: this decorator is for a field; a class takes @Command.": () => {
      @Option()
      class App {}
      return App;
    },
    "@Command is for a class": () => {
      class App {
        @Command() serve;
      }
      return App;
    },
    "port: a setter cannot hold a parsed value": () =>
      Option()(() => undefined, { kind: "setter", name: "port", metadata: {} }),
    "port: this compiler gives no decorator metadata; use TypeScript 5.4 or later.": () =>
      Option()(undefined, { kind: "field", name: "port" }),
  };
  for (const [start, define] of Object.entries(MISUSES))
    it(`is told: ${start}`, () => expect(problems(define)[0].slice(0, start.length)).to.equal(start));

  it("is not seen in a getter and setter that a legacy decorator can fill", () => {
    class App {
      stored = 1;
      get port() {
        return this.stored;
      }
      set port(value) {
        this.stored = value;
      }
    }
    expect(parse(decorate(App, { port: Option() }), "--port 2").stored).to.equal(2);
  });
});

describe("a problem's fix", () => {
  it("suggests env and type for a default from an unset variable", () => {
    class App {
      @Option() apiToken = process.env.ARGCLASS_UNSET;
    }
    expect(problems(() => createParser(App))[0]).to.contain('{ env: "API_TOKEN", type: t.string() }');
  });

  it("suggests description for a sentence among the names", () =>
    expect(problems(() => createParser(program({ a: option(1, "-p", "Port to use") })))[0]).to.contain(
      '{ description: "Port to use" }',
    ));
});

describe("verify, on a variable that sets two fields,", () => {
  const prefixed = (fields) => problemsOf(program(fields, { envPrefix: "APP" }));
  const clash = (place, other) => [
    `${place}: APP_S_PORT also sets ${other}; give one of them another 'env', or both this one.`,
  ];

  it("reports a field and a subcommand's", async () =>
    expect(
      await prefixed({ sPort: option(1), next: commands([command("s", { port: option(1) })]) }),
    ).to.deep.equal(clash("s.port", "app.sPort")));

  it("reports a field and a group's", async () =>
    expect(await prefixed({ sPort: option(1), s: group({ port: option(1, "-p") }) })).to.deep.equal(
      clash("app.s.port", "app.sPort"),
    ));

  it("reports a named variable that another field gets from the prefix", async () =>
    expect(await prefixed({ sPort: option(1), b: option(1, { env: "APP_S_PORT" }) })).to.deep.equal(
      clash("app.b", "app.sPort"),
    ));

  it("passes one that both name, or that two commands share for one setting", async () => {
    const named = () => option("", { env: "TOKEN", type: t.string() });
    const sharing = (name) => command(name, { port: option(1) }, { envPrefix: "WEB" });
    expect(
      await prefixed({ a: named(), b: named(), next: commands([sharing("serve"), sharing("preview")]) }),
    ).to.deep.equal([]);
  });
});
