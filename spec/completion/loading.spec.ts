import { execFileSync } from "node:child_process";
import { expect } from "chai";
import { ROOT } from "../support/files";

/** Which parts of completion are in the files that a parse of the words has loaded. */
function loadedBy(...words) {
  const program = `
    const { Command, decorate, tryParse } = require("./dist/index.js");
    const { completion } = require("./dist/completion.js");
    tryParse(decorate(class {}, {}, Command({ name: "app", use: [completion()] })), ${JSON.stringify(words)});
    const code = Object.keys(require.cache).map((path) => require("node:fs").readFileSync(path, "utf8")).join();
    console.log(JSON.stringify({ answers: code.includes("function readToCursor"), scripts: code.includes("COMPREPLY") }));`;
  return JSON.parse(execFileSync(process.execPath, ["-e", program], { cwd: ROOT, encoding: "utf8" }));
}

describe("what completion() loads", () => {
  it("is only the plugin for an ordinary line", () => {
    expect(loadedBy()).to.deep.equal({ answers: false, scripts: false });
  });

  it("is no script for a Tab", () => {
    expect(loadedBy("--argclass-complete=1", "--help", "fish", "")).to.deep.equal({
      answers: true,
      scripts: false,
    });
  });

  it("is the scripts for its command", () => {
    expect(loadedBy("completion", "bash").scripts).to.equal(true);
  });
});
