import { expect } from "chai";
import { Argument, Command, Option, SubCommand, t } from "argclass";
import { codes, exitText, expectSame, make, messages, parse, refusal } from "../support/parse";

describe("words and values", () => {
  class Tool {
    @Option("-r", "--retries") retries = 0;
    @Option("-s", "--sep") sep = ",";
    @Option("-l", "--label") label = "none";
    @Option("-n", "--dry-run") dryRun = false;
    @Option("-f", "--force") force = false;
    @Option() tag: string[] = [];
    @Option() dir = ["src"];
    @Option("-v", "--verbose", { count: true }) verbose = 0;
    @Argument() file = "unset";
  }

  const accepted = [
    ["00070", { file: "00070" }],
    [["-s", ""], { sep: "" }],
    ["--sep=", { sep: "" }],
    [[""], { file: "" }],
    ["--label=--dry-run", { label: "--dry-run" }],
    ["--label=a=b", { label: "a=b" }],
    ["--label --unknown", { label: "--unknown" }],
    ["--label -", { label: "-" }],
    ["--retries -5", { retries: -5 }],
    ["--force false", { force: true, file: "false" }],
    ["--force=false", {}],
    ["--force=YES", { force: true }],
    ["--force --no-force", {}],
    ["--label a --label b", { label: "b" }],
    ["-- -odd.txt", { file: "-odd.txt" }],
    ["-- --", { file: "--" }],
    ["-- --help", { file: "--help" }],
    ["-", { file: "-" }],
    ["--tag a --tag b x.txt", { tag: ["a", "b"], file: "x.txt" }],
    ["--tag a,b", { tag: ["a,b"] }],
    ["x.txt -f", { force: true, file: "x.txt" }],
    ["-nf", { dryRun: true, force: true }],
    ["-nfl=x", { dryRun: true, force: true, label: "x" }],
    ["-nfl x", { dryRun: true, force: true, label: "x" }],
    ["-nflx", { dryRun: true, force: true, label: "x" }],
    ["-nf=off", { dryRun: true }],
    ["-lf", { label: "f" }],
    ["-la=b", { label: "a=b" }],
    ["-vvv -v", { verbose: 4 }],
    ["--verbose=3 -v", { verbose: 4 }],
  ];
  for (const [line, values] of accepted) {
    it(`reads ${JSON.stringify(line)}`, () => expectSame(parse(Tool, line), make(Tool, values)));
  }

  const refused = [
    ["--retries many", "invalid-value"],
    [["--retries", ""], "invalid-value"],
    ["--retries", "missing-value"],
    ["--retries 9007199254740993", "invalid-value"],
    ["--label --dry-run", "missing-value"],
    ["--label -nf", "missing-value"],
    ["--label --", "missing-value"],
    ["--force=maybe x", "invalid-value"],
    ["--no-force=true", "invalid-value"],
    ["--no-label", "unknown-option"],
    ["--verbose=-1", "invalid-value"],
    ["--constructor x", "unknown-option"],
    ["--__proto__ y", "unknown-option"],
    ["-nz", "unknown-option"],
    ["---force", "unknown-option"],
    ["--for", "unknown-option"],
    ["a b c d", "unexpected-argument"],
  ];
  for (const [line, code] of refused) {
    it(`refuses ${JSON.stringify(line)} with ${code} alone`, () =>
      expect(codes(Tool, line)).to.deep.equal([code]));
  }

  it("says how to give a value that looks like an option", () => {
    expect(messages(Tool, "--label --dry-run")).to.deep.equal([
      "'--label' needs a value: <label>; if that is the value, write '--label=--dry-run'",
    ]);
  });

  it("replaces a default list, and gives the next parse a fresh one", () => {
    expect(parse(Tool, "--dir lib").dir).to.deep.equal(["lib"]);
    parse(Tool, "").dir.push("changed");
    expect(parse(Tool, "").dir).to.deep.equal(["src"]);
  });

  it("reads a bigint exactly", () => {
    class Find {
      @Option() id = 0n;
    }
    expect(parse(Find, "--id 9007199254740993").id).to.equal(9007199254740993n);
  });

  it("takes negative numbers as arguments, in every form", () => {
    class Sum {
      @Argument({ type: t.list(t.number({ nonFinite: true })) }) terms = [];
    }
    expect(parse(Sum, "4 -7 9").terms).to.deep.equal([4, -7, 9]);
    expect(parse(Sum, "-.5 -1e3 -0x10 -Infinity").terms).to.deep.equal([-0.5, -1000, -16, -Infinity]);
  });

  it("prefers a digit that is declared as an option", () => {
    class List {
      @Option("-1") single = false;
      @Argument() offset = 0;
    }
    expectSame(parse(List, "-1 -2"), make(List, { single: true, offset: -2 }));
    expect(codes(List, "-15")).to.deep.equal(["unknown-option"]);
  });

  it("treats a command named like a property of Object as unknown", () => {
    class Sync {}
    class App {
      @SubCommand([Sync]) command;
    }
    for (const name of ["toString", "constructor", "__proto__"])
      expect(codes(App, name)).to.deep.equal(["unknown-command"]);
  });

  describe("negation", () => {
    class Commit {
      @Option() noVerify = false;
      @Option() color = true;
      @Option("--no-color") plain = false;
      @Option({ negatable: false }) all = false;
    }

    it("sets a field whose own name starts with no", () =>
      expect(parse(Commit, "--no-verify").noVerify).to.equal(true));

    it("lets a declared name beat a generated one", () => {
      expectSame(parse(Commit, "--no-color"), make(Commit, { plain: true }));
    });

    it("can be turned off", () => expect(codes(Commit, "--no-all")).to.deep.equal(["unknown-option"]));
  });

  describe("built-in options", () => {
    @Command({ name: "db", version: "1.2.3" })
    class Db {
      @Option("-h", "--host") host = "local";
      @Option("-q") quiet = false;
    }

    it("gives way to a declared name", () => expect(parse(Db, "-h far").host).to.equal("far"));
    it("prints the version", () => expect(exitText(Db, "--version")).to.equal("db 1.2.3\n"));
    it("has no --version without a version", () =>
      expect(codes(Tool, "--version")).to.deep.equal(["unknown-option"]));

    for (const line of [
      "--help",
      "-?",
      "-q?",
      "--bogus --help",
      "--host --help",
      "x y --help",
      "--version --help",
    ]) {
      it(`shows help for '${line}'`, () => expect(exitText(Db, line)).to.contain("Usage: db"));
    }
  });

  it("refuses more than two million words at once", () => {
    const { issues } = refusal(Tool, new Array(2_000_001).fill("-v"));
    expect(issues.map(({ code }) => code)).to.deep.equal(["limit"]);
  });
});
