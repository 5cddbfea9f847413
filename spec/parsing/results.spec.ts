import { expect } from "chai";
import {
  activeCommand,
  ArgclassError,
  Argument,
  createParser,
  DefinitionError,
  ExitRequest,
  given,
  Group,
  Option,
  parseInto,
  sourceOf,
  SubCommand,
  t,
  tryParse,
  UsageError,
} from "argclass";
import { expectSame, make, parse, problems, quiet } from "../support/parse";

describe("results", () => {
  class Limits {
    @Option() jobs = 1;
  }
  class Build {
    @Argument() targets = [];
  }
  class Clean {}
  class Tool {
    @Option("-v", { count: true }) verbose = 0;
    @Option("-p", { env: "PORT" }) port = 80;
    @Option("-l", { type: t.list(t.int(), { variadic: true }) }) lines = [];
    @Group(Limits) limits = new Limits();
    @SubCommand(Build) build;
    @SubCommand(Clean) clean;
    note = "not an option";
    validate() {
      return this.port === 13 ? "unlucky" : undefined;
    }
  }

  it("are real instances, with no property but their own fields", () => {
    const tool = parse(Tool, "-v -p 1 --jobs 2");
    const handMade = make(Tool, { verbose: 1, port: 1, limits: make(Limits, { jobs: 2 }) });
    expect(tool).to.be.instanceOf(Tool).and.to.deep.equal(handMade);
    expect(Reflect.ownKeys(tool)).to.deep.equal(Reflect.ownKeys(handMade));
  });

  it("carry each value's origin", () => {
    const tool = parse(Tool, "-v -l 1 2 -v build x", { env: { PORT: "80" } });
    expect(
      ["verbose", "port", "lines", "build", "clean", "note"].map((field) => sourceOf(tool, field)),
    ).to.deep.equal([
      { kind: "argv", index: 4 },
      { kind: "env", name: "PORT" },
      { kind: "argv", index: 1 },
      { kind: "argv", index: 5 },
      { kind: "default" },
      { kind: "default" },
    ]);
    expect([given(tool, "port"), given(tool.limits, "jobs"), given(new Tool(), "port")]).to.deep.equal([
      true,
      false,
      false,
    ]);
    expect(problems(() => sourceOf(tool, "prot"))).to.deep.equal(["Tool has no field 'prot'."]);
  });

  it("map each word to its field and repeat count", () => {
    const { matches } = tryParse(
      Tool,
      ["-vv", "--jobs", "2", "-l", "1", "2", "-p=3", "build", "--", "x"],
      quiet(),
    );
    expect(
      matches.map(({ word, origin, field, count, command }) => [
        origin.index,
        word,
        field,
        count,
        command.length,
      ]),
    ).to.deep.equal([
      [0, "-vv", "verbose", 1, 1],
      [0, "-vv", "verbose", 2, 1],
      [1, "--jobs", "limits.jobs", 1, 1],
      [2, "2", "limits.jobs", 1, 1],
      [3, "-l", "lines", 1, 1],
      [4, "1", "lines", 1, 1],
      [5, "2", "lines", 2, 1],
      [6, "-p=3", "port", 1, 1],
      [7, "build", "build", 1, 1],
      [9, "x", "targets", 1, 2],
    ]);
  });

  it("are independent when a parser is reused", () => {
    const parser = createParser(Tool, quiet());
    const [first, second] = [parser.parseInto(["-l", "1"]), parser.parseInto(["-l", "2"])];
    expect([first.lines, second.lines, parser.parseInto([]).lines]).to.deep.equal([[1], [2], []]);
    expect(activeCommand(first)).to.equal(first);
  });

  describe("in a given instance", () => {
    it("add to what it holds", () => {
      const tool = make(Tool, { port: 5, note: "mine", limits: make(Limits, { jobs: 9 }) });
      expect(parse(tool, "-v")).to.equal(tool);
      expectSame(tool, make(Tool, { verbose: 1, port: 5, note: "mine", limits: make(Limits, { jobs: 9 }) }));
      expect(sourceOf(tool, "verbose")).to.deep.equal({ kind: "argv", index: 0 });
    });

    for (const line of ["-v --jobs 2 --bogus", "-v --jobs 2 -p 13", "-v --jobs 2 --help"]) {
      it(`leave it untouched by '${line}'`, () => {
        const tool = new Tool();
        expect(() => parse(tool, line)).to.throw(ArgclassError);
        expectSame(tool, new Tool());
      });
    }

    it("keep at most one subcommand", () => {
      expectSame(parse(parse(Tool, "build"), "clean"), make(Tool, { clean: new Clean() }));
    });
  });

  it("are thrown by parseInto as errors of one family", () => {
    const thrown = (argv) => {
      try {
        return parseInto(Tool, argv, quiet());
      } catch (error) {
        return error;
      }
    };
    const kinds = [UsageError, ExitRequest, DefinitionError];
    [thrown(["-x"]), thrown(["-h"]), thrown("-v")].forEach((error, index) => {
      expect(error).to.be.instanceOf(ArgclassError).and.instanceOf(Error);
      expect(kinds.map((kind) => error instanceof kind)).to.deep.equal(
        kinds.map((_, other) => other === index),
      );
      expect(error.name).to.equal(["UsageError", "ExitRequest", "DefinitionError"][index]);
    });
    class Mine extends UsageError {}
    expect([
      new Mine([]) instanceof UsageError,
      new Mine([]) instanceof Mine,
      thrown(["-x"]) instanceof Mine,
    ]).to.deep.equal([true, true, false]);
  });
});
