import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "chai";
import { folderWith, ROOT } from "../support/files";

const FUNCTIONS = ["readDotenv", "readSecret", "sharedFormats", "interpolatingFormats", "extendedLayers"];

/** Which of those functions are in the files that a parse with these plugins has loaded. */
function loadedBy(plugins) {
  const program = `
    const { Command, decorate, Option, parseInto } = require(${JSON.stringify(join(ROOT, "dist/index.js"))});
    const { configFile, dotenv, secretFiles } = require(${JSON.stringify(join(ROOT, "dist/config.js"))});
    parseInto(decorate(class { port = 0; }, { port: Option() }, Command({ name: "app", use: [${plugins}] })), []);
    const code = Object.keys(require.cache).map((path) => require("node:fs").readFileSync(path, "utf8")).join();
    console.log(JSON.stringify(${JSON.stringify(FUNCTIONS)}.filter((name) => code.includes("function " + name + "("))));`;
  const cwd = folderWith({ "app.json": '{ "port": 1 }' });
  return JSON.parse(execFileSync(process.execPath, ["-e", program], { cwd, encoding: "utf8" }));
}

describe("the code for deployed settings", () => {
  it("is not loaded by a plain configFile", () => {
    expect(loadedBy('configFile({ paths: ["app.json"] })')).to.eql([]);
  });

  it("is loaded by those who ask for it", () => {
    const settings = '{ shared: { "a.json": "a" }, interpolate: true, extends: true }';
    expect(loadedBy(`configFile(${settings}), dotenv(), secretFiles()`)).to.eql(FUNCTIONS);
  });
});
