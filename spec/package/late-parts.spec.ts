// One use of a name at the top of a module, or on the way of a good line, would load its whole file on every start.
import { readFileSync } from "node:fs";
import { expect } from "chai";
import { started } from "../support/starts";

/** Each part is known by one of its functions, whichever file the build puts it in. */
const PARTS = { help: "sectionsOf", diagnostics: "reportUnknownOption", masking: "hiddenInWords" };

function start(declaration, line, call = "parseOrExit(App)") {
  const program = `
    const { Argument, Command, decorate, Option, parseOrExit, run, toArgv } = require("argclass");
    class App { port = 80; name = ""; run() {} }
    decorate(App, { port: Option(), name: ${declaration} }, Command({ name: "app" }));
    ${call};`;
  const { status, paths } = started(program, line);
  const code = paths.map((path) => readFileSync(path, "utf8")).join("\n");
  const loaded = Object.keys(PARTS).filter((part) => code.includes(`function ${PARTS[part]}(`));
  return { status, loaded };
}

describe("help, diagnostics and masking", () => {
  for (const [declaration, line, call] of [
    ["Option()", "--name a", "run(App)"],
    ["Option()", "--name a", "toArgv(parseOrExit(App))"],
    ["Option({ validate() {} })", "--name a"],
    ["Option({ conflicts: ['port'] })", "--name a"],
    ["Option({ requires: ['port'] })", "--name a --port 1"],
    ["Option({ requiredIf: { port: 1 } })", "--port 2"],
    ["Argument({ match: /^a/ })", "a"],
  ])
    it(`stay unloaded for a good line of ${call ?? declaration}`, () =>
      expect(start(declaration, line, call)).to.deep.equal({ status: 0, loaded: [] }));

  it("load only as far as --help needs", () =>
    expect(start("Option({ secret: true })", "--help")).to.deep.equal({ status: 0, loaded: ["help"] }));

  it("load the masking for an error only if the program has a secret", () => {
    const [open, secret] = ["Option()", "Option({ secret: true })"].map((one) => start(one, "--port x"));
    expect(open.loaded).to.include("diagnostics").and.not.include("masking");
    expect(secret.loaded).to.include("masking");
  });
});
