import { execFileSync } from "node:child_process";
import { expect } from "chai";
import fc from "fast-check";
import { escape, splitLine } from "../../lib/completion/shells/bash-line";
import { requireTools } from "../support/tools";

const BREAKS = " \t\n\"'@><=;|&(:";

describe("a bash line", () => {
  const rows = [
    ["app a  b", ["a"], "b", "b"],
    ["app a ", ["a"], "", ""],
    ["app '' \"\" x", ["", ""], "x", "x"],
    ['app a\\ b \'c d\'"e\\"\\n" x', ["a b", 'c de"\\n'], "x", "x"],
    ["app $(a $(b) c) `d e` ${f:- g} <(h i) x", ["$(a $(b) c)", "`d e`", "${f:- g}", "<(h i)"], "x", "x"],
    ["app a>b 2>&1 &> c <<< d '>' x", ["a", ">"], "x", "x"],
    ["app a \\\n x", ["a"], "x", "x"],
    ["app --a=b:c", [], "--a=b:c", "c"],
    ["app a\\:b", [], "a:b", "a\\:b"],
    ["app a='b:c", [], "a=b:c", "b:c"],
    ["app a='b:c'd", [], "a=b:cd", "'b:c'd"],
    ["app me@ho", [], "me@ho", "@ho"],
    ["app a\\", [], "a", "a"],
  ];
  for (const [line, ...expected] of rows) {
    it(`${JSON.stringify(line)} has its words, its last word, and the part that readline replaces`, () => {
      const { words, word } = splitLine(line, BREAKS);
      expect([words, word.text, word.raw.slice(word.keptRaw)]).to.deep.equal(expected);
    });
  }

  it("is read back from escaped text, here and by bash", function () {
    requireTools(this, "bash");
    const texts = fc.sample(fc.string({ minLength: 1 }), 300);
    for (const quote of ["", "'", '"']) {
      const line = texts.map((text) => quote + escape(text, quote) + quote).join(" ");
      expect(splitLine(`app ${line} `, BREAKS).words).to.deep.equal(texts);
      const printed = execFileSync("bash", ["-c", `printf '%s\\n' ${line}`], { encoding: "utf8" });
      expect(printed.split("\n").slice(0, -1)).to.deep.equal(texts);
    }
  });
});
