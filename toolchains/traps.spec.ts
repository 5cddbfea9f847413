// Each trap in docs/toolchains.md springs as described, and its fix works.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { installed, outputOf, tarball, tool } from "./support";

describe("the documented traps", () => {
  let project;
  before(() => (project = installed({}, tarball())));

  const LEGACY = ["--experimentalDecorators", "--emitDecoratorMetadata"];
  const compile = (options) => [tool("typescript/bin/tsc"), "--module", "node20", ...options, "app.ts"];
  const bundle = (options) => [
    tool("esbuild/bin/esbuild"),
    "app.ts",
    "--bundle",
    "--platform=node",
    "--target=es2022",
    "--outfile=app.js",
    ...options,
  ];

  function printed([program, ...words], files, ...argv) {
    for (const [name, source] of Object.entries(files)) {
      writeFileSync(
        join(project, name),
        `import { Command, Option, parseOrExit, SubCommand } from "argclass";\n${source}`,
      );
    }
    outputOf(project, program, ...words);
    const { stdout, stderr } = spawnSync(process.execPath, ["app.js", ...argv], {
      cwd: project,
      encoding: "utf8",
    });
    return stdout + stderr;
  }

  it("a target that leaves decorators in", () => {
    const files = { "app.ts": "class App { @Option() port = 1; } console.log(parseOrExit(App).port);" };
    expect(printed(compile(["--target", "esnext"]), files)).to.contain("SyntaxError");
    expect(printed(compile(["--target", "es2022"]), files)).to.equal("1\n");
  });

  it("a minified class name", () => {
    const files = {
      "app.ts":
        "class Serve {} class App { @SubCommand(Serve) serve?: Serve; } console.log(!!parseOrExit(App).serve);",
    };
    expect(printed(bundle(["--minify"]), files, "serve")).to.contain("unknown command 'serve'");
    expect(printed(bundle(["--minify", "--keep-names"]), files, "serve")).to.equal("true\n");
  });

  it("a class that a bundler renames, since another has its name", () => {
    const files = {
      "other.ts": "export class Serve {}",
      "app.ts": `import * as other from "./other.js"; class Serve extends other.Serve {}
        class App { @SubCommand(Serve) serve?: Serve; } console.log(!!parseOrExit(App).serve);`,
    };
    expect(printed(bundle([]), files, "serve")).to.contain("did you mean 'serve2'");
    expect(printed(bundle(["--keep-names"]), files, "serve")).to.equal("true\n");
  });

  it("a type that only metadata gives", () => {
    const files = { "app.ts": "class App { @Option() port?: number; } console.log(parseOrExit(App).port);" };
    expect(printed(compile(LEGACY), files, "--port=2")).to.equal("2\n");
    expect(printed(compile([]), files, "--port=2")).to.contain("App.port: its type is not known at run time");
  });

  describe("modules in a circle", () => {
    const circle = (field) => ({
      "app.ts": `import "./serve.js"; import { Root } from "./root.js"; console.log(!!parseOrExit(Root).command);`,
      "serve.ts": `import "./root.js"; export class Serve {}`,
      "root.ts": `import { Serve } from "./serve.js"; export class Root { ${field}; }`,
    });
    before(() => writeFileSync(join(project, "package.json"), '{ "type": "module" }'));
    const TOO_EARLY = "Cannot access 'Serve' before initialization";

    it("need a deferred list", () => {
      expect(printed(compile([]), circle("@SubCommand([Serve]) command!: Serve"), "serve")).to.contain(
        TOO_EARLY,
      );
      expect(printed(compile([]), circle("@SubCommand(() => [Serve]) command!: Serve"), "serve")).to.equal(
        "true\n",
      );
    });

    it("need a field type that metadata cannot name", () => {
      expect(
        printed(compile(LEGACY), circle("@SubCommand(() => [Serve]) command!: Serve"), "serve"),
      ).to.contain(TOO_EARLY);
      expect(
        printed(compile(LEGACY), circle("@SubCommand(() => [Serve]) command!: Readonly<Serve>"), "serve"),
      ).to.equal("true\n");
    });
  });
});
