import "reflect-metadata/lite";
import { expect } from "chai";
import { Argument, Command, createParser, decorate, Option, t } from "argclass";
import { codes, exitText, expectSame, make, parse, problems } from "../support/parse";

describe("inheritance", () => {
  @Command({ name: "base", description: "Talk to a remote" })
  class Base {
    @Option() remote = "origin";
    @Option("-d") depth = 1;
  }
  class Pull extends Base {}
  @Command({ name: "push" })
  class Push extends Base {
    @Option() force = false;
    @Option("--levels") depth = 2;
  }

  it("passes fields down", () =>
    expectSame(parse(Push, "--remote up --force"), make(Push, { remote: "up", force: true })));

  it("leaks nothing to a sibling or a parent", () => {
    expect(codes(Pull, "--force")).to.deep.equal(["unknown-option"]);
    expect(codes(Base, "--levels=1")).to.deep.equal(["unknown-option"]);
    expect(parse(Pull, "-d 5").depth).to.equal(5);
  });

  it("lets a field be declared anew", () => {
    expect(parse(Push, "--levels 3").depth).to.equal(3);
    expect(codes(Push, "-d3")).to.deep.equal(["unknown-option"]);
  });

  it("passes a description down, but not a name", () => {
    expect(exitText(Pull, "-h")).to.contain("Talk to a remote").and.not.contain("Usage: base");
  });
});

describe("a field's type", () => {
  it("follows its initializer", () => {
    class Plain {
      @Option() text = "";
      @Option() number = 0;
      @Option() big = 0n;
      @Option() list = [];
      @Option() url = new URL("https://example.com");
      @Option() date = new Date(0);
    }
    expectSame(
      parse(Plain, "--text 1 --number 1 --big 1 --list 1 --url a:1 --date 2001-01-01"),
      make(Plain, {
        text: "1",
        number: 1,
        big: 1n,
        list: ["1"],
        url: new URL("a:1"),
        date: new Date("2001-01-01"),
      }),
    );
  });

  function withMetadata(designType, settings = {}, initial = undefined) {
    class App {
      x = initial;
    }
    Reflect.defineMetadata("design:type", designType, App.prototype, "x");
    return decorate(App, { x: Option(settings) });
  }

  it("comes from the setting, then the initializer, then the compiler's metadata", () => {
    expect(parse(withMetadata(Number, { type: t.bigint() }, ""), "--x 1").x).to.equal(1n);
    expect(parse(withMetadata(Number, {}, ""), "--x 1").x).to.equal("1");
    expect(parse(withMetadata(Number), "--x 1").x).to.equal(1);
  });

  it("is never guessed", () => {
    expect(problems(() => createParser(withMetadata(Object)))[0]).to.match(/^App.x: its type is not known/);
  });
});

describe("decorate", () => {
  it("declares a class as the decorators would", () => {
    @Command({ name: "x", version: "1" })
    class Decorated {
      @Option("-a", { value: 1 }) @Option("-b", { value: 2 }) level = 0;
      @Argument() root = ".";
    }
    class Plain {
      level = 0;
      root = ".";
    }
    const fields = { level: [Option("-a", { value: 1 }), Option("-b", { value: 2 })], root: Argument() };
    expect(decorate(Plain, fields, Command({ name: "x", version: "1" }))).to.equal(Plain);
    expect(exitText(Plain, "-h")).to.equal(exitText(Decorated, "-h"));
    expectSame(parse(Plain, "-ab src"), make(Plain, { level: 2, root: "src" }));
  });
});
