import { expect } from "chai";
import { Argument, Command, Option, SubCommand, t } from "argclass";
import { codes, exitText, expectSame, make, messages, parse } from "../support/parse";

function reads(type, cases) {
  for (const [line, values] of cases) {
    if (typeof values === "string")
      it(`refuses '${line}'`, () => expect(codes(type, line)).to.deep.equal([values]));
    else it(`reads '${line}'`, () => expectSame(parse(type, line), make(type, values)));
  }
}

describe("names of any spelling", () => {
  class Odd {
    @Option("-utf16") utf16 = false;
    @Option("-u") u = false;
    @Option("+x") trace = false;
    @Option("if=") input = "-";
    @Option("out:") output = "-";
    @Option("-Xmx", { type: t.bytes(), valueFrom: "attached" }) heap = 0;
    @Option("-X", { valueFrom: "attached" }) extra = "";
    @Option("-D", { type: t.map(t.string()) }) defines = new Map();
    @Option("depth") depth = 0;
    @Option("-é", "-😀") mood = false;
    @Argument() rest = [];
  }
  reads(Odd, [
    ["-utf16 +x", { utf16: true, trace: true }],
    ["-utf16=no +y", { rest: ["+y"] }],
    ["if=a=b out:c", { input: "a=b", output: "c" }],
    ["if= x", { input: "", rest: ["x"] }],
    ["-- if=a +x", { rest: ["if=a", "+x"] }],
    ["-Xmx512m -Xss1m", { heap: 512 * 2 ** 20, extra: "ss1m" }],
    ["-Xmx 512m", "missing-value"],
    [
      "-Da=1 -D b=2 -D=a=3=4",
      {
        defines: new Map([
          ["a", "3=4"],
          ["b", "2"],
        ]),
      },
    ],
    ["-D__proto__=x", { defines: new Map([["__proto__", "x"]]) }],
    ["-Dnovalue", "invalid-value"],
    ["depth 3", { depth: 3 }],
    ["-u😀", { u: true, mood: true }],
  ]);
});

describe("options that share a field", () => {
  class Zip {
    @Option("--fast", { value: 1 }) @Option("--best", { value: 9 }) @Option("--level") level = 6;
    @Option("-a", { value: "add" }) @Option("-d", { value: "drop" }) steps = [];
    @Option("-v", { count: true }) @Option("-q", { value: 0 }) noise = 0;
  }
  reads(Zip, [
    ["--best --fast", { level: 1 }],
    ["--fast --level 4", { level: 4 }],
    ["-ada", { steps: ["add", "drop", "add"] }],
    ["-a", { steps: ["add"] }],
    ["-vvqv", { noise: 1 }],
    ["--fast=2", "invalid-value"],
  ]);
});

describe("where a value may stand", () => {
  class Grep {
    @Option("-e", { valueFrom: "any" }) pattern = "";
    @Option("-c", "--color", { implicit: "always" }) color = "never";
    @Option("-j", { implicit: 8, valueFrom: "next" }) jobs = 1;
    @Option("-p", { type: t.tuple([t.int(), t.int()], { min: 1 }) }) point;
    @Option("-s", { type: t.tuple([t.int(), t.int()], { separator: "x" }) }) size;
    @Option("-m", { type: t.list(t.tuple([t.string(), t.string()])) }) moves = [];
    @Option("-l", { type: t.list(t.string(), { variadic: true, max: 3 }) }) lines = [];
    @Option("-t", { type: t.list(t.int(), { separator: ",", min: 2 }) }) ids = [];
    @Option("-v") verbose = false;
    @Argument() files = [];
  }
  reads(Grep, [
    ["-e -v", { pattern: "-v" }],
    ["-e -- -v", { pattern: "--", verbose: true }],
    ["-e --help", { pattern: "--help" }],
    ["--color x", { color: "always", files: ["x"] }],
    ["--color=auto", { color: "auto" }],
    ["-vcauto", { color: "auto", verbose: true }],
    ["-j 3 x", { jobs: 3, files: ["x"] }],
    ["-j x", { jobs: 8, files: ["x"] }],
    ["-j -v", { jobs: 8, verbose: true }],
    ["-jx", "invalid-value"],
    ["-p 1 -2 3", { point: [1, -2], files: ["3"] }],
    ["-p 1 x", { point: [1], files: ["x"] }],
    ["-p=1 2", { point: [1], files: ["2"] }],
    ["-s 3x4", { size: [3, 4] }],
    ["-s 3x4x5", "invalid-value"],
    [
      "-m a b -m=c d e",
      {
        moves: [
          ["a", "b"],
          ["c", "d"],
        ],
        files: ["e"],
      },
    ],
    ["-m a -v", "missing-value"],
    ["-l a b -v c", { lines: ["a", "b"], verbose: true, files: ["c"] }],
    ["-l a -- b", { lines: ["a"], files: ["b"] }],
    ["-l=a b", { lines: ["a"], files: ["b"] }],
    ["-l a b -l c d", "invalid-value"],
    ["-l a --oops", "unknown-option"],
    ["-t 1 -t 2,3", { ids: [1, 2, 3] }],
    ["-t 1", "invalid-value"],
  ]);
});

describe("once", () => {
  class Once {
    @Option({ once: true }) out = "";
    @Option("-l", { once: true, type: t.list(t.string(), { variadic: true }) }) lines = [];
  }
  reads(Once, [
    ["--out a --out b", "repeated"],
    ["-l a b c", { lines: ["a", "b", "c"] }],
    ["-l a -l b c", "repeated"],
  ]);
});

describe("abbreviations", () => {
  class Sub {
    @Option() quiet = false;
  }
  @Command({ name: "x", abbreviations: true })
  class Short {
    @Option() verbose = false;
    @Option() verify = false;
    @Option("--color", "--colour") color = "";
    @Option() col = 0;
    @SubCommand(Sub) sub;
  }
  reads(Short, [
    ["--verb", { verbose: true }],
    ["--colo=red", { color: "red" }],
    ["--col 3", { col: 3 }],
    ["--verify --no-veri", {}],
    ["sub --q", { sub: make(Sub, { quiet: true }) }],
  ]);

  it("name the candidates when they are ambiguous", () => {
    expect(messages(Short, "--ver")).to.deep.equal([
      "ambiguous option '--ver'; did you mean '--verbose' or '--verify'?",
    ]);
  });
});

describe("slash options", () => {
  @Command({ name: "x", slashOptions: true })
  class Dos {
    @Option("-v") verbose = false;
    @Option() out = "";
    @Argument() files = [];
  }
  reads(Dos, [
    ["/v /out:c:\\x", { verbose: true, out: "c:\\x" }],
    ["/out x /usr/bin /tmp", { out: "x", files: ["/usr/bin", "/tmp"] }],
  ]);

  it("include /?", () => expect(exitText(Dos, "/?")).to.contain("Usage: x"));
});
