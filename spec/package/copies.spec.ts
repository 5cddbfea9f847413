// Each case runs in a process of its own, since what is loaded first matters.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { errorsOf, programOf } from "../support/compiler";
import { folderWith, ROOT } from "../support/files";

const oneFile = (extension) => readFileSync(join(ROOT, "dist", "one-file", `argclass.${extension}`), "utf8");
const LOADS = {
  require: `require(${JSON.stringify(join(ROOT, "dist", "index.js"))})`,
  import: `await import(${JSON.stringify(join(ROOT, "dist", "index.mjs"))})`,
  "the one file": `await import("./argclass.mjs")`,
};

let folder;
function answerOf(script) {
  folder ??= folderWith({ "argclass.mjs": oneFile("mjs"), "argclass.d.mts": oneFile("d.mts") });
  const path = join(folder, "script.cjs");
  writeFileSync(path, `(async () => { ${script} })().then((answer) => console.log(JSON.stringify(answer)));`);
  return JSON.parse(execFileSync(process.execPath, [path], { encoding: "utf8" }));
}

const DECLARE = `
  class Serve { port = 1; }
  class Site { command; }
  one.decorate(Serve, { port: one.Option({ type: one.t.int({ min: 1 }) }) });
  one.decorate(Site, { command: one.SubCommand([one.lazy({ name: "serve" }, async () => Serve)]) });`;

describe("two copies of the library", () => {
  const pairs = Object.keys(LOADS).flatMap((one) =>
    Object.keys(LOADS).flatMap((other) => (one === other ? [] : [[one, other]])),
  );
  for (const [one, other] of pairs) {
    it(`let a class from ${one} parse through ${other}`, () => {
      const answer = answerOf(`
        const one = ${LOADS[one]};
        ${DECLARE}
        const other = ${LOADS[other]};
        const site = await other.parseAsync(Site, ["serve", "--port=2"]);
        const error = await other.parseAsync(Site, ["serve", "--port=0"]).catch((thrown) => thrown);
        return [one.Option === other.Option, one.toArgv(site), one.sourceOf(site.command, "port"), error instanceof one.UsageError, error.issues[0].message];`);
      expect(answer).to.deep.equal([
        false,
        ["serve", "--port=2"],
        { kind: "argv", index: 1 },
        true,
        "invalid value '0' for '--port': expected at least 1",
      ]);
    });
  }
});

for (const [name, load] of Object.entries(LOADS)) {
  describe(`the library through ${name}`, () => {
    const reflect = `require(${JSON.stringify(require.resolve("reflect-metadata"))});
      Reflect.defineMetadata("theirs", "kept", Date);`;

    for (const [when, steps] of Object.entries({
      before: [reflect, `const one = ${load};`, DECLARE],
      after: [`const one = ${load};`, DECLARE, reflect],
    })) {
      it(`lives with another reflect-metadata loaded ${when} it`, () => {
        const ask = `return [one.parseInto(Serve, ["--port=2"]).port, Reflect.getMetadata("theirs", Date)];`;
        expect(answerOf([...steps, ask].join("\n"))).to.deep.equal([2, "kept"]);
      });
    }

    it("touches no globals but reflect-metadata's and Symbol.metadata", () => {
      const added = answerOf(`
        const owners = { globalThis, process, Reflect, Symbol, Object, object: Object.prototype, function: Function.prototype };
        const keys = () => Object.entries(owners).flatMap(([name, owner]) => Reflect.ownKeys(owner).map((key) => name + "." + String(key)));
        const before = new Set(keys());
        const one = ${load};
        ${DECLARE}
        one.tryParse(Serve, ["--nope"]);
        return keys().filter((key) => !before.has(key));`);
      expect(added.filter((key) => !/^Reflect\.(decorate|.*metadata)/i.test(key))).to.deep.equal([
        "Symbol.metadata",
      ]);
    });
  });
}

describe("the one file", () => {
  it("holds both licences", () => {
    expect(oneFile("mjs"))
      .to.contain("MIT License")
      .and.contain("Apache License")
      .and.contain("Copyright (C) Microsoft");
  });

  it("has declarations that need nothing installed, and check as the package's do", () => {
    const source = `import { Option, parseInto, t } from "./argclass.mjs";
      class App { @Option({ type: t.int() }) port = 1; @Option() ports: number[] = []; }
      export const port: number = parseInto(App).port;`;
    const project = folderWith({ "argclass.d.mts": oneFile("d.mts"), "app.mts": source });
    const program = programOf([join(project, "app.mts")], {
      types: [],
      lib: ["lib.es2022.d.ts"],
      skipLibCheck: false,
      noEmit: true,
    });
    const errors = errorsOf(program).map(({ message }) => message);
    expect(errors).to.have.length(1);
    expect(errors[0]).to.contain("this field needs a 'type' setting");
  });
});
