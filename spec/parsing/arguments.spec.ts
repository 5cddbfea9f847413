import { expect } from "chai";
import { Argument, Option, SubCommand, t, Unmatched } from "argclass";
import { codes, expectSame, make, messages, parse } from "../support/parse";

describe("arguments", () => {
  it("are required unless they have an initializer or are optional", () => {
    class Link {
      @Argument({ type: t.string() }) target;
      @Argument() name = "link";
      @Argument({ type: t.int(), optional: true }) mode;
    }
    expectSame(parse(Link, "a"), make(Link, { target: "a" }));
    expectSame(parse(Link, "a b 7"), make(Link, { target: "a", name: "b", mode: 7 }));
    expect(messages(Link, "")).to.deep.equal(["missing required argument '<target>'"]);
  });

  it("may follow a variadic one", () => {
    class Copy {
      @Argument({ required: true }) sources = [];
      @Argument({ type: t.string() }) destination;
      @Option("-r") recursive = false;
    }
    expectSame(
      parse(Copy, "a b -r c"),
      make(Copy, { sources: ["a", "b"], destination: "c", recursive: true }),
    );
    expect(messages(Copy, "a")).to.deep.equal(["missing required argument '<destination>'"]);
    expect(codes(Copy, "")).to.deep.equal(["missing-required", "missing-required"]);
  });

  it("take a tuple's words across options", () => {
    class Plot {
      @Argument({ type: t.list(t.tuple([t.int(), t.int()])) }) points = [];
      @Option("-v") verbose = false;
    }
    expect(parse(Plot, "1 -v 2 3 4").points).to.deep.equal([
      [1, 2],
      [3, 4],
    ]);
    expect(codes(Plot, "1 2 3")).to.deep.equal(["missing-value"]);
  });

  it("take a million words", () => {
    class Many {
      @Argument() words = [];
    }
    expect(parse(Many, new Array(1_000_000).fill("x")).words).to.have.length(1_000_000);
  });

  describe("passthrough", () => {
    class Run {
      @Option("-l") long = false;
      @Argument({ type: t.string() }) image;
      @Argument({ passthrough: true }) command = [];
    }
    class Time {
      @Option("-v") verbose = false;
      @Argument({ passthrough: true }) command = [];
    }
    const cases = [
      [Run, "-l img ls -l --help", { long: true, image: "img", command: ["ls", "-l", "--help"] }],
      [Run, "img -l", { image: "img", command: ["-l"] }],
      [Run, "img -- ls", { image: "img", command: ["ls"] }],
      [Run, "img ls -- x", { image: "img", command: ["ls", "--", "x"] }],
      [Run, "img -- -- x", { image: "img", command: ["--", "x"] }],
      [Run, "-- img -- x", { image: "img", command: ["--", "x"] }],
      [Time, "-v ls -v", { verbose: true, command: ["ls", "-v"] }],
      [Time, "ls -- x", { command: ["ls", "--", "x"] }],
      [Time, "-- -v", { command: ["-v"] }],
    ];
    for (const [type, line, values] of cases) {
      it(`reads '${line}'`, () => expectSame(parse(type, line), make(type, values)));
    }

    it("still checks the options before its start", () =>
      expect(codes(Time, "-x ls")).to.deep.equal(["unknown-option"]));

    it("leaves a first word that names a subcommand to that", () => {
      class Build {}
      class Tasks {
        @SubCommand(Build) build;
        @Argument({ passthrough: true }) script = [];
      }
      expect(parse(Tasks, "build").build).to.be.instanceOf(Build);
      expect(parse(Tasks, "lint build -x").script).to.deep.equal(["lint", "build", "-x"]);
    });
  });

  it("can be told apart by '--'", () => {
    class Log {
      @Argument() revisions = [];
      @Argument({ afterDashes: true }) paths = [];
    }
    expectSame(parse(Log, "a b -- c -- -d"), make(Log, { revisions: ["a", "b"], paths: ["c", "--", "-d"] }));
    expectSame(parse(Log, "a b"), make(Log, { revisions: ["a", "b"] }));
  });
});

describe("@Unmatched", () => {
  it("collects what nothing else took, in order", () => {
    class Wrap {
      @Option("-v") verbose = false;
      @Argument() file = "";
      @Unmatched() rest;
    }
    expectSame(
      parse(Wrap, "--x=1 a -v b -vz -- -c"),
      make(Wrap, { verbose: true, file: "a", rest: ["--x=1", "b", "-vz", "-c"] }),
    );
    expect(parse(Wrap, "").rest).to.deep.equal([]);
  });

  it("sorts words by match, also after a subcommand, and leaves the others as mistakes", () => {
    class Start {}
    class Jvm {
      @Unmatched({ match: /^-X/g }) flags = [];
      @Unmatched({ match: (word) => word.endsWith(".jar") }) jars = [];
      @SubCommand(Start) start;
    }
    const { flags, jars } = parse(Jvm, "-Xa a.jar start -Xb");
    expect({ flags, jars }).to.deep.equal({ flags: ["-Xa", "-Xb"], jars: ["a.jar"] });
    expect(codes(Jvm, "-Y")).to.deep.equal(["unknown-option"]);
  });
});
