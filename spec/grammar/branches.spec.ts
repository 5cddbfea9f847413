// Forms in which more than the number of words says where each belongs.
import { Argument, Command, Group, Option, SubCommand, t, Unmatched } from "argclass";
import { argument, flag, option, program } from "../docs/programs";
import { make } from "../support/parse";
import { grammar } from "./support";

const DIGITS = /^\d+$/;
const exe = (fields) => program(fields, { name: "exe" });
const text = (settings = {}) => Argument({ type: t.string(), ...settings });
const int = (settings = {}) => Argument({ type: t.int(), match: DIGITS, ...settings });
const needed = (name) => flag(name, { required: true });

describe("match", () => {
  grammar("exe [int] [word]", exe({ int: int({ optional: true }), word: text({ optional: true }) }), {
    "": {},
    "1": { int: 1 },
    a: { word: "a" },
    "1 a": { int: 1, word: "a" },
    "1 2": { int: 1, word: "2" },
    "a 1": "unexpected-argument",
    "1 a b": "unexpected-argument",
  });

  grammar(
    "exe [int] <word>",
    exe({ int: argument(7, { match: (word) => DIGITS.test(word) }), word: text() }),
    {
      a: { word: "a" },
      "1": { word: "1" },
      "1 2": { int: 1, word: "2" },
      "a b": "unexpected-argument",
      "": "missing-required",
    },
  );

  grammar(
    "exe <ints>... <words>...",
    exe({ ints: int({ type: t.list(t.int()) }), words: text({ type: t.list(t.string()) }) }),
    {
      "1 2 a b": { ints: [1, 2], words: ["a", "b"] },
      "1 a 2": { ints: [1], words: ["a", "2"] },
      "1 2 3": { ints: [1, 2], words: ["3"] },
      "1 -- -a": { ints: [1], words: ["-a"] },
      "a 1 b": "invalid-value",
      "1": "missing-required",
    },
  );

  const lines = option([], "-l", { type: t.list(t.int(), { variadic: true }), match: /^\d+$/g });
  grammar("exe [-l <lines>...] <file>", exe({ lines, file: text() }), {
    "-l 1 2 a": { lines: [1, 2], file: "a" },
    "a -l 1 2": { lines: [1, 2], file: "a" },
    "-l 1 -- 2": { lines: [1], file: "2" },
    "-l 1 2": "missing-required",
    "-l a b": "invalid-value",
    "-l=-1 b": "invalid-value",
  });

  const bare = option([], "-l", { type: t.list(t.string(), { variadic: true, min: 0 }), match: DIGITS });
  grammar("exe [-l [<bare>...]] <file>", exe({ bare, file: text() }), {
    "-l a": { file: "a" },
    "-l 1 a": { bare: ["1"], file: "a" },
  });

  const at = int({ type: t.tuple([t.int(), t.int()], { min: 1 }), valueName: ["x", "y"] });
  grammar("exe <x> [<y>] [word]", exe({ at, word: text({ optional: true }) }), {
    "1 a": { at: [1], word: "a" },
    "1 2": { at: [1, 2] },
    "1 2 3": { at: [1, 2], word: "3" },
  });

  grammar("exe [int]", exe({ int: int({ optional: true }), rest: [[], Unmatched()] }), {
    "a 1 2": { int: 1, rest: ["a", "2"] },
  });

  const Show = program({ path: text() }, { name: "show" });
  grammar(
    "exe [int] show <path>",
    exe({ int: int({ optional: true }), command: SubCommand([Show], { default: Show }) }),
    {
      "1 show 2": { int: 1, command: make(Show, { path: "2" }) },
      a: { command: make(Show, { path: "a" }) },
    },
  );
});

describe("arguments in groups", () => {
  class All {
    @Argument({ type: t.string() }) kind;
    @Option({ required: true }) all = false;
  }
  class One {
    @Argument({ type: t.string() }) name;
  }
  @Command({ name: "exe" })
  class Delete {
    @Group([All, One]) what;
    @Option("-v") verbose = false;
  }
  grammar("exe (<kind> --all | <name>) [-v]", Delete, {
    a: { what: make(One, { name: "a" }) },
    "a --all": { what: make(All, { kind: "a", all: true }) },
    "--all -v a": { what: make(All, { kind: "a", all: true }), verbose: true },
    "--all -- -a": { what: make(All, { kind: "-a", all: true }) },
    "a --no-all": { what: make(One, { name: "a" }) },
    "": "missing-required",
    "--all": "missing-required",
    "a b": "unexpected-argument",
  });

  const [Kind, Typed] = [program({ kind: text() }), program({ name: text(), type: text() })];
  grammar("exe [<kind> | <name> <type>]", exe({ what: Group([Kind, Typed], { optional: true }) }), {
    "": {},
    a: { what: make(Kind, { kind: "a" }) },
    "a b": { what: make(Typed, { name: "a", type: "b" }) },
    "a b c": "unexpected-argument",
  });

  grammar("exe [<name> <type>] <file>", exe({ what: Group(Typed, { optional: true }), file: text() }), {
    a: { file: "a" },
    "a b c": { what: make(Typed, { name: "a", type: "b" }), file: "c" },
    "a b": "missing-required",
  });

  const Many = program({ files: argument([], { required: true }) });
  const Stdin = program({ stdin: needed("--stdin") });
  grammar("exe (<files>...|--stdin)", exe({ from: Group([Many, Stdin]) }), {
    "a b": { from: make(Many, { files: ["a", "b"] }) },
    "--stdin": { from: make(Stdin, { stdin: true }) },
    "a --stdin": "conflict",
    "--stdin a": "unexpected-argument",
  });

  const Part = program({
    file: Option("-f", { type: t.string(), required: true }),
    n: Argument({ type: t.int() }),
  });
  const part = (file, n) => make(Part, { file, n });
  grammar("exe (-f <file> <n>)...", exe({ parts: Group(Part, { repeat: true }) }), {
    "-f a 1": { parts: [part("a", 1)] },
    "-f a 1 -f b 2": { parts: [part("a", 1), part("b", 2)] },
    "1 -f a 2 -f b": { parts: [part("a", 1), part("b", 2)] },
    "": "missing-required",
    "-f a 1 2": "missing-required",
    "-f a -f b 1": "missing-required",
    "-f a x": "invalid-value",
  });

  const Item = program({ count: argument(1, { match: DIGITS }), item: text({ match: /^\D/ }) });
  const item = (item, count = 1) => make(Item, { count, item });
  grammar("exe ([count] <item>)...", exe({ items: Group(Item, { repeat: true }) }), {
    "a 2 b c": { items: [item("a"), item("b", 2), item("c")] },
    "2 3": "invalid-value",
  });

  const Row = program({ row: needed("-r"), cells: Group(Typed, { repeat: true }) });
  const cell = (name, type) => make(Typed, { name, type });
  grammar("exe (-r (<name> <type>)...)...", exe({ rows: Group(Row, { repeat: true }) }), {
    "-r a b c d -r e f": {
      rows: [
        make(Row, { row: true, cells: [cell("a", "b"), cell("c", "d")] }),
        make(Row, { row: true, cells: [cell("e", "f")] }),
      ],
    },
    "-r a -r b c": "missing-required",
  });
});

describe("one name in several classes", () => {
  const [A, B] = ["a", "b"].map((key) => program({ [key]: needed(`-${key}`), c: flag("-c", "--color") }));
  const [a, b] = [(c) => make(A, { a: true, c }), (c) => make(B, { b: true, c })];
  grammar("exe (-a [-c] | -b [-c])", exe({ mode: Group([A, B]) }), {
    "-a": { mode: a(false) },
    "-a -c": { mode: a(true) },
    "-c -b": { mode: b(true) },
    "-ca": { mode: a(true) },
    "-c --no-color -a": { mode: a(false) },
    "-c": "missing-required",
    "-a -c -b": "conflict",
  });

  grammar("exe (-a [-c] | -b [-c])...", exe({ modes: Group([A, B], { repeat: true }) }), {
    "-a -c -b": { modes: [a(true), b(false)] },
    "-c -b -c -a": { modes: [b(true), a(true)] },
    "-a -c -c": "missing-required",
  });

  const Count = program({ a: needed("-a"), n: option(0, "-n") });
  const Name = program({ b: needed("-b"), name: option("", "-n") });
  grammar("exe (-a [-n <n>] | -b [-n <name>])", exe({ mode: Group([Count, Name]) }), {
    "-n 1 -a": { mode: make(Count, { a: true, n: 1 }) },
    "-n x -b": { mode: make(Name, { b: true, name: "x" }) },
    "-n x -a": "invalid-value",
  });
});

describe("after", () => {
  grammar("exe <file> [-x]", exe({ x: flag("-x", { after: "file" }), file: text() }), {
    a: { file: "a" },
    "a -x": { file: "a", x: true },
    "-x a": "conflict",
    "-x": "missing-required",
  });

  grammar("exe [files]... [-x]", exe({ files: argument([]), x: flag("-x", { after: "files" }) }), {
    "-x": { x: true },
    "a b -x": { files: ["a", "b"], x: true },
    "a -x b": "conflict",
  });

  grammar(
    "exe [-i <input>] [-o <output>]",
    exe({ output: option("", "-o", { after: "input" }), input: option("", "-i") }),
    {
      "-i a -o b": { input: "a", output: "b" },
      "-o b -i a": "conflict",
    },
  );

  const File = program({ file: text(), x: flag("-x", { after: "file" }) });
  grammar("exe (<file> [-x])...", exe({ files: Group(File, { repeat: true }) }), {
    "a b -x c": { files: ["a", "b", "c"].map((file) => make(File, { file, x: file === "b" })) },
    "-x a": "conflict",
  });
});
