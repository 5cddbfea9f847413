import { expect } from "chai";
import {
  Argument,
  Command,
  createParser,
  decorate,
  Group,
  Option,
  parseInto,
  SubCommand,
  t,
  Unmatched,
} from "argclass";
import { problems } from "../support/parse";

/** A class from `{ field: [decorators, initial value] }`. */
function declare(fields, settings = {}, name = "App") {
  const { [name]: type } = {
    [name]: class {
      constructor() {
        for (const [key, [, initial]] of Object.entries(fields)) this[key] = initial;
      }
    },
  };
  const decorators = Object.fromEntries(Object.entries(fields).map(([key, [decorator]]) => [key, decorator]));
  return decorate(type, decorators, Command(settings));
}

const string = { type: t.string() };
const Sub = declare({}, {}, "Sub");
const part = (fields) => declare(fields, {}, "Part");

const MISTAKES = {
  "App.a: its type is not known at run time; give it a 'type'": { a: [Option()] },
  "App.ports: its type is not known": { ports: [Option(), [80, "http"]] },
  "App.a: 'type' is not a value type; call a function of 't'": { a: [Option({ type: t.int })] },
  "App.b: '-x' is already a name of App.a; rename one": { a: [Option("-x"), 1], b: [Option("-x"), 1] },
  "App.a: '-p, --port' cannot name an option; give each name as one word": { a: [Option("-p, --port"), 1] },
  "App.a: '-p,--port' cannot name an option": { a: [Option("-p,--port"), 1] },
  "App.a: '--port|-p' cannot name an option": { a: [Option("--port|-p"), 1] },
  "App.a: '--' cannot name an option": { a: [Option("--"), 1] },
  "App.a: 'sub' also names a subcommand": { a: [Option("sub"), false], b: [SubCommand(Sub)] },
  "App.a: 'n=' takes a value, but the option has none": { a: [Option("n=", { count: true }), 0] },
  "App.a: 'count' and 'value' exclude each other": { a: [Option({ count: true, value: 1 }), 0] },
  "App.a: 'env' and 'cliOnly' exclude each other": { a: [Option({ env: "A", cliOnly: true }), 0] },
  "App.a: 'count' needs a number field": { a: [Option({ count: true }), ""] },
  "App.a: '--b' is no other option, argument or group": {
    a: [Option({ requires: "--b" }), 1],
    b: [Option(), 1],
  },
  "App.a: only @Option may share a field": { a: [[Option(), Argument()], 1] },
  "App.b: two variadic arguments": { a: [Argument(), []], b: [Argument(), []] },
  "App.b: no word can tell where the variadic 'a' ends": { a: [Argument(), []], b: [Argument(), ""] },
  "App.b: a required argument follows the optional 'a'; swap them": {
    a: [Argument(), ""],
    b: [Argument(string)],
  },
  "App.b: it follows the passthrough 'a'": {
    a: [Argument({ passthrough: true }), []],
    b: [Argument(string)],
  },
  "App.a: 'passthrough' needs a list": { a: [Argument({ passthrough: true }), ""] },
  "App.a: it would take the subcommand's name too": {
    a: [Argument({ passthrough: true, required: true }), []],
    b: [SubCommand(Sub)],
  },
  "App.a: 'afterDashes' is for the last argument": {
    a: [Argument({ afterDashes: true }), []],
    b: [Argument(string)],
  },
  "App.a: an entry is not a class; if modules import each other in a circle": {
    a: [SubCommand([undefined])],
  },
  "App.a: two commands are named 'sub'": { a: [SubCommand([Sub, declare({}, { aliases: ["sub"] })])] },
  "App.a: 'a b' cannot name a command": { a: [SubCommand(declare({}, { name: "a b" }))] },
  "App.a: only the default command may have no name": { a: [SubCommand(declare({}, { name: "" }))] },
  "App.a: the default, Part, is not in the list": { a: [SubCommand([Sub], { default: part({}) })] },
  "App.a: a list of commands must be the class's only @SubCommand": {
    a: [SubCommand([Sub])],
    b: [SubCommand(part({}))],
  },
  "Part.x: a group cannot have subcommands": { a: [Group(part({ x: [SubCommand(Sub)] }))] },
  "Part.x: a plain word cannot tell": { a: [Group(part({ x: [Unmatched(), []] }), { optional: true })] },
  "Part.x: one variable cannot fill a repeated group": {
    a: [Group(part({ x: [Option({ env: "X" }), 1] }), { repeat: true })],
  },
  "App.a: Sub has no option that could choose it": { a: [Group([Sub, part({ x: [Option(), 1] })])] },
  "App.a: lists and counts never start a new element": {
    a: [Group(part({ x: [Option(), []] }), { repeat: true })],
  },
  "App.a: 'x' is required, so 'atMostOne' leaves no choice": {
    a: [Group(part({ x: [Option({ required: true }), 1] }), { rule: "atMostOne" })],
  },
  "App.a: ':vi' starts ':vim', so a joined word could be read two ways": {
    a: [Group(part({ x: [Option(":vi"), false], y: [Option(":vim"), false] }), { joinable: true })],
  },
  "App.a: only flags can be joined": { a: [Group(part({ x: [Option(), 1] }), { joinable: true })] },
};

describe("a faulty declaration", () => {
  for (const [start, fields] of Object.entries(MISTAKES)) {
    it(`is told: ${start}`, () => {
      const found = problems(() => createParser(declare(fields)));
      expect(found.map((problem) => problem.slice(0, start.length))).to.deep.equal([start]);
    });
  }

  it("has all its mistakes reported at once", () => {
    const App = declare({
      a: [Option("-x")],
      b: [Option("-x"), 1],
      c: [Argument(), ""],
      d: [Argument(string)],
    });
    expect(
      problems(() => createParser(App))
        .map((problem) => problem.slice(0, 5))
        .sort(),
    ).to.deep.equal(["App.a", "App.b", "App.d"]);
    expect(() => createParser(App)).to.throw(/^3 mistakes:\n {2}- App\./);
  });

  it("is found in a group that contains itself", () => {
    const App = declare({ a: [Group(() => App)] });
    expect(problems(() => createParser(App))).to.deep.equal([
      "App.a: App would contain itself; remove the circle.",
    ]);
  });

  it("is found in a command that is its own default", () => {
    class Loop {}
    decorate(Loop, { next: SubCommand([Loop], { default: Loop }) });
    expect(problems(() => parseInto(Loop, []))).to.deep.equal([
      "Loop is its own default command; remove the circle.",
    ]);
  });

  it("is found in a constructor that needs arguments", () => {
    class Needy {
      constructor({ size }) {
        this.size = size;
      }
    }
    expect(problems(() => createParser(Needy))[0]).to.match(/^Needy.constructor: it threw .*no arguments\.$/);
  });

  it("is found on a static field", () => {
    const define = () => {
      class App {
        @Option() static port = 1;
      }
      return App;
    };
    expect(problems(define)[0]).to.match(/^port: decorate an instance field/);
  });

  it("is found in a call", () => {
    expect(problems(() => parseInto(Sub, "--port 80"))[0]).to.match(/^argv must be an array of strings/);
    expect(problems(() => parseInto(undefined, []))).to.deep.equal([
      "Expected a class or an instance, not undefined.",
    ]);
    expect(problems(() => createParser(declare({}, { use: [() => ({})] })))[0]).to.contain(
      "call each plugin's function",
    );
  });
});
