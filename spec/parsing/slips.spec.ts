import { expect } from "chai";
import { Argument, Group, Option, t } from "argclass";
import { messages, parse, quiet } from "../support/parse";

class Tls {
  @Option({ required: true }) cert = "";
  @Option() verify = true;
}

class App {
  @Option("-o", "--out") out = "";
  @Option("-t", "--token", { secret: true }) token = "";
  @Option("-e", { valueFrom: "any" }) pattern = "";
  @Option("o=") ddStyle = "";
  @Option() dryRun = false;
  @Option({ type: t.list(t.int()) }) ids = [];
  @Option({ type: t.list(t.int(), { separator: ":" }) }) ports = [];
  @Option({ type: t.path({ exists: true }) }) input;
  @Group(Tls, { prefix: "tls-", optional: true }) tls;
  @Argument() file = "";
}

function warningOf(line) {
  const io = quiet();
  parse(App, line, io);
  return io.stderr.text.split("\n")[0];
}

describe("a value that looks like a slip in an option's name", () => {
  it("is taken, with a warning", () => {
    expect(parse(App, "-out x")).to.include({ out: "ut", file: "x" });
    expect(warningOf("-out x")).to.equal(
      "warning: 'ut' is taken as the value of '-o'; did you mean '--out'?",
    );
    expect(warningOf("-out=x")).to.include("'ut=x' is taken as the value of '-o'");
    expect(parse(App, "--out --dryrun")).to.include({ out: "--dryrun", dryRun: false });
    expect(warningOf("--out --dryrun")).to.equal(
      "warning: '--dryrun' is taken as the value of '--out'; did you mean '--dry-run'?",
    );
  });

  for (const line of ["-o ut", "-o=ut", "-oops", "o=1", "--out=--dryrun", "--out --other", "-e --dryrun"])
    it(`is not suspected in '${line}'`, () => expect(warningOf(line)).to.equal(""));

  for (const line of ["-token hunter2", "--token --dryrun", "--out --tokn=hunter2"])
    it(`is not shown in '${line}', where it may be a secret`, () => expect(warningOf(line)).to.equal(""));
});

describe("several values for an option that takes one at a time", () => {
  it("get advice to repeat it", () => {
    expect(messages(App, "--ids 1,2")).to.deep.equal([
      "invalid value '1,2' for '--ids': expected a whole number; write it with no comma, as in 1500; for several values, repeat '--ids'",
    ]);
    expect(messages(App, "a --ids 1 2")).to.deep.equal([
      "unexpected argument '2'; for several values, repeat '--ids'",
    ]);
  });

  for (const line of ["--ids x", "--ports 1,2", "a --out b c", "--ids 1 a b"])
    it(`are not suspected in '${line}'`, () => expect(messages(App, line).join()).not.to.include("repeat"));
});

describe("a message", () => {
  it("names a negated flag as it was typed", () => {
    expect(messages(App, "--no-tls-verify")).to.deep.equal(["'--no-tls-verify' needs '--tls-cert'"]);
    expect(messages(App, "--tls-verify")).to.deep.equal(["'--tls-verify' needs '--tls-cert'"]);
  });

  it("names a missing path once", () => {
    expect(messages(App, "--input gone.txt")).to.deep.equal([
      "invalid value for '--input': 'gone.txt' does not exist",
    ]);
  });
});
