import { expect } from "chai";
import fc from "fast-check";
import { Argument, Command, Group, Option, SubCommand, t, toArgv, tryParse, Unmatched } from "argclass";
import { completing, offered, offers } from "../completion/ask";
import { breaks, flag, group, program } from "../docs/programs";
import { hardText, holds } from "../support/arbitraries";
import { expectSame, make, messages, parse, quiet } from "../support/parse";
import { exe, grammar } from "./support";

class Bits {
  @Option("--xA0") a = false;
  @Option("--xB1") b = false;
  @Option("--xC2") c = false;
}
const bits = (names) => make(Bits, Object.fromEntries([...names].map((name) => [name, true])));

describe("joined flags that share a prefix", () => {
  const Joined = exe(Group(Bits, { joinable: true }));
  grammar("exe [--xA0] [--xB1] [--xC2]", Joined, {
    "--xA0B1": { x: bits("ab") },
    "--xC2A0B1": { x: bits("abc") },
    "--xA0xB1": { x: bits("ab") },
    "--xA0--xC2": { x: bits("ac") },
    "--xB1C2 --no-xB1": { x: bits("c") },
    "--x": "unknown-option",
    "--A0B1": "unknown-option",
    "--xA0B": "unknown-option",
    "--xA0B1D3": "unknown-option",
    "--xA0B1=true": "unknown-option",
    A0B1: "unexpected-argument",
    "-- --xA0B1": "unexpected-argument",
  });

  it("are read after a subcommand, and for a default one", () => {
    class Go {}
    class Above extends Joined {
      @SubCommand([Go]) command;
    }
    class Below {
      @SubCommand([Joined], { default: Joined }) command;
    }
    expectSame(parse(Above, "go --xB1A0").x, bits("ab"));
    expectSame(parse(Below, "--xB1A0").command.x, bits("ab"));
  });

  it("leave the word to a value, an argument, a cluster or @Unmatched that can take it", () => {
    class Odd {
      @Option(":vim") vim = false;
      @Option(":vscode") vscode = false;
      @Option("-xa") xa = false;
      @Option("-xb") xb = false;
    }
    class Takers extends Joined {
      @Group(Odd, { joinable: true }) odd;
      @Option("-x") label = "";
      @Argument() file = "";
      @Unmatched({ match: /^--/ }) rest = [];
    }
    const { x, odd, ...taken } = parse(Takers, "-x --xA0B1 :vimscode --xB1C2");
    expect(taken).to.deep.equal({ label: "--xA0B1", file: ":vimscode", rest: ["--xB1C2"] });
    expectSame([x, odd], [new Bits(), new Odd()]);
    expect(parse(Takers, "-xab").label).to.equal("ab");
    expect(parse(Takers, "file :vimscode").odd).to.include({ vim: true, vscode: true });
  });

  offers(completing(Joined), { "--xA0B": "--xA0B1", "--xA0B1C": "--xA0B1C2", "--xA0xB": "--xA0xB1" });

  const joining = (more = {}, beside = {}) =>
    program({ bits: group({ a: flag("--xA0"), b: flag("--xB1"), ...more }, { joinable: true }), ...beside });
  breaks("a flag that shortens the prefix", joining(), joining({ y: flag("--y") }), "--xA0B1", [
    "app: '--xA0A0' was the option '--xA0' then the option '--xA0', and is no longer accepted",
  ]);
  breaks("a new @Unmatched", joining(), joining({}, { rest: [[], Unmatched()] }), "--xA0B1", [
    "app: '--xA0A0' was the option '--xA0' then the option '--xA0', and is now a value of '<rest>'",
  ]);
});

@Command({ name: "exe" })
class Marks {
  @Option("a:") a = false;
  @Option("b:=") b = false;
}

describe("flags whose names end in a separator", () => {
  grammar("exe [a:] [b:=]", Marks, {
    "a:": { a: true },
    "b:= a:": { a: true, b: true },
    "a:yes b:=false": { a: true },
    "a:x": "invalid-value",
    a: "unexpected-argument",
    "b:": "unknown-option",
  });
  offers(completing(Marks), { "": "a: b:=", b: "b:=" });

  breaks(
    "a flag that takes a value now",
    program({ a: flag("a:") }),
    program({ a: ["", Option("a:")] }),
    "a:",
    ["app: 'a:' was a flag, and is now an option that takes a value"],
  );
});

@Command({ name: "align" })
class Align {
  @Option("-") stdin = false;
  @Option("-o") out = "";
  @Argument() file = "";
}

describe("a dash as a name", () => {
  grammar("align [-] [-o <out>] [file]", Align, {
    "-": { stdin: true },
    "a - -o b": { stdin: true, file: "a", out: "b" },
    "-o=-": { out: "-" },
    "-- -": { file: "-" },
    "-o -": "missing-value",
    "-x": "unknown-option",
  });
  grammar("exe -", exe(Option("-", { required: true }), false), { "-": { x: true }, "": "missing-required" });
  grammar("exe [- <x>]", exe(Option("-"), ""), { "- a": { x: "a" }, "-": "missing-value" });

  it("is no guess for an unknown option", () => {
    expect(messages(exe(Option("-"), false), "--zzz")).to.deep.equal(["unknown option '--zzz'"]);
  });

  offers(completing(Align), { "-": "- -o -h --help" });

  const file = { file: ["", Argument()] };
  breaks("a dash that was an argument", program(file), program({ ...file, stdin: flag("-") }), "-", [
    "app: '-' was a value of '<file>', and is now the option '-'",
  ]);
});

const numbers = t.list(t.int(), { separator: ",", variadic: true });

describe("separators at the edges of words", () => {
  const LINES = { "1 , 2": [1, 2], "1, 2, 3": [1, 2, 3], "1 ,2 ,-3": [1, 2, -3], "1,2 3": [1, 2, 3] };
  const after = (start) =>
    Object.fromEntries(Object.entries(LINES).map(([line, x]) => [`${start}${line}`, { x }]));
  grammar("exe [-n <x>,...]", exe(Option("-n", { type: numbers }), []), {
    ...after("-n "),
    "-n 1,,2": "invalid-value",
    "-n 1 ; 2": "invalid-value",
    "-n=1, 2": "unexpected-argument",
  });
  grammar("exe <x>,...", exe(Argument({ type: numbers })), { ...after(""), ",": "invalid-value" });
});

describe("these spellings together", () => {
  class All extends Marks {
    @Option("-") stdin = false;
    @Group(Bits, { joinable: true }) bits;
    @Option("-w", { type: t.list(t.string(), { separator: ",", variadic: true }) }) words = [];
    @Argument() files = [];
  }

  it("come back from toArgv", () => {
    const text = fc.array(hardText("a:", "b:=", "--xA0B1", "1,", ",2"), { maxLength: 3 });
    const [a, b, c, stdin] = Array(4).fill(fc.boolean());
    const some = fc.record({ a, b, c }).map((values) => make(Bits, values));
    const all = fc.record({ a, b, stdin, bits: some, words: text, files: text });
    holds(
      fc.property(
        all.map((values) => make(All, values)),
        (one) => expectSame(parse(All, toArgv(one)), one),
      ),
    );
  });

  it("are completed only to words that parse", async () => {
    const app = completing(All);
    const typed = ["", "-", "a", "b:", "--x", "--xA0", "--xA0B", "--xB1A0C", "--xB1A0x", "--xC2-"];
    let count = 0;
    for (const before of [[], ["-"], ["a:"], ["--xB1C2"], ["-w", "1,"]]) {
      for (const start of typed) {
        for (const word of await offered(app, [...before, start])) {
          if (/[…>]$|^(-h|--help|-w|completion)$/.test(word)) continue;
          expect(tryParse(app, [...before, word], quiet()).issues, word).to.equal(undefined);
          count++;
        }
      }
    }
    expect(count).to.be.above(50);
  });
});
