import { expect } from "chai";
import { Around, lazy, Option, parseAsync, parseInto, sourceOf, SubCommand } from "argclass";
import { invoke } from "argclass/testing";
import { parse, problems, quiet } from "../support/parse";

describe("io.create", () => {
  class Greet {
    @Option() name = "world";
    constructor(readonly greeting) {}
    run({ stdout }) {
      stdout.write(`${this.greeting}, ${this.name}`);
    }
  }
  class Other {
    @Option() force = false;
  }
  class Tool {
    @SubCommand([Greet, Other, lazy({ name: "late" }, async () => Greet)], { repeat: true, optional: true })
    commands;
  }
  let made;
  beforeEach(() => (made = []));
  const create = (type) => (made.push(type), new type("Hello"));

  it("makes each chosen command once, from the root down", async () => {
    expect((await invoke(Tool, ["greet", "--name", "Ada"], { create })).stdout).to.equal("Hello, Ada");
    expect(made).to.deep.equal([Tool, Greet]);
  });

  it("makes nothing for help or a mistake", async () => {
    expect((await invoke(Tool, ["greet", "--help"], { create })).stdout).to.contain("default: world");
    await invoke(Tool, ["greet", "--nope"], { create });
    expect(made).to.deep.equal([]);
  });

  it("may be asynchronous, unless the parse cannot wait", async () => {
    const io = quiet({ create: async (type) => create(type) });
    expect((await parseAsync(Tool, ["late"], io)).commands[0].greeting).to.equal("Hello");
    expect(problems(() => parseInto(Tool, [], io))[0]).to.contain("io.create is asynchronous");
  });

  it("leaves a given instance in place", () => {
    const tool = new Tool();
    expect(parse(tool, "greet", { create })).to.equal(tool);
    expect(made).to.deep.equal([Greet]);
  });

  it("keeps the @Around methods of an instance behind a Proxy", async () => {
    class Guarded extends Greet {
      @Around() guard() {
        return 4;
      }
    }
    expect((await invoke(Guarded, [], { create: (type) => new Proxy(new type(), {}) })).exitCode).to.equal(4);
  });

  it("refuses anything but an instance of the class", () =>
    expect(problems(() => parse(Tool, "", { create: () => undefined }))).to.deep.equal([
      "io.create must return an instance of Tool.",
    ]));

  describe("with singletons", () => {
    const singletons = new Map([Tool, Greet, Other].map((type) => [type, new type()]));
    const io = { create: (type) => singletons.get(type) };

    it("carries nothing over from one line to the next", () => {
      expect(parse(Tool, "other --force", io).commands[0].force).to.equal(true);
      const [other] = parse(Tool, "other", io).commands;
      expect([other.force, sourceOf(other, "force").kind]).to.deep.equal([false, "default"]);
      expect(parse(Tool, "", io).commands).to.equal(undefined);
    });

    it("refuses one that a chain names twice", () =>
      expect(problems(() => parse(Tool, "other --force other", io))[0]).to.contain(
        "a new instance each time",
      ));
  });
});
