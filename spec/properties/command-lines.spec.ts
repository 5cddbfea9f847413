import { expect } from "chai";
import fc from "fast-check";
import { z } from "zod";
import { Argument, Command, createParser, Group, Option, SubCommand, t, toArgv, Unmatched } from "argclass";
import { Dd } from "../../samples/dd";
import { Docker } from "../../samples/docker";
import { Finder } from "../../samples/finder";
import { Git } from "../../samples/git";
import { Naval } from "../../samples/naval";
import { Tar } from "../../samples/tar";
import { hardText, holds } from "../support/arbitraries";
import { expectSame, make, parse, quiet } from "../support/parse";

class Host {
  @Option({ required: true }) host = "";
  @Option({ type: t.int() }) port = 80;
}
class Token {
  @Option({ type: t.string(), required: true }) token;
}
class User {
  @Option() user = "me";
}
class Copy {
  @Option("-n", "--name") name = "copy";
  @Argument({ required: true }) sources = [];
  @Argument({ type: t.string() }) target;
}
class Exec {
  @Argument({ type: t.string() }) image;
  @Argument({ passthrough: true }) command = [];
}

@Command({ name: "kit", version: "1", abbreviations: true, slashOptions: true })
class Kit {
  @Option("-n", "--name") name = "kit";
  @Option("-v", { count: true }) verbose = 0;
  @Option() color = true;
  @Option("+x") trace = false;
  @Option("if=") input = "-";
  @Option("-Xmx", { valueFrom: "attached" }) heap = "";
  @Option({ implicit: "auto" }) pager = "none";
  @Option("--fast", { value: 1 }) @Option("--best", { value: 9 }) effort = 6;
  @Option({ type: t.number() }) offset = 0;
  @Option("--tag") tags = [];
  @Option({ type: t.list(t.string(), { separator: "," }) }) only = ["all"];
  @Option({ type: t.list(t.string(), { variadic: true }) }) lines = [];
  @Option("-D", { type: t.map(t.string()) }) defines = new Map();
  @Option({ type: t.tuple([t.string(), t.int()]) }) at;
  @Group(Host, { repeat: true, optional: true }) hosts = [];
  @Group([Token, User], { optional: true }) login;
  @SubCommand([Copy, Exec], { optional: true }) command;
}

class Flip {
  @Option("-x", { implicit: 1, valueFrom: "next" }) times = 0;
}
class Flop {
  @Argument() label = "";
}

@Command({ name: "chain" })
class Chain {
  @SubCommand([Flip, Flop], { repeat: true, default: Flip }) steps;
  @Unmatched({ match: /^--/ }) rest = [];
}

/** Words that a program knows, taken from its usage, among words that it does not. */
function linesFor(parser) {
  const known = [...new Set(parser.usage().match(/[^\s[\]()|<>.]+/g))];
  const name = fc.constantFrom(...known);
  const value = fc.constantFrom("1", "-5", "a", "a=b", "x,y");
  const word = fc.oneof(
    { weight: 6, arbitrary: name },
    { weight: 4, arbitrary: value },
    fc.tuple(name, fc.constantFrom("", "="), value).map((parts) => parts.join("")),
    hardText(),
  );
  return fc.array(word, { maxLength: 7 });
}

describe("any command line", () => {
  for (const type of [Kit, Chain, Git, Docker, Tar, Dd, Finder, Naval]) {
    it(`gives ${type.name} a value, issues or an exit, and never another exception`, () => {
      const parser = createParser(type, quiet());
      const seen = new Set();
      holds(
        fc.property(linesFor(parser), (words) => {
          const result = parser.tryParse(words);
          seen.add(result.kind);
          if (result.kind === "ok") expect(result.value).to.be.instanceOf(type);
          else expect(result.text).not.to.match(/[^\P{Cc}\n]|undefined|\[object/u);
          for (const { origin } of result.issues ?? []) expect(origin.index).to.be.within(0, words.length);
        }),
      );
      expect([...seen]).to.include("error");
    });
  }
});

describe("toArgv", () => {
  const text = hardText("copy", "exec", "--name", "+x", "if=", "/v", "kit");
  const instanceOf = (type, fields, requiredKeys = []) =>
    fc.record(fields, { requiredKeys }).map((values) => make(type, values));
  const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 });

  const kits = instanceOf(Kit, {
    name: text,
    verbose: fc.nat(4),
    color: fc.boolean(),
    trace: fc.boolean(),
    input: text,
    heap: text,
    pager: text,
    effort: fc.constantFrom(1, 6, 9),
    offset: fc.double({ noNaN: true, noDefaultInfinity: true }),
    tags: fc.array(text),
    only: fc.array(text),
    lines: fc.array(text),
    defines: fc
      .array(
        fc.tuple(
          text.filter((key) => /^[^=]+$/.test(key)),
          text,
        ),
      )
      .map((pairs) => new Map(pairs)),
    at: fc.tuple(text, fc.integer()),
    hosts: fc.array(instanceOf(Host, { host: text, port: fc.integer() }), { maxLength: 3 }),
    login: fc.oneof(instanceOf(Token, { token: text }, ["token"]), instanceOf(User, { user: text })),
    command: fc.oneof(
      instanceOf(Copy, { name: text, sources: some(text), target: text }, ["sources", "target"]),
      instanceOf(Exec, { image: text, command: fc.array(text) }, ["image"]),
    ),
  });

  it("gives words that parse to an equal instance", () => {
    holds(fc.property(kits, (kit) => expectSame(parse(Kit, toArgv(kit)), kit)));
  });

  it("gives back every chain that can be typed", () => {
    const parser = createParser(Chain, quiet());
    holds(
      fc.property(linesFor(parser), (words) => {
        const result = parser.tryParse(words);
        fc.pre(result.kind === "ok");
        expectSame(parse(Chain, toArgv(result.value)), result.value);
      }),
    );
  });

  it("leaves defaults out", () => {
    expect(toArgv(new Kit())).to.deep.equal([]);
    expect(toArgv(make(Kit, { color: false, tags: ["-a"] }))).to.deep.equal(["--no-color", "--tag=-a"]);
  });

  it("refuses a value that no line can give", () => {
    expect(() => toArgv(make(Kit, { effort: 3 }))).to.throw(
      "Kit.effort cannot be written, since none of its options stores that value",
    );
  });

  describe("for a type that cannot format what it read", () => {
    class Lossy {
      @Option({ type: t.schema(z.string().transform((text) => text.split(":"))) }) path;
      @Option({ type: t.list(t.custom({ parse: (text) => new RegExp(text) })) }) only = [];
    }

    it("gives the word that was typed", () => {
      expect(toArgv(parse(Lossy, "--path a:b --only a+"))).to.deep.equal(["--path=a:b", "--only=a+"]);
    });

    it("refuses a value that has changed since, or that took several words", () => {
      const changed = parse(Lossy, "--path a:b");
      changed.path.push("c");
      expect(() => toArgv(changed)).to.throw("Lossy.path cannot be written");
      expect(() => toArgv(parse(Lossy, "--only a --only b"))).to.throw("Lossy.only cannot be written");
    });
  });
});
