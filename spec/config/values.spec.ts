// Values whose form in a file is not simply their text.
import { expect } from "chai";
import { z } from "zod";
import { Option, SubCommand, t } from "argclass";
import { App, EXTENSIONS, inFolder, load, saved, withFile } from "./support";

describe("a value in a file", () => {
  @App()
  class Tool {
    @Option({ type: t.int({ base: 8 }) }) mode = 0;
    @Option({ type: t.list(t.int({ base: 16 })) }) masks = [];
    @Option({ type: t.json() }) data;
    @Option("--fast", { value: "fast" }) @Option("--slow", { value: "slow" }) speed = "mid";
    @Option({ type: t.schema(z.string().transform((text) => text.split(":"))), persist: true }) path;
  }

  it("is refused as a number whose base is unclear", () => {
    expect(withFile(Tool, "json", '{ "mode": 420,\n"masks": [1,\n16] }').summary).to.deep.equal([
      "1 invalid-value: invalid value for 'mode': its digits are not decimal; put them in quotes",
      "3 invalid-value: invalid value for 'masks': its digits are not decimal; put them in quotes",
    ]);
    expect(load(Tool, "json", '{ "mode": "644" }').mode).to.equal(0o644);
    expect(load(Tool, "toml", "mode = 0o644").mode).to.equal(0o644);
  });

  it("is refused as JSON that would lose digits", () => {
    expect(withFile(Tool, "json", '{ "data": { "id": 9007199254740993 } }').summary[0]).to.contain(
      "too large to hold exactly",
    );
  });

  it("is pointed to its field, if its key names only one of its values", () => {
    expect(withFile(Tool, "ini", "fast = true").warnings).to.contain(
      "unknown key 'fast'; did you mean 'speed'?",
    );
  });

  for (const extension of EXTENSIONS) {
    it(`is saved as it was typed if a schema transforms it, in ${extension}`, () => {
      expect(load(Tool, extension, saved(Tool, extension, "", {}, "--path a:b")).path).to.deep.equal([
        "a",
        "b",
      ]);
      expect(() => saved(Tool, extension, "", { path: ["c"] })).to.throw(
        "'path' cannot be written to this file",
      );
    });
  }
});

describe("a secret in a file", () => {
  @App()
  class Tool {
    @Option() port = 1;
    @Option({ secret: true }) token = "";
  }

  for (const [extension, contents] of [
    ["ini", "token:hunter2=="],
    ["ini", "token = abc\n  hunter2"],
    ["ini", "token = abc\n  hunter2=="],
    ["ini", "port = x ; token=hunter2"],
    ["json", '{ "port": { "token": "hunter2" } }'],
  ]) {
    it(`is not shown for ${JSON.stringify(contents)}`, () => {
      const { text, warnings } = withFile(Tool, extension, contents);
      expect(text + warnings)
        .to.contain("***")
        .and.not.contain("hunter2");
    });
  }
});

describe("--show-config", () => {
  class Serve {}

  @App()
  class Tool {
    @Option({ type: t.string(), required: true }) host;
    @Option() port = 1;
    @SubCommand([Serve]) command;

    validate() {
      return this.host.trim() ? undefined : "no host";
    }
  }

  it("answers though a required option and command are missing", () => {
    expect(inFolder(Tool, {}, "--show-config").text).to.match(/^host +\(not set\) +default$/m);
  });

  it("still reports a bad value", () => {
    expect(inFolder(Tool, {}, "--show-config --port x").issues.map(({ code }) => code)).to.deep.equal([
      "invalid-value",
    ]);
  });
});
