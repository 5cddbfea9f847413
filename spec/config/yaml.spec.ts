import { expect } from "chai";
import { parse } from "yaml";
import { Option, t } from "argclass";
import { App, load, saved, withFile } from "./support";

@App()
class Settings {
  @Option({ persist: true }) tags = ["default"];
  @Option({ type: t.map(t.string()) }) env = new Map([["A", "1"]]);
  @Option({ type: t.string(), secret: true }) token;
  @Option({ type: t.json() }) extra;
}

describe("a YAML key with nothing after it", () => {
  it("is an empty list or map", () =>
    expect(load(Settings, "yaml", "tags:\n#  - a\nenv:\n  # A: 2\n")).to.deep.include({
      tags: [],
      env: new Map(),
    }));

  it("takes items when it is saved", () => {
    const text = saved(Settings, "yaml", "tags:\n  # - a\n", { tags: ["b"] });
    expect([parse(text), text.includes("  # - a\n")]).to.deep.equal([{ tags: ["b"] }, true]);
  });

  it("draws a warning if its value was taken for an anchor or a comment", () => {
    for (const [value, reason] of [
      ["&hunter2", "'&' starts an anchor"],
      ["#hunter2", "starts a comment"],
    ]) {
      const { value: settings, warnings } = withFile(Settings, "yaml", `token: ${value}\n`);
      expect(settings.token).to.equal(undefined);
      expect(warnings).to.include(reason).and.not.include("hunter2");
    }
    expect(load(Settings, "yaml", "token: # none yet\n").token).to.equal(undefined);
  });
});

describe("a YAML scalar for t.json", () => {
  const TEXTS = ["5", "-5", "1.5", "1E3", "0x1F", "0X1F", "0o17", "0O17", ".iNf", "true", "tRue", "~", "x"];
  for (const tag of ["", "!", "!!str", "!!int", "!!float", "!!bool", "!!null"]) {
    it(`reads as the library reads it, with ${tag || "no tag"}`, () => {
      for (const scalar of TEXTS.flatMap((text) => [`${tag} ${text}`, `${tag} "${text}"`])) {
        // The library alone refuses a float with no point, which the specification allows.
        if (/^!!float "?-?5/.test(scalar)) continue;
        const text = `extra:\n  - ${scalar}`;
        expect(load(Settings, "yaml", text).extra, scalar).to.deep.equal(
          parse(text, { logLevel: "error" }).extra,
        );
      }
    });
  }
});

describe("a mistake that is made on 70 lines", () => {
  for (const [extension, line] of [
    ["yaml", "k: note: b\n"],
    ["yaml", "k: [a\n"],
    ["yaml", `k: [${"a".repeat(200)}\n`],
    ["toml", "k = [1\n"],
    ["toml", "k = {a = 1\n"],
  ]) {
    it(`is reported as it is on three: ${line.slice(0, 12).trim()}`, () => {
      const { summary } = withFile(Settings, extension, line.repeat(70));
      expect(summary.join()).to.match(/^\d file: invalid/);
      expect(summary).to.deep.equal(withFile(Settings, extension, line.repeat(3)).summary);
    });
  }
});
