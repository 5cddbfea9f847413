import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { ROOT } from "../support/files";

const LIB = join(ROOT, "lib");

/** The folders and files of lib/, each with those that it may import besides what they may. */
const BELOW = {
  common: [],
  values: ["common"],
  plugin: ["values"],
  decorators: ["plugin"],
  model: ["decorators"],
  parse: ["model"],
  instance: ["parse"],
  help: ["model"],
  runtime: ["instance", "help"],
  index: ["runtime"],
  config: ["index"],
  toml: ["config"],
  yaml: ["config"],
  completion: ["index"],
  docs: ["config"],
  testing: ["docs"],
  cli: ["testing"],
};
const reach = (part) => [part, ...BELOW[part].flatMap(reach)];
const partOf = (module) => module.split("/")[0];

const modules = readdirSync(LIB, { recursive: true })
  .filter((path) => path.endsWith(".ts"))
  .map((path) => {
    const source = readFileSync(join(LIB, path), "utf8");
    const importsIn = (code) =>
      ts.preProcessFile(code, true, true).importedFiles.map(({ fileName }) => fileName);
    const local = (names) =>
      names.flatMap((name) =>
        /^\..*(?<!\.json)$/.test(name) ? relative(LIB, join(LIB, dirname(path), name)) : [],
      );
    const code = ts.transpile(source, { module: "es2022", target: "es2022", removeComments: true });
    return {
      name: path.slice(0, -3),
      code,
      imports: local(importsIn(source)),
      loads: local(importsIn(code)),
      packages: importsIn(code).filter((name) => !name.startsWith(".")),
    };
  });
const core = modules.filter(({ name }) => reach("index").includes(partOf(name)));

describe("lib/", () => {
  it("imports one way", () => {
    const against = modules.flatMap(({ name, imports }) =>
      imports
        .filter((target) => !reach(partOf(name)).includes(partOf(target)))
        .map((target) => `${name} -> ${target}`),
    );
    expect(against).to.deep.equal([]);
  });

  it("has no circle of modules", () => {
    const left = new Map(modules.map(({ name, loads }) => [name, loads]));
    for (let size; size !== left.size;) {
      size = left.size;
      for (const [name, loads] of left) if (!loads.some((target) => left.has(target))) left.delete(name);
    }
    expect([...left.keys()]).to.deep.equal([]);
  });

  it("has a core that loads nothing but reflect-metadata", () => {
    expect([...new Set(core.flatMap(({ packages }) => packages))]).to.deep.equal(["reflect-metadata/lite"]);
  });

  it("has a core that knows the process only in runtime/", () => {
    const others = core.filter(
      ({ name, code }) => partOf(name) !== "runtime" && /\bprocess\.(?!getBuiltinModule)/.test(code),
    );
    expect(others.map(({ name }) => name)).to.deep.equal([]);
  });
});
