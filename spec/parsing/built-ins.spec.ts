import { expect } from "chai";
import { Argument, Command, Option, SubCommand, t, toArgv } from "argclass";
import { codes, exitText, make, parse, problems, refusal } from "../support/parse";

describe("helpNames and versionNames", () => {
  class Add {
    @Option("-v") verbose = false;
  }
  class List {
    @Option() long = false;
  }
  @Command({ name: "tool", version: "1.2.3", versionNames: ["-v", "--version"], helpNames: ["-?", "--aide"] })
  class Tool {
    @SubCommand([Add, List], { optional: true }) command;
  }

  it("replace the usual names, in subcommands too", () => {
    expect(exitText(Tool, "list -v")).to.equal("tool 1.2.3\n");
    expect(exitText(Tool, "list --aide")).to.contain("Usage: tool list");
    expect([...codes(Tool, "-h"), ...codes(Tool, "list --help")]).to.deep.equal([
      "unknown-option",
      "unknown-option",
    ]);
  });
  it("give way to a subcommand's own option", () =>
    expect(parse(Tool, "add -v").command.verbose).to.equal(true));
  it("are what help and errors name", () => {
    expect(exitText(Tool, "-?")).to.match(/-\?, --aide +Show this help\n +-v, --version +Show the version/);
    expect(refusal(Tool, "list --nope").text).to.contain("Try 'tool list --aide'");
  });
  it("are inherited by a subclass", () => {
    class Child extends Tool {}
    expect(exitText(Child, "-v")).to.contain("1.2.3");
  });
  it("must be free, and words", () => {
    @Command({ version: "1", versionNames: ["-v"], helpNames: ["-h, --help"] })
    class Faulty extends Add {}
    expect(problems(() => parse(Faulty, ""))).to.deep.equal([
      'Faulty.helpNames: give a list with each name as one word, as in ["-v", "--version"].',
      "Faulty.versionNames: '-v' already has another meaning; rename one.",
    ]);
  });
});

describe("helpWhenEmpty", () => {
  @Command({ helpWhenEmpty: true })
  class Copy {
    @Argument({ type: t.string() }) file;
    @Option() force = false;
  }
  class Status {
    @Option() short = false;
  }
  @Command({ name: "tool", helpWhenEmpty: true })
  class Tool {
    @Option() quiet = false;
    @SubCommand([Copy, Status], { default: Status }) command;
  }

  it("answers an empty line as --help", () => expect(exitText(Tool, "")).to.equal(exitText(Tool, "--help")));
  it("answers a subcommand's name alone", () =>
    expect(exitText(Tool, "--quiet copy")).to.equal(exitText(Tool, "copy --help")));
  it("does not reach a subcommand without it", () =>
    expect(parse(Tool, "status").command).to.be.instanceOf(Status));
  it("hides no mistake", () => {
    expect(codes(Tool, "copy --force")).to.deep.equal(["missing-required"]);
    expect(codes(Tool, "--nope copy")).to.include("unknown-option");
  });
  it("keeps toArgv from writing an empty line", () => {
    const words = toArgv(make(Tool));
    expect([words, parse(Tool, words).quiet]).to.deep.equal([["--"], false]);
  });
});
