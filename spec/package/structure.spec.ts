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
  seam: ["index"],
  config: ["seam"],
  toml: ["config"],
  yaml: ["config"],
  completion: ["seam"],
  prompt: ["index"],
  docs: ["config"],
  sandbox: ["index"],
  json: ["docs", "sandbox"],
  mcp: ["json"],
  testing: ["docs", "sandbox"],
  cli: ["testing"],
  auto: ["seam"],
  transform: ["index"],
  register: ["transform"],
  unplugin: ["transform"],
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
    const code = ts.transpile(
      source,
      { module: "es2022", target: "es2022", removeComments: true },
      join(LIB, path),
    );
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

  it("has a core that knows the process only in runtime/, and where `-` names a standard stream", () => {
    const others = core.filter(
      ({ name, code }) =>
        !/^(runtime|values\/streams)\//.test(name) && /\bprocess\.(?!getBuiltinModule)/.test(code),
    );
    expect(others.map(({ name }) => name)).to.deep.equal([]);
  });
});

describe("the seam", () => {
  const file = join(LIB, "seam", "index.ts");
  const { statements, text } = ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest);
  const namesIn = (statement) => statement.exportClause.elements.map(({ name }) => name.text);
  const values = statements.filter(({ isTypeOnly }) => !isTypeOnly);

  it("is the only way into the core, besides the public API and common/", () => {
    const isInside = (module) => reach("seam").includes(partOf(module));
    const isOpen = (module) => /^(index|plugin|seam\/index|common\/.*)$/.test(module);
    const crossings = modules.flatMap(({ name, imports }) =>
      imports
        .filter((target) => !isInside(name) && isInside(target) && !isOpen(target))
        .map((target) => `${name} -> ${target}`),
    );
    expect(crossings).to.deep.equal([]);
  });

  it("has these names and no others", () => {
    const types = statements.filter(({ isTypeOnly }) => isTypeOnly);
    expect({ values: values.flatMap(namesIn).sort(), types: types.flatMap(namesIn).sort() }).to.deep.equal(
      JSON.parse(readFileSync(join(ROOT, "spec", "package", "seam.json"), "utf8")),
    );
  });

  it("explains each operation", () => {
    const bare = values.filter((statement) => !text.slice(statement.pos, statement.end).includes("/**"));
    expect(bare.flatMap(namesIn)).to.deep.equal([]);
  });

  it("shows the parser's state in none of its types, however deep", () => {
    const program = ts.createProgram([file], { strict: true, target: ts.ScriptTarget.ESNext, types: [] });
    const checker = program.getTypeChecker();
    const typeOf = (symbol) =>
      symbol.flags & ts.SymbolFlags.Type
        ? checker.getDeclaredTypeOfSymbol(symbol)
        : checker.getTypeOfSymbol(symbol);
    const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
    // The set grows while it is walked.
    const seen = new Set(exported.map((alias) => typeOf(checker.getAliasedSymbol(alias))));
    for (const type of seen) {
      const isOurs = type.symbol?.declarations?.[0]?.getSourceFile().fileName.startsWith(LIB);
      const inner = [
        ...(type.types ?? []),
        ...(type.target ? checker.getTypeArguments(type) : []),
        ...(isOurs ? type.getProperties().map(typeOf) : []),
        ...(isOurs ? type.getCallSignatures() : []).flatMap((call) => [
          call.getReturnType(),
          ...call.parameters.map(typeOf),
        ]),
      ];
      for (const part of inner) seen.add(part);
    }
    const names = [...seen].map(({ symbol }) => symbol?.name);
    expect(names).to.include.members(["OptionWord", "Change", "CommandModel"]);
    expect(names.filter((name) => /^(Parse|Frame|Draft|Assignment|Occurrence)$/.test(name))).to.deep.equal(
      [],
    );
  });
});
