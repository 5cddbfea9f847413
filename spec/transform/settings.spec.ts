import { expect } from "chai";
import { describeCommand } from "argclass/docs";
import { codes, exitText, parse } from "../support/parse";
import { appWith, AUTO, buildErrors, load } from "./support";

const described = async (App) => (await describeCommand(App)).command;
const optionsOf = async (App) => (await described(App)).members.flatMap(({ parameters }) => parameters);
const commandWith = (comment, head = "export class App") =>
  described(load(`${AUTO}\n${comment}\n${head} { @Option() x = 1; }`).App);

describe("the settings that the transform fills in", () => {
  it("make a '!' option required, and a '?' argument optional", () => {
    const App = appWith(
      "@Option() name!: string; @Argument() a?: number; @Argument() b: string | undefined;",
    );
    expect(codes(App, "")).to.deep.equal(["missing-required"]);
    expect(parse(App, "--name n 1")).to.include({ name: "n", a: 1 });
  });

  it("give way to those that are written, however they are written", async () => {
    const App = appWith(
      `/** Doc */ @Option({ type: t.int(), description: "Written", required: false }) a!: number;
       @Option(shared) b?: Opaque; @Option({ ...shared }) c?: Opaque;
       @Option(...names, settings()) d?: number; @Option({ type: undefined }) e: 1 | 2 = 1;`,
      'const shared = { type: t.int() }, names = ["-d"], settings = () => shared;',
    );
    expect((await optionsOf(App))[0]).to.include({ description: "Written" });
    expect(codes(App, "--a 0.5 --b 0.5 --c 0.5 -d 0.5 --e 3")).to.deep.equal(Array(5).fill("invalid-value"));
  });

  it("leave a shared object of settings as it is", () => {
    const App = appWith("@Option(shared) a?: number; @Option(shared) b?: string;", "const shared = {};");
    expect(parse(App, "--a 1 --b 1")).to.include({ a: 1, b: "1" });
  });

  it("need a type that is seen to be written, where the annotation cannot be read", () =>
    expect(buildErrors(() => appWith("@Option(settings()) a?: Opaque;"))).to.have.length(1));

  it("suit counts, constants and several options on one field", () => {
    const App = appWith(
      `@Option("-v", { count: true }) verbose = 0;
       @Option("--sum", { value: Math.max }) pick: (...all: number[]) => number = Math.min;
       /** Quickly */ @Option("--fast", { value: "fast" })
       /** Slowly */ @Option("--slow", { value: "slow" }) steps?: ("fast" | "slow")[];
       @Option("--size", { type: t.int() }) @Option("--big", { value: 9 }) size?: number;`,
    );
    expect(parse(App, "-vv --sum --slow --fast")).to.deep.include({
      verbose: 2,
      pick: Math.max,
      steps: ["slow", "fast"],
    });
    expect(codes(App, "--size 0.5")).to.deep.equal(["invalid-value"]);
    expect(exitText(App, "--help")).to.match(/--fast +Quickly.*\n +--slow +Slowly/);
  });

  it("let 'negatable' store the false of the field's type", () => {
    const App = appWith('@Option({ implicit: ".", negatable: true }) open?: string | false;');
    expect(["--open=a", "--no-open"].map((line) => parse(App, line).open)).to.deep.equal(["a", false]);
  });

  it("are not added to decorators from 'argclass'", () => {
    const { App } = load(
      'import { Option } from "argclass"; /** Doc */ export class App { /** Doc */ @Option() a!: number; b = (this.a = 1); }',
    );
    expect(exitText(App, "--help")).not.to.match(/Doc|required/);
  });

  describe("take from a doc comment", () => {
    it("its paragraphs and lists, without the breaks inside a paragraph", async () => {
      const comment =
        "/**\r\n * Serve a\r\n * folder {@link Site}.\r\n *\r\n * Modes:\r\n * - one\r\n * - two\r\n * @see other\r\n */";
      expect((await commandWith(comment)).description).to.equal(
        "Serve a folder Site.\n\nModes:\n- one\n- two",
      );
    });

    it("any text, as text", async () => {
      const said = 'Use "@scope/x" or @file, `${a}` \\n </script> *.ts é😀';
      expect((await commandWith(`/** ${said} */`)).description).to.equal(said);
    });

    it("@deprecated, with or without advice", async () => {
      const App = appWith(
        "/** Old @deprecated Use --b */ @Option() a = 1; /** @deprecated */ @Option() b = 1;",
      );
      expect((await optionsOf(App))[0]).to.include({ description: "Old", deprecated: "Use --b" });
      expect((await optionsOf(App))[1]).to.include({ deprecated: true });
    });

    it("the command lines of @example", async () => {
      const lines = [
        "@example app --x 1",
        "@example",
        "```console",
        "# Twice",
        "$ app --x 2",
        "2",
        "```",
        "@example",
        "```ts",
        "new App()",
        "```",
      ];
      expect((await commandWith(`/**\n * ${lines.join("\n * ")}\n */`)).examples).to.deep.equal([
        { command: "app --x 1" },
        { command: "app --x 2", description: "Twice" },
      ]);
    });

    for (const head of [
      "@Command() export class App",
      "export @Command() class App",
      "// Note\nexport const App = class",
    ])
      it(`before ${head}`, async () =>
        expect((await commandWith("/** Doc */", head)).description).to.equal("Doc"));

    it("nothing, if it is another kind of comment or belongs to other code", async () => {
      for (const comment of ["// Note", "/* Note */", "/*** Note ***/", "/** Note */ const a = 1;"])
        expect((await commandWith(comment)).description, comment).to.equal(undefined);
    });
  });
});
