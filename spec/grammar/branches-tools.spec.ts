// How errors, help, layers, completion and diffCommands treat the forms of branches.spec.ts.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { Argument, createParser, Group, Option, t, toArgv } from "argclass";
import { configFile, saveConfig } from "argclass/config";
import { verify } from "argclass/testing";
import { completing, offers } from "../completion/ask";
import { argument, breaks, flag, keeps, option, program, saved } from "../docs/programs";
import { folderWith } from "../support/files";
import {
  exitText,
  expectSame,
  make,
  messages,
  parse,
  problems,
  refusal,
  text as lines,
} from "../support/parse";

const DIGITS = /^\d+$/;
const text = (settings = {}) => Argument({ type: t.string(), ...settings });
const needed = (name) => flag(name, { required: true });
const part = (name, fields) => program(fields, { name });
const either = (classes, settings = {}, command = {}) => program({ mode: Group(classes, settings) }, command);

const All = part("All", { kind: text(), all: needed("--all") });
const Pair = part("Pair", { name: text(), type: text() });
const A = part("A", { color: flag("-c", "--color", { description: "Paint" }), a: needed("-a") });
const B = part("B", { color: flag("-c", "--color", { description: "Paint" }), b: needed("-b") });
const After = program({ file: text({ type: t.choice(["f"]) }), x: flag("-x", { after: "file" }) });

describe("a line that fits no branch", () => {
  it("points at the word that ruled out the nearest, and shows the forms", () => {
    expect(refusal(either([All, Pair]), "a b --all").text).to.equal(lines`
      error: '<name>' and '--all' cannot be used together; expected '<kind> --all' or '<name> <type>'
        app a b --all
            ^   ^^^^^
      Usage: app (<kind> --all | <name> <type>)
      Try 'app --help' for more information.
    `);
  });

  const forms = "expected '<kind> --all' or '<name> <type>'";
  const threeWays = ["ab", "bc", "ac"].map(([one, other]) =>
    part(one + other, { one: needed(`-${one}`), other: needed(`-${other}`) }),
  );
  for (const [type, line, index, message] of [
    [either([All, Pair]), "--all a b", 2, `unexpected argument 'b'; ${forms}`],
    [either([All, Pair]), "a", 0, `'<kind>' needs '--all'; ${forms}`],
    [either([A, B]), "-c", 0, "'--color' needs '-a'; expected '[-c] -a' or '[-c] -b'"],
    [either([A, B]), "-c -a -b", 2, "'-a' and '-b' cannot be used together; expected '[-c] -a' or '[-c] -b'"],
    [
      either(threeWays),
      "-a -b -c",
      2,
      "'-a', '-b' and '-c' cannot be used together; expected '-a -b', '-b -c' or '-a -c'",
    ],
    [
      either([All, part("Named", { kind: text(), name: text() })]),
      "",
      0,
      "one of '<kind> --all' or '<kind> <name>' is required",
    ],
    [After, "-x f", 0, "'-x' must come after '<file>'"],
    [
      program({ n: text({ match: DIGITS }) }),
      "a",
      0,
      "invalid value 'a' for '<n>': expected text matching /^\\d+$/",
    ],
    [
      program({ n: text({ match: () => false }) }),
      "a",
      0,
      "invalid value 'a' for '<n>': it does not have the right form",
    ],
  ]) {
    it(`'${line}': ${message}`, () => {
      expect(refusal(type, line).issues.map((issue) => [issue.origin.index, issue.message])).to.deep.equal([
        [index, message],
      ]);
    });
  }

  it("keeps a secret that fails its match, or that no class has room for", () => {
    const Key = program({ key: text({ match: DIGITS, secret: true, optional: true }) });
    expect(refusal(Key, "hunter2").text).not.to.contain("hunter2");
    const Token = part("Token", { token: Option({ type: t.string(), secret: true, required: true }) });
    expect(refusal(either([Pair, Token]), "a b --token hunter2").text).not.to.contain("hunter2");
  });
});

describe("a declaration that is still ambiguous", () => {
  const [Kind, Name] = [part("Kind", { kind: text() }), part("Name", { name: text() })];
  const Int = part("Int", { int: text({ match: DIGITS }) });
  const loose = (name) => part(name, { own: flag(`-${name}`), color: flag("-c") });
  const options = Array.from({ length: 30 }, (_, index) => [`o${index}`, flag({ required: index < 15 })]);
  const rows = {
    "--o13 --o14' reads as (One.int = a, One.o0": either(
      ["One", "Wide"].map((name) => part(name, { ...Object.fromEntries(options), int: text() })),
    ),
    "Name.name: the line 'a' reads as (Kind.kind = a) or as (Name.name = a); give 'kind' a 'match'": either([
      Kind,
      Name,
    ]),
    "reads as (Name.name = a) or as (Int.int = a); put the class of 'int' first": either([Name, Int]),
    "reads as (Int.int = a) or as (Other.int = a)": either([
      Int,
      part("Other", { int: text({ match: /^\d+$/ }) }),
    ]),
    "the line '-c' reads as (x.color) or as (y.color); give one class a required option": either([
      loose("x"),
      loose("y"),
    ]),
    "the line 'a b' reads as (Kind.kind = a, then Kind.kind = b) or as (Pair.name = a, Pair.type = b)":
      either([Kind, Pair], { repeat: true }),
    "the line 'a b c' reads as (app.p = a, app.p = b, app.q = c) or as (app.p = a, app.q = b, app.q = c)":
      program({
        p: argument([], { required: true }),
        q: argument([], { required: true }),
      }),
    "'-c' is already a name of A.color, which takes its value in another way": either([
      A,
      part("C", { count: option(0, "-c") }),
    ]),
    "so 'match' has nothing to sort": program({ n: option(0, { match: DIGITS }) }),
    "'match' takes a regular expression or a function": program({ n: text({ match: "^a" }) }),
    "'flie' is no other option, argument or group": program({ file: text(), x: flag({ after: "flie" }) }),
    "no line can have it after 'y'": program({ x: flag({ after: "y" }), y: flag({ after: "x" }) }),
    "no word can tell where the passthrough starts": program({
      mode: Group([All, Pair]),
      rest: argument([], { passthrough: true }),
    }),
  };
  for (const [expected, type] of Object.entries(rows))
    it(expected, () => expect(problems(() => createParser(type)).join("\n")).to.contain(expected));
});

describe("help for branches", () => {
  it("lists a shared option once", () => {
    expect(exitText(either([A, B]), "--help").match(/^.*Paint$/gm)).to.deep.equal(["  -c, --color  Paint"]);
  });

  it("notes a pattern, and an option's place", () => {
    const help = exitText(program({ x: flag("-x", { after: "n" }), n: text({ match: DIGITS }) }), "--help");
    expect(help)
      .to.contain("Usage: app <n> [-x]\n")
      .and.contain("(text matching /^\\d+$/)")
      .and.contain("(after <n>)");
  });
});

describe("other layers", () => {
  const [a, b] = [make(A, { a: true, color: true }), make(B, { b: true, color: true })];

  it("give a shared value to the class that is chosen", () => {
    const App = either([A, B], {}, { envPrefix: "APP" });
    expectSame(parse(App, "-a", { env: { APP_COLOR: "1" } }).mode, a);
    expectSame(parse(App, "-c", { env: { APP_MODE_B: "1" } }).mode, b);
    expectSame(parse(App, "", { env: { APP_MODE_B: "1", APP_COLOR: "1" } }).mode, b);
    expect(parse(App, "-a --no-color", { env: { APP_COLOR: "1" } }).mode.color).to.equal(false);
    expect(messages(App, "", { env: { APP_MODE_A: "1", APP_MODE_B: "1" } })).to.have.length(1);
  });

  it("may have one variable for a shared option", () => verify(either([A, B], {}, { envPrefix: "APP" })));

  it("hold a shared key for whichever class was saved last", async () => {
    const path = join(folderWith(), "app.json");
    const persist = true;
    const shared = () => ({ kind: text({ persist }), n: option(1, "-n", { persist }) });
    const Every = part("Every", { ...shared(), all: flag({ required: true, persist }) });
    const Named = part("Named", { ...shared(), name: text({ persist }) });
    const App = either([Every, Named], {}, { use: [configFile({ paths: [path] })] });
    for (const line of ["a b -n 2", "c --all -n 3", "d e -n 4"]) {
      const typed = parse(App, line);
      await saveConfig(typed, path);
      expectSame(parse(App, ""), typed);
    }
  });

  it("supply what the nearest class lacks", () => {
    const Named = part("Named", { name: text(), type: text({ env: "TYPE" }) });
    expectSame(
      parse(either([All, Named]), "a", { env: { TYPE: "b" } }).mode,
      make(Named, { name: "a", type: "b" }),
    );
  });

  it("read a shared key as the keys beside it say", () => {
    const path = join(folderWith(), "app.json");
    const read = (settings, mode, line = "") => {
      writeFileSync(path, JSON.stringify({ mode }));
      return parse(either([A, B], settings, { use: [configFile({ paths: [path] })] }), line).mode;
    };
    expectSame(read({}, { color: true, b: true }), b);
    expectSame(read({}, { color: true }, "-b"), b);
    expectSame(read({}, { b: true }, "-c"), b);
    expectSame(
      read({ repeat: true }, [
        { color: true, b: true },
        { a: true, color: true },
      ]),
      [b, a],
    );
  });
});

describe("toArgv for branches", () => {
  const Sorted = program({ int: argument(1, { match: DIGITS }), word: argument("") });

  it("writes a default only where it holds a place", () => {
    expect(toArgv(make(Sorted, { word: "a" }))).to.deep.equal(["a"]);
    expect(toArgv(make(Sorted, { word: "2" }))).to.deep.equal(["1", "2"]);
  });

  it("starts an element with a word, where its option would claim the word before", () => {
    const Marked = part("Marked", { b: needed("-b"), n: text({ match: DIGITS }) });
    const App = either([Marked, part("Rest", { rest: argument([], { required: true }) })], { repeat: true });
    expect(toArgv(parse(App, "1 2 -b"))).to.deep.equal(["1", "2", "-b"]);
  });

  it("refuses a value that fails its match", () => {
    expect(() => toArgv(make(Sorted, { int: -1 }))).to.throw("app.int cannot be written");
  });
});

describe("completion for branches", () => {
  const choice = (words, settings = {}) => text({ type: t.choice(words), ...settings });
  offers(
    completing(
      program({
        n: choice(["1", "one"], { match: DIGITS, optional: true }),
        w: choice(["w"], { optional: true }),
      }),
    ),
    {
      "": "1 w",
      "1 ": "w",
    },
  );
  const levels = option([], "-l", { type: t.list(t.choice(["1", "2"]), { variadic: true }), match: DIGITS });
  offers(completing(program({ levels, file: choice(["f"]) })), { "-l ": "1 2", "-l 1 ": "1 2 f" });
  offers(completing(either([A, B])), {
    "-c -": "-c --color -a -b -h --help",
    "-a -": "-c --color -a -h --help",
  });
  offers(completing(After), { "-": "-h --help", "f -": "-x -h --help" });
});

describe("diffCommands for branches", () => {
  const One = part("One", { name: text() });
  const sorted = (match) => program({ int: text({ match, optional: true }), word: text({ optional: true }) });

  const wide = (description) => {
    const flags = Array.from({ length: 20 }, (_, index) => [`o${index}`, flag({ description })]);
    return either(part("Wide", { file: text(), ...Object.fromEntries(flags) }), { repeat: true });
  };
  keeps("rewording a repeated class of many options", wide("Old"), wide("New"), ["a --o1 b --o2"], []);

  it("describes the settings", async () => {
    const [int] = (await saved(sorted(DIGITS))).command.members;
    expect(int.parameters[0].match).to.deep.equal({ source: "^\\d+$" });
    expect((await saved(After)).command.members[1].parameters[0].after).to.deep.equal(["file"]);
  });

  const anywhere = program({ file: text({ type: t.choice(["f"]) }), x: flag("-x") });
  breaks("a new 'after'", anywhere, After, "-x f", "app: '-x <file>' is no longer accepted");
  keeps("dropping 'after'", After, anywhere, ["f -x"], "app: '-x' may now stand anywhere");
  breaks(
    "a new match",
    sorted(undefined),
    sorted(DIGITS),
    "a",
    "app: '<int>' now takes words of another form",
  );
  breaks(
    "dropping a match that sorted",
    sorted(DIGITS),
    sorted(undefined),
    "a",
    "app: '<word>' is now read differently",
  );
  keeps(
    "a new class before the others",
    either([All, One]),
    either([Pair, All, One]),
    ["a", "a --all"],
    [
      "app: the argument '<name>' was added",
      "app: the argument '<type>' was added",
      "app: '<kind>', '--all' or '<name>' is no longer required",
    ],
  );
  keeps(
    "sharing a name with another class",
    either([A, part("B", { b: needed("-b") })]),
    either([A, B]),
    ["-a -c", "-b"],
    "app: the option '--color' was added",
  );
  keeps(
    "a function for a match",
    sorted((word) => DIGITS.test(word)),
    sorted((word) => DIGITS.test(word)),
    ["1 a"],
    [],
  );
});

describe("a long line", () => {
  it("has each word tried a fixed number of times", () => {
    let calls = 0;
    const match = (word) => (calls++, DIGITS.test(word));
    const App = program({ ints: argument([], { match }), words: argument([]) });
    expect(parse(App, Array(20_000).fill("1")).ints).to.have.length(20_000);
    expect(calls).to.be.at.most(20_000 * 4);
  });
});
