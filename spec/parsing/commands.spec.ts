import { expect } from "chai";
import {
  activeCommand,
  Argument,
  Command,
  createParser,
  decorate,
  lazy,
  Option,
  parseAsync,
  SubCommand,
  t,
} from "argclass";
import { codes, exitText, expectSame, make, messages, parse, problems, quiet } from "../support/parse";

describe("subcommands", () => {
  @Command({ aliases: ["ls"] })
  class List {
    @Option() depth = 0;
  }
  class AddRemote {
    @Argument({ type: t.string() }) name;
  }
  class Remote {
    @SubCommand(AddRemote) add;
    @SubCommand(List) list;
  }
  @Command({ name: "app", version: "2.0" })
  class App {
    @Option() depth = 0;
    @Option("-v", { count: true }) verbose = 0;
    @Option({ local: true }) root = "/";
    @SubCommand([List, Remote]) command;
  }

  it("shadow a parent's option", () => {
    expectSame(
      parse(App, "--depth 1 list --depth 3"),
      make(App, { depth: 1, command: make(List, { depth: 3 }) }),
    );
  });

  it("inherit options to any depth, and are named by their class in kebab case", () => {
    const app = parse(App, "-v remote -v add-remote origin -v --depth 2");
    expectSame(
      app,
      make(App, {
        verbose: 3,
        depth: 2,
        command: make(Remote, { add: make(AddRemote, { name: "origin" }) }),
      }),
    );
    expect(activeCommand(app)).to.equal(app.command.add);
  });

  it("answer to an alias", () => expect(parse(App, "ls").command).to.be.instanceOf(List));
  it("may be left out of their own field", () => expectSame(parse(App, "remote").command, new Remote()));
  it("inherit --version", () => expect(exitText(App, "list --version")).to.equal("app 2.0\n"));

  it("keep a local option to its command, and say so", () => {
    expect(messages(App, "list --root /x")).to.deep.equal([
      "unknown option '--root'; it belongs to 'app', so put it directly after that",
    ]);
  });

  it("are required in a list", () =>
    expect(messages(App, "")).to.deep.equal(["missing command; expected list or remote"]));

  it("get a suggestion, and nothing after an unknown one is judged", () => {
    expect(messages(App, "remot add-remote --what")).to.deep.equal([
      "unknown command 'remot'; did you mean 'remote'?",
    ]);
  });

  it("are not chosen after '--'", () => expect(codes(App, "-- list")).to.include("unexpected-argument"));

  it("show their help though the root lacks a required option", () => {
    class Sync {}
    @Command({ name: "app" })
    class Strict {
      @Option({ type: t.string(), required: true }) token;
      @SubCommand([Sync]) command;
    }
    expect(exitText(Strict, "sync --help")).to.contain("Usage: app --token <token> sync");
  });

  it("have a help command", () => {
    expect(exitText(App, "help remote add-remote")).to.equal(exitText(App, "remote add-remote --help"));
    expect(exitText(App, "remote help list")).to.equal(exitText(App, "remote list -h"));
    expect(exitText(App, "help")).to.equal(exitText(App, "--help"));
    expect(exitText(App, "nonsense --help")).to.equal(exitText(App, "--help"));
    expect(codes(App, "help nonsense")).to.deep.equal(["unknown-command"]);
  });

  it("come after their parent's required arguments, and before its optional ones", () => {
    class Project {
      @Argument({ type: t.string() }) name;
      @Argument() branch = "main";
      @SubCommand(List) list;
    }
    expectSame(parse(Project, "list list"), make(Project, { name: "list", list: new List() }));
    expectSame(parse(Project, "x dev list"), make(Project, { name: "x", branch: "dev", list: new List() }));
  });

  it("can contain themselves, up to a limit", () => {
    class Nest {
      @SubCommand(() => Nest) inner;
    }
    expect(parse(Nest, "nest nest").inner.inner).to.be.instanceOf(Nest);
    expect(codes(Nest, new Array(5000).fill("nest"))).to.deep.equal(["limit"]);
  });

  describe("by default", () => {
    class Serve {
      @Option("-p") port = 80;
      @Argument() root = ".";
    }
    @Command({ name: "site" })
    class Site {
      @Option("-v") verbose = false;
      @SubCommand([Serve, List], { default: Serve }) command;
    }

    for (const [line, values] of [
      ["", {}],
      ["public", { root: "public" }],
      ["-p 1 list", { port: 1, root: "list" }],
      ["-- list", { root: "list" }],
    ]) {
      it(`take '${line}'`, () => expectSame(parse(Site, line).command, make(Serve, values)));
    }

    it("take a cluster with the parent's letters", () => {
      expectSame(parse(Site, "-vp1"), make(Site, { verbose: true, command: make(Serve, { port: 1 }) }));
    });

    it("give way to a named one", () => expect(parse(Site, "-v list").command).to.be.instanceOf(List));
    it("leave --help to the parent", () =>
      expect(exitText(Site, "--help")).to.contain("Usage: site [options] [command]"));

    it("do not swallow a misspelt command if they take no words", () => {
      class Status {}
      class Tool {
        @SubCommand([Status, List], { default: Status }) command;
      }
      expect(messages(Tool, "lst")).to.deep.equal(["unknown command 'lst'; did you mean 'list'?"]);
    });
  });

  describe("in a chain", () => {
    class Flip {
      @Option("-x") x = false;
    }
    class Tag {
      @Argument() names = [];
    }
    class Image {
      @Option("-v") verbose = false;
      @SubCommand([Flip, Tag, Remote], { repeat: true }) steps = [];
    }

    it("fill a list, each with its own values", () => {
      const image = parse(Image, "flip -x tag a b flip -v");
      const steps = [make(Flip, { x: true }), make(Tag, { names: ["a", "b"] }), new Flip()];
      expectSame(image, make(Image, { verbose: true, steps }));
      expect(activeCommand(image)).to.equal(image.steps[2]);
    });

    it("go on after a nested command", () => {
      expectSame(parse(Image, "remote list flip").steps, [make(Remote, { list: new List() }), new Flip()]);
    });

    it("suggest a sibling", () => expect(messages(Image, "flip flp")[0]).to.contain("did you mean 'flip'?"));
  });

  describe("lazily", () => {
    function program(count) {
      const [loaded, built] = [[], []];
      const commandFor = (name) =>
        decorate(
          class {
            level = (built.push(name), 0);
          },
          { level: Option() },
          Command({ name }),
        );
      const names = Array.from({ length: count }, (_, index) => `c${index}`);
      const entries = names.map((name, index) =>
        index % 2
          ? commandFor(name)
          : lazy({ name, description: `About ${name}` }, async () => (loaded.push(name), commandFor(name))),
      );
      class Root {
        @SubCommand(entries) command;
      }
      return { Root, loaded, built };
    }

    it("builds and loads only the chosen path of 1,000 commands", async () => {
      const { Root, loaded, built } = program(1000);
      expect((await parseAsync(Root, ["c500", "--level", "3"])).command.level).to.equal(3);
      expect(parse(Root, "c7 --level 4").command.level).to.equal(4);
      expect(exitText(Root, "--help")).to.match(/c998 +About c998/);
      expect(codes(Root, "--levle 3 c1000")).to.deep.equal(["unknown-option", "unknown-command"]);
      expect(loaded).to.deep.equal(["c500"]);
      expect([...new Set(built)]).to.deep.equal(["c500", "c7"]);
    });

    it("loads a command for its help", async () => {
      const stop = await parseAsync(program(2).Root, ["help", "c0"], quiet()).catch((error) => error);
      expect(stop.text).to.contain("About c0").and.to.contain("--level");
    });

    it("tells a synchronous call to use parseAsync, and loads nothing", () => {
      const { Root, loaded } = program(2);
      expect(problems(() => parse(Root, "c0"))[0]).to.contain("parseAsync");
      expect(createParser(Root).usage()).to.contain("c0 ...");
      expect(loaded).to.deep.equal([]);
    });

    it("says so when the loader gives a module in place of a class", async () => {
      class Root {
        @SubCommand([lazy({ name: "x" }, async () => ({}))]) command;
      }
      expect((await parseAsync(Root, ["x"]).catch((error) => error)).message).to.contain("gave no class");
    });
  });
});
