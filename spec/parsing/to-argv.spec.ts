import { expect } from "chai";
import { Command, Option, toArgv } from "argclass";
import { expectSame, parse } from "../support/parse";

describe("toArgv, for a child that inherits the environment", () => {
  @Command({ envPrefix: "APP" })
  class App {
    @Option() force = false;
    @Option() jobs = 1;
    @Option() mirror = "none";
    @Option({ conflicts: "mirror" }) offline = false;
  }

  for (const [env, line, expected] of [
    [{ APP_FORCE: "1" }, "--no-force", ["--no-force"]],
    [{ APP_JOBS: "8" }, "--jobs 1", ["--jobs=1"]],
    [{ APP_JOBS: "1" }, "--jobs 1", []],
    [{}, "--jobs 1 --no-force", []],
    [{ APP_MIRROR: "a" }, "--offline", ["--offline"]],
  ]) {
    it(`gives ${JSON.stringify(expected)} for '${line}' under ${JSON.stringify(env)}`, () => {
      const app = parse(App, line, { env });
      expect(toArgv(app)).to.deep.equal(expected);
      expectSame(parse(App, toArgv(app), { env }), app);
    });
  }

  it("gives a default that the program put in a variable's place", () => {
    const app = parse(App, "", { env: { APP_JOBS: "8" } });
    app.jobs = 1;
    expect(toArgv(app)).to.deep.equal(["--jobs=1"]);
  });
});
