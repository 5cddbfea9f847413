import { join } from "node:path";
import { expect } from "chai";
import { transformSync } from "esbuild";
import * as plain from "argclass";
import * as auto from "argclass/auto";
import { invoke } from "argclass/testing";
import { DECORATORS } from "../../lib/transform/source/symbols";
import { transform } from "../../lib/transform/transform";
import { folderWith } from "../support/files";
import { codes, exitText, parse, problems } from "../support/parse";
import { appWith, AUTO, buildErrors, load } from "./support";

const codeOf = (source) => transform(join(folderWith(), "main.ts"), source)?.code;

describe("argclass/auto", () => {
  it("exports all that argclass does, and replaces just its decorators", () => {
    expect(Object.keys(auto).sort()).to.deep.equal(Object.keys(plain).sort());
    const own = Object.keys(auto).filter((name) => auto[name] !== plain[name]);
    const decorators = Object.keys(plain).filter(
      (name) => /^[A-Z]/.test(name) && !/Error$|Request$/.test(name),
    );
    expect([own.sort(), decorators.sort()]).to.deep.equal([DECORATORS, DECORATORS]);
  });

  it("says what to set up, if the transform did not run", () => {
    for (const name of DECORATORS)
      expect(problems(() => auto[name]()).join()).to.match(
        new RegExp(`^@${name} .*argclass/unplugin.*argclass/register`),
      );
  });

  it("fails at once where a decorator is made away from its field", () => {
    const build = () => appWith("@Port() port: 80 | 443 = 80;", "const Port = () => Option();");
    expect(problems(build).join()).to.contain('away from a class, import it from "argclass"');
  });

  it("is not loaded by a transformed file", () =>
    expect(codeOf(`${AUTO} class App { @Option() x = 1; }`)).not.to.contain("argclass/auto"));
});

describe("the transform finds argclass's decorators", () => {
  const files = {
    "named.ts": 'export { Option as Flag } from "argclass/auto";',
    "all.ts": 'export * from "argclass/auto";',
    "local.ts":
      'import { Option } from "argclass/auto"; export default Option; export class A { @Option() a = 1; }',
  };
  for (const [declarations, decorator] of [
    ['import { Option as O } from "argclass/auto";', "O()"],
    ['import * as cli from "argclass/auto";', "cli.Option()"],
    ['import cli = require("argclass/auto");', "cli.Option()"],
    ['import { Option } from "argclass/auto"; const O = Option;', "((O)())"],
    ['import { Flag } from "./named.js";', "Flag()"],
    ['import { Option } from "./all.js";', "Option()"],
    ['import O from "./local.js";', "O()"],
  ]) {
    it(`after ${declarations}`, () => {
      const { App } = load(`${declarations} export class App { @${decorator} x: 1 | 2 = 1; }`, files);
      expect([parse(App, "--x 2").x, codes(App, "--x 3")]).to.deep.equal([2, ["invalid-value"]]);
    });
  }

  it("inside decorators that the project makes of them", () => {
    const { App } = load(`import { Option } from "argclass";
      const Verbose = Option("-v"); function Short(name) { return Option("-" + name); }
      export class App { @Verbose verbose = false; @Short("p") port = 1; }`);
    expect(parse(App, "-v -p 2")).to.include({ verbose: true, port: 2 });
  });

  it("and leaves a file alone where only the names are the same", () => {
    expect(codeOf('import { Option } from "other"; class App { @Option() x?: Opaque; }')).to.equal(undefined);
    expect(codeOf(`${AUTO} function make(Option) { class App { @Option() x?: Opaque; } }`)).to.equal(
      undefined,
    );
  });
});

describe("a transformed class", () => {
  it("keeps its order, its initializers and its methods' decorators", async () => {
    const App = appWith(
      `@Argument() private z!: string
       static
       = 1
       @Argument() protected "a-b" = 1
       twice = this["a-b"] * 2
       @Around() wrap(next, { stdout }) { stdout.write("> "); return next(); }
       run({ stdout }) { stdout.write([this.z, this["a-b"], this.twice].join()); }`,
    );
    expect((await invoke(App, ["z", "5"])).stdout).to.equal("> z,5,2");
  });

  it("keeps every line where it was", () => {
    const source = `#!/usr/bin/env node\n"use strict";\n${AUTO}\n@Command({\n  name: "a",\n})\nclass App {\n  /** Doc\n */\n  @Option({\n validate: () => "MARK" })\n  x = "MARK";\n}\n"MARK";`;
    const marks = (code) =>
      code.split("\n").flatMap((line, index) => (/MARK|#!|use strict/.test(line) ? index : []));
    expect(marks(codeOf(source))).to.deep.equal(marks(source));
  });

  it("keeps its name under a minifier", () => {
    const source = `${AUTO} class Serve { @Option() x = 1; } const Build = @Command() class {};
      export class App { @SubCommand([Serve, Build]) command; }`;
    const { code } = transformSync(codeOf(source), { loader: "ts", format: "esm", minify: true });
    expect(code).not.to.match(/class Serve|Build=/);
    expect(exitText(load(code).App, "--help")).to.match(/^ {2}serve\n {2}build$/m);
  });

  it("may be an anonymous default export, or stand inside a decorator", () => {
    const { default: App } = load(
      `${AUTO} export default class { @Group(class { @Option() x?: number }) g; }`,
    );
    expect(parse(App, "--x 1").g.x).to.equal(1);
  });

  it("may be parsed by its own static field", () =>
    expect(
      appWith(
        '@Option() x = 1; static parsed = parseInto(this, ["--x", "2"]);',
        'import { parseInto } from "argclass";',
      ).parsed.x,
    ).to.equal(2));

  it("may use its own static fields in decorators, as the legacy dialect allows", () => {
    const { App } = load(`${AUTO} @Command({ version: App.version }) export class App {
      @Option(App.flag) x = 1; @Option() y = 1; static version = "7"; static flag = "-f"; }`);
    expect([exitText(App, "--version"), exitText(App, "--help")].join()).to.match(/7\n.*-f <x>.*--y/s);
  });

  it("may use await, this and arguments in decorators", async () => {
    const { make } = load(`${AUTO} export async function make() {
      @Command({ version: await "7" }) class App { @Option(this.flag, arguments[0]) x = 1; } return App; }`);
    const App = await make.call({ flag: "-f" }, "--long");
    expect([exitText(App, "--version"), exitText(App, "--help")].join()).to.match(/7\n.*-f, --long/s);
  });

  it("may use the names that the transform would", () =>
    expect(parse(appWith("@Option() x = 1;", "const argclass$t = 0, Object = 0;"), "--x 2").x).to.equal(2));

  it("may name a field by a constant", () =>
    expect(parse(appWith("@Option() [KEY] = 1;", 'const KEY = "x";'), "--x 2").x).to.equal(2));

  for (const member of ["static x = 1", "#x = 1", "[Symbol.iterator] = 1"])
    it(`may not decorate ${member}`, () =>
      expect(buildErrors(() => appWith(`@Option() ${member};`)).join()).to.contain("with a plain name"));

  for (const dialect of ["standard", "legacy"]) {
    it(`keeps another library's ${dialect} decorators, and its order among them`, () => {
      const { App, seen } = load(
        `${AUTO} import * as core from "argclass"; export const seen = [];
         const note = (_, context) => void seen.push(context?.name ?? context ?? "App");
         const Word = (...all) => { note(...all); core.Argument()(...all); };
         @note @Command({ name: "app", version: "7" }) export class App {
           @Argument() a!: 1 | 2; @Word b = "b"; @note @Argument() c?: number; }`,
        {},
        dialect,
      );
      expect(parse(App, "2 x 3")).to.include({ a: 2, b: "x", c: 3 });
      expect([seen, exitText(App, "--version")]).to.deep.equal([["b", "c", "App"], "app 7\n"]);
    });
  }

  it("is refused if another plugin has stripped its types", () => {
    const source = `${AUTO} class App { @Option() mode: "a" | "b" = "a"; }`;
    const path = join(folderWith({ "main.ts": source }), "main.ts");
    const stripped = transformSync(source, { loader: "ts" }).code;
    expect(problems(() => transform(path, stripped)).join()).to.contain("put argclass's plugin before");
  });
});

describe("a subclass of a transformed class", () => {
  const base = {
    "base.ts": `${AUTO} export type Mode = "a" | "b";
      export class Base { @Option() mode: Mode = "a"; @Option() port = 1; @Option() name?: string; }
      export class Middle extends Base {}`,
  };
  const subclass = (members, imports = "") =>
    load(
      `${imports} import { Middle, type Mode } from "./base.js"; export class App extends Middle { ${members} }`,
      base,
    ).App;

  it("inherits its declarations, and may change their defaults", () => {
    const App = subclass('override mode: Mode = "b"; override port = 2;');
    expect(parse(App, "--name n")).to.include({ mode: "b", port: 2, name: "n" });
  });

  it("may narrow a field that it decorates again", () =>
    expect(codes(subclass('@Option() override mode: "a" = "a";', AUTO), "--mode b")).to.deep.equal([
      "invalid-value",
    ]));

  for (const member of [
    'override mode: "a" = "a"',
    "declare port: 1 | 2",
    "readonly port = 2",
    "declare name: string",
    "port = pick()",
  ])
    it(`may not narrow one with ${member}`, () =>
      expect(buildErrors(() => subclass(member)).join()).to.match(
        /App\.\w+: .* in Base accepts; decorate it here too/,
      ));
});
