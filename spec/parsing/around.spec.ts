import { expect } from "chai";
import { Around, Command, decorate, exit, Group, Option, SubCommand } from "argclass";
import { invoke } from "argclass/testing";
import { problems } from "../support/parse";

describe("@Around", () => {
  let log;
  beforeEach(() => (log = []));
  async function logged(name, next) {
    log.push(name);
    try {
      return await next();
    } finally {
      log.push(`/${name}`);
    }
  }

  it("wraps from the outside in: plugins, a base class, its subclass, its groups, the next command", async () => {
    const plugin = (name) => ({ name, around: (next) => logged(name, next) });
    class Database {
      @Option() url = "";
      @Around() open(next) {
        return logged("group", next);
      }
    }
    class Base {
      @Around() one(next) {
        return logged("base", next);
      }
    }
    class Leaf {
      @Around() own(next) {
        return logged("leaf", next);
      }
      run() {
        log.push("run");
      }
    }
    @Command({ use: [plugin("first"), plugin("second")] })
    class Root extends Base {
      @Group(Database) database;
      @SubCommand([Leaf]) command;
      @Around() two(next) {
        return logged("a", next);
      }
      @Around() three(next) {
        return logged("b", next);
      }
    }
    await invoke(Root, ["leaf"]);
    const names = ["first", "second", "base", "a", "b", "group", "leaf"];
    expect(log).to.deep.equal([...names, "run", ...names.reverse().map((name) => `/${name}`)]);
  });

  it("gets what run returned, and its own result takes that place", async () => {
    class Tool {
      @Around() async count(next) {
        return (await next()).length;
      }
      run() {
        return ["a", "b", "c"];
      }
    }
    expect((await invoke(Tool)).exitCode).to.equal(3);
  });

  it("can refuse, retry, and turn an error into an exit code", async () => {
    class Tool {
      @Option() token = "";
      @Around() guard(next) {
        return this.token ? next() : exit(4, "log in first");
      }
      @Around() retry(next) {
        return next()
          .catch(next)
          .catch((error) => exit(5, error.message));
      }
      run() {
        throw new Error(`attempt ${log.push("run")}`);
      }
    }
    expect(await invoke(Tool)).to.deep.equal({ exitCode: 4, stdout: "", stderr: "log in first\n" });
    expect(await invoke(Tool, ["--token=x"])).to.deep.equal({
      exitCode: 5,
      stdout: "",
      stderr: "attempt 2\n",
    });
  });

  it("calls an overridden method once, decorated again or not", async () => {
    class Base {
      @Around() one(next) {
        return logged("old", next);
      }
      @Around() two(next) {
        return logged("old", next);
      }
      run() {
        return 0;
      }
    }
    class Tool extends Base {
      @Around() two(next) {
        return logged("two", next);
      }
      one(next) {
        return logged("one", next);
      }
    }
    await invoke(Tool);
    expect(log).to.deep.equal(["one", "two", "/two", "/one"]);
  });

  describe("in a tree", () => {
    class Build {
      @Around() own(next) {
        return logged("build", next);
      }
      run() {
        return 0;
      }
    }
    class Test {
      run() {
        return 0;
      }
    }
    class Plain {
      @Around() own(next) {
        return logged("plain", next);
      }
    }
    class Make {
      @SubCommand([Build, Test, Plain], { repeat: true }) steps;
      @Around() each(next, { command }) {
        return logged(command.constructor.name, next);
      }
      run() {
        return 0;
      }
    }

    it("wraps each command of a chain by its own path", async () => {
      await invoke(Make, ["build", "test"]);
      expect(log).to.deep.equal(["Build", "build", "/build", "/Build", "Test", "/Test"]);
    });
    it("counts a command that leaves run to its parent", async () => {
      await invoke(Make, ["plain"]);
      expect(log).to.deep.equal(["Make", "plain", "/plain", "/Make"]);
    });
    it("is not called for help or a mistake", async () => {
      await invoke(Make, ["build", "--help"]);
      await invoke(Make, ["build", "--nope"]);
      expect(log).to.deep.equal([]);
    });
  });

  it("works through decorate", async () => {
    class Tool {
      guard() {
        return 7;
      }
      run() {
        return 0;
      }
    }
    expect((await invoke(decorate(Tool, { guard: Around() }))).exitCode).to.equal(7);
  });

  it("is refused where it would be skipped", () => {
    const declarations = [
      () => {
        class A {
          @Around() guard = () => 1;
        }
        return A;
      },
      () => {
        class A {
          @Around() static guard() {
            return 1;
          }
          run() {
            return 0;
          }
        }
        return A;
      },
      () => {
        class A {
          @Around guard() {
            return 1;
          }
        }
        return A;
      },
    ];
    for (const declare of declarations) expect(problems(declare)[0]).to.contain("@Around()");
  });

  it("gives a plugin its own options, and lets it switch prompts off", async () => {
    class Switch {
      @Option() json = false;
    }
    const json = {
      name: "json",
      options: [Switch],
      load: (context) => (context.optionsOf(Switch).json && context.disablePrompts(), []),
      async around(next, { stdout }, context) {
        stdout.write(JSON.stringify([context.optionsOf(Switch).json, await next()]));
      },
    };
    @Command({ use: [json] })
    class Tool {
      run({ interactive }) {
        return { interactive };
      }
    }
    const printed = async (...argv) => (await invoke(Tool, argv, { interactive: true })).stdout;
    expect(await printed()).to.equal('[false,{"interactive":true}]');
    expect(await printed("--json")).to.equal('[true,{"interactive":false}]');
  });
});
