import { expect } from "chai";
import { Argument, Command, Option, SubCommand, t, toArgv } from "argclass";
import { messages, parse, refusal, text } from "../support/parse";

class Serve {
  @Option("-p", "--port", { type: t.int() }) port = 8080;
  @Option({ type: t.choice(["debug", "info", "warn"]) }) log = "info";
  @Argument() root = ".";
}

@Command({ name: "site" })
class Site {
  @SubCommand([Serve]) command;
}

describe("an error report", () => {
  it("gives every mistake at once, each under its word", () => {
    expect(refusal(Site, "serve --prot 80 --log loud").text).to.equal(text`
      error: unknown option '--prot'; did you mean '--port'?
        site serve --prot 80 --log loud
                   ^^^^^^
      error: invalid value 'loud' for '--log': expected debug, info or warn
        site serve --prot 80 --log loud
                                   ^^^^
      Usage: site serve [options] [root]
      Try 'site serve --help' for more information.
      `);
  });

  it("gives the issues as data", () => {
    expect(refusal(Site, "serve -p x").issues).to.deep.equal([
      {
        code: "invalid-value",
        message: "invalid value 'x' for '-p': expected a whole number",
        origin: { kind: "argv", index: 2 },
      },
    ]);
  });

  it("escapes a word, and still lines the caret up", () => {
    const lines = refusal(Site, ["serve", "日本\x1b", "-p", "a\x1b[2J\nb"]).text.split("\n");
    expect(lines.slice(0, 3)).to.deep.equal([
      "error: invalid value 'a\\x1b[2J\\nb' for '-p': expected a whole number",
      "  site serve 日本\\x1b -p 'a\\x1b[2J\\nb'",
      "                         ^^^^^^^^^^^^^",
    ]);
  });

  it("stays short when the line is huge", () => {
    const many = Array(50_000).fill("-p1");
    const lines = refusal(Site, ["serve", ...many, "-px", ...many]).text.split("\n");
    expect(lines[1])
      .to.match(/^ {2}… (-p1 )+-px (-p1 )+…$/)
      .and.have.length.within(70, 80);
    expect(lines[2]).to.equal(`${" ".repeat(lines[1].indexOf("-px"))}^^^`);
  });

  it("stays short when a word is huge", () => {
    expect(refusal(Site, ["serve", "-p", "x".repeat(1e6)]).text).to.have.length.below(500);
  });

  it("stays short when the mistakes are many, and keeps them all as data", () => {
    const { text, issues } = refusal(Site, ["serve", ...Array(10_000).fill("--nope")]);
    expect(issues).to.have.length(10_000);
    expect(text.split("\n")).to.have.length.below(70).and.include("...and 9980 more");
  });

  it("says where an option that came too early belongs, and does not call it missing", () => {
    class Build {
      @Option({ required: true }) mode = "";
    }
    @Command({ name: "app" })
    class App {
      @SubCommand([Build]) command;
    }
    expect(messages(App, "--mode fast build")).to.deep.equal([
      "unknown option '--mode'; it belongs to 'app build', so put it directly after that",
    ]);
  });

  it("gives a fault once, though each link of a chain finds it", () => {
    class Flip {
      @Option({ env: "TIMES" }) times = 1;
    }
    class App {
      @SubCommand([Flip], { repeat: true }) steps;
    }
    expect(messages(App, "flip flip", { env: { TIMES: "x" } })).to.have.length(1);
  });

  it("does not suggest the word that was typed", () => {
    expect(messages(Site, "serve www -- --port")).to.deep.equal(["unexpected argument '--port'"]);
  });

  it("is worded by the catalogue, reasons included", () => {
    const german = {
      invalidValue: (value, name, reason) => `${value} passt nicht zu ${name}: ${reason}`,
      expected: (what) => `${what} erwartet`,
      anInteger: "ganze Zahl",
    };
    expect(messages(Site, "serve -p x", { messages: german })).to.deep.equal([
      "'x' passt nicht zu '-p': ganze Zahl erwartet",
    ]);
  });
});

describe("a secret", () => {
  const SECRET = "hunter2";

  class Sync {}

  @Command({ name: "app" })
  class App {
    @Option("-t", "--token", {
      type: t.string({ maxLength: 10 }),
      secret: true,
      env: "TOKEN",
      validate: (token) => (token.endsWith("!") ? `${token} is revoked` : undefined),
    })
    token;
    @Option({ type: t.custom({ parse: JSON.parse }), secret: true }) key;
    @Option({ type: t.int() }) port = 1;
    @Option("-v") verbose = false;
    @SubCommand(Sync) sync;

    validate() {
      return this.port === 2 ? `${this.token} is not for port 2` : undefined;
    }
  }

  for (const line of [
    `--token ${SECRET} --port x`,
    `--token=${SECRET} --nope`,
    `-vt${SECRET} --port x`,
    `-xt${SECRET}`,
    `--token ${SECRET}toolong`,
    `--token ${SECRET}!`,
    `--token ${SECRET} --port 2`,
    `--key ${SECRET}`,
    `--tokn ${SECRET}`,
    `--tokn=${SECRET}`,
    `--port --token=${SECRET}`,
    `snyc --token ${SECRET}`,
    `--token two ${SECRET}`,
    `-- --token ${SECRET}`,
    `-- -t${SECRET}`,
    `--key ${SECRET}${"x".repeat(80)}`,
  ]) {
    it(`is not shown for '${line}'`, () => expect(JSON.stringify(refusal(App, line))).not.to.contain(SECRET));
  }

  it("is masked in its word", () => {
    expect(refusal(App, `--token=${SECRET} --port x`).text).to.contain("  app --token=*** --port x\n");
  });

  it("is not shown when it comes from the environment", () => {
    const { text } = refusal(App, "", { env: { TOKEN: `${SECRET}!` } });
    expect(text).to.contain("*** is revoked\n  from the environment variable TOKEN").and.not.contain(SECRET);
  });

  it("is left out by toArgv", () => expect(toArgv(parse(App, `-v -t ${SECRET}`))).to.deep.equal(["-v"]));

  it("is not shown by validate() when it is the default", () => {
    class Login {
      @Option({ secret: true }) token = SECRET;
      validate() {
        return `${this.token} has expired`;
      }
    }
    expect(messages(Login, "")).to.deep.equal(["*** has expired"]);
  });

  it("is looked for in the commands further on, so that other programs show every word", () => {
    class Outer {
      @SubCommand(App) app;
    }
    expect(refusal(Outer, `--token ${SECRET} app`).text).to.contain("--token *** app");
    expect(refusal(Site, "--port 80 serve").text).to.contain("site --port 80 serve");
  });
});
