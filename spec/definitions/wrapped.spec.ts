import { expect } from "chai";
import { Command, createParser, Option, SubCommand, toArgv } from "argclass";
import { verify } from "argclass/testing";
import { parse, problems } from "../support/parse";

const WRAPPERS = {
  "a nameless subclass": (inner) => class extends inner {},
  "a subclass that takes its name": (inner) =>
    Object.defineProperty(class extends inner {}, "name", { value: inner.name }),
  "a Proxy": (inner) => new Proxy(inner, { construct: (target, values) => new target(...values) }),
  "a function with its prototype": (inner) => {
    function logged() {
      return new inner();
    }
    return Object.assign(logged, { prototype: inner.prototype });
  },
};

function siteWith(command) {
  class Site {
    @SubCommand([command]) command;
  }
  return Site;
}

for (const [kind, wrap] of Object.entries(WRAPPERS)) {
  describe(`a class that a decorator wraps in ${kind}`, () => {
    it("keeps the name, aliases and options that it was given", async () => {
      @wrap
      @Command({ name: "up", aliases: ["u"] })
      class Inner {
        @Option() port = 1;
      }
      @Command({ name: "up", aliases: ["u"] })
      @wrap
      class Outer {
        @Option() port = 1;
      }
      for (const Site of [Inner, Outer].map(siteWith)) {
        expect(parse(Site, "up --port 2").command.port).to.equal(2);
        expect(parse(Site, "u --port 2").command.port).to.equal(2);
        expect(toArgv(parse(Site, "u --port 2"))).to.deep.equal(["up", "--port=2"]);
        await verify(Site);
      }
    });

    it("keeps the name of its class", () => {
      @wrap
      class DevServer {
        @Option() port = 1;
      }
      expect(parse(siteWith(DevServer), "dev-server --port 2").command.port).to.equal(2);
      expect(toArgv(parse(DevServer, "--port 2"))).to.deep.equal(["--port=2"]);
    });
  });
}

describe("a wrapper that argclass cannot see through", () => {
  @Command({ name: "up" })
  class Serve {
    @Option() port = 1;
  }

  it("is refused if it hides the options", () => {
    function factory() {
      return new Serve();
    }
    expect(problems(() => createParser(factory))[0]).to.match(
      /^factory.constructor: it returns an instance of Serve/,
    );
  });

  it("fails verify if it replaces the name", async () => {
    const trace = (inner) => class Traced extends inner {};
    const error = await verify(siteWith(trace(Serve))).catch((thrown) => thrown);
    expect(error.problems).to.deep.equal([
      "Serve: a decorator wraps it in Traced, which then names the command; put @Command({ name }) above that decorator.",
    ]);
  });

  it("is not seen in an ordinary subclass", async () => {
    class Preview extends Serve {}
    expect(parse(siteWith(Preview), "preview").command).to.be.instanceOf(Preview);
    await verify(siteWith(Preview));
  });
});
