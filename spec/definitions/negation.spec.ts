import { expect } from "chai";
import { Option, t, toArgv } from "argclass";
import { App, EXTENSIONS, load, saved, withFile } from "../config/support";
import { changesOf, group, option, program } from "../docs/programs";
import { codes, exitText, parse } from "../support/parse";

describe("a flag named --no-x", () => {
  for (const [key, initial, names, line, expected] of [
    ["cache", true, ["--no-cache"], "--no-cache", false],
    ["cache", true, ["--no-cache"], "", true],
    ["cache", false, ["--no-cache"], "--no-cache", false],
    ["useCache", true, ["--no-cache"], "--no-cache", false],
    ["colour", true, ["--no-color"], "--no-color", false],
    ["verify", true, ["-n", "--no-verify"], "-n", false],
    ["cache", true, ["-c", "--cache", "--no-cache"], "-c --no-cache", false],
    ["cache", false, ["-c", "--cache", "--no-cache"], "--no-cache -c", true],
    ["noCache", false, [], "--no-cache", true],
    ["noCache", true, ["--no-cache"], "--no-cache", true],
    ["skipCache", true, ["--no-cache"], "--no-cache", true],
    ["plain", false, ["--no-color"], "--no-color", true],
    ["plain", true, ["--no-color"], "--no-color", true],
  ]) {
    it(`on ${key} = ${initial} gives ${expected} for '${line}'`, () => {
      const type = program({ [key]: option(initial, ...names) });
      const parsed = parse(type, line);
      expect(parsed[key]).to.equal(expected);
      expect(parse(type, toArgv(parsed))[key]).to.equal(expected);
      expect(exitText(type, "--help")).not.to.match(/no-\]?no-/);
    });
  }

  it("works under a group's prefix", () => {
    const type = program({ tls: group({ verify: option(true, "--no-verify") }, { prefix: "tls-" }) });
    expect(parse(type, "--tls-no-verify").tls.verify).to.equal(false);
  });

  @App()
  class Build {
    @Option("--no-cache", { persist: true }) cache = true;
  }

  it("has the variable and the key of its field", () => {
    expect(load(Build, "ini", "", "", { env: { APP_CACHE: "false" } }).cache).to.equal(false);
    expect(saved(Build, "ini", "", { cache: false })).to.equal("cache = false\n");
  });

  it("is given by a variable that has its negative name", () => {
    const colorFor = (env, value) =>
      parse(program({ color: option(true, "--no-color", { env }) }), "", { env: { [env]: value } }).color;
    expect(colorFor("NO_COLOR", "1")).to.equal(false);
    expect(colorFor("APP_NO_COLOR", "false")).to.equal(true);
    expect(colorFor("COLOR", "false")).to.equal(false);
  });

  it("warns that its name as a key does not turn the field off", () => {
    for (const line of ["no-cache = true", "no_cache", "noCache = yes"])
      expect(withFile(Build, "ini", line).warnings).to.contain("set 'cache' to false");
    expect(withFile(Build, "ini", "cache = true").warnings).to.equal("");
  });

  it("reads the key that 1.0.0 saved", () =>
    expect(load(Build, "ini", "no-cache = false\n").cache).to.equal(false));
});

describe("a negatable option with an optional value", () => {
  @App()
  class Serve {
    @Option({
      type: t.string(),
      implicit: "/",
      negatable: true,
      persist: true,
      validate: (path) => (path.startsWith("/") ? undefined : "must start with /"),
    })
    open = "/home";
    @Option({ type: t.int(), implicit: 9229, negatable: true, persist: true }) inspect = 1;
    @Option({ implicit: "auto" }) color = "never";
  }

  for (const [line, open] of [
    ["--open", "/"],
    ["--open=/docs", "/docs"],
    ["--open --no-open", false],
    ["--no-open --open", "/"],
  ]) {
    it(`gives ${open} for ${line}, and the words back`, () => {
      const parsed = load(Serve, "ini", "", line);
      expect(parsed.open).to.equal(open);
      expect(
        load(
          Serve,
          "ini",
          "",
          toArgv(parsed).filter((word) => word.includes("open")),
        ).open,
      ).to.equal(open);
    });
  }

  it("is shown in help, and in a comparison of releases", async () => {
    expect(exitText(Serve, "--help")).to.match(/--no-open +Turn off --open\n/);
    const withSettings = (settings) => program({ open: option("", { implicit: "/", ...settings }) });
    const changes = await changesOf(withSettings({}), withSettings({ negatable: true }));
    expect(JSON.stringify(changes)).to.contain("--no-open");
  });

  it("is asked for, and takes no value", () => {
    expect(codes(Serve, "--no-color")).to.deep.equal(["unknown-option"]);
    expect(codes(Serve, "--no-open=/")).to.deep.equal(["invalid-value"]);
  });

  it("yields to an option that is declared with that name", () => {
    const type = program({ open: option("", { implicit: "/", negatable: true }), noOpen: option(false) });
    expect(parse(type, "--no-open")).to.include({ open: "", noOpen: true });
  });

  for (const extension of EXTENSIONS) {
    it(`saves false to ${extension}, and reads it back`, () => {
      const text = saved(Serve, extension, extension === "json" ? "{}" : "", { open: false, inspect: false });
      expect(load(Serve, extension, text)).to.include({ open: false, inspect: false });
    });
  }
});
