// What a release exports must stay in every later one: add to exports.json, and never take away.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { programOf } from "../support/compiler";
import { ROOT } from "../support/files";

const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), "utf8"));
const PROMISED = readJson("spec/package/exports.json");
const entries = Object.entries(readJson("package.json").exports).flatMap(([path, { require }]) =>
  require ? { name: join("argclass", path), types: join(ROOT, require.types) } : [],
);

describe("the public names", () => {
  let program, checker;
  before(() => {
    program = programOf(entries.map(({ types }) => types));
    checker = program.getTypeChecker();
  });

  const exportsOf = ({ types }) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)));
  const original = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  it("are those that are promised", () => {
    const names = entries.map((entry) => [
      entry.name,
      exportsOf(entry)
        .map(({ name }) => name)
        .sort(),
    ]);
    expect(Object.fromEntries(names)).to.deep.equal({ ...PROMISED, "argclass/auto": PROMISED.argclass });
  });

  it("each have a doc comment, as does each function of t", () => {
    const symbols = entries.flatMap(exportsOf).map(original);
    const types = checker.getTypeOfSymbol(symbols.find(({ name }) => name === "t")).getProperties();
    const isDocumented = (symbol) =>
      [symbol, ...checker.getTypeOfSymbol(symbol).getCallSignatures()].some(
        (part) => part.getDocumentationComment(checker).length,
      );
    expect(
      [...symbols, ...types].filter((symbol) => !isDocumented(symbol)).map(({ name }) => name),
    ).to.deep.equal([]);
  });

  it("are declared without any", () => {
    const hasAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, hasAny);
    const files = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(join(ROOT, "dist")));
    expect(files).not.to.be.empty;
    expect(files.filter(hasAny).map(({ fileName }) => fileName)).to.deep.equal([]);
  });
});
