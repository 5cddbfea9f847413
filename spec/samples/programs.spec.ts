import { spawnSync } from "node:child_process";
import { expect } from "chai";
import { folderWith } from "../support/files";
import { compileProgram } from "../support/programs";

function starter(name, file, cwd = undefined) {
  let program;
  before(() => (program = compileProgram(name, { file })));
  return (...words) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [program, ...words], {
      cwd,
      encoding: "utf8",
    });
    return [status, stdout + stderr];
  };
}

describe("the settings sample", () => {
  const greet = starter("greet", "samples/settings.ts");
  it("greets", () => expect(greet("you", "-n2", "--shout")).to.deep.equal([0, "HELLO, YOU!\nHELLO, YOU!\n"]));
});

describe("the sift sample", () => {
  const sift = starter(
    "sift",
    "samples/sift/main.ts",
    folderWith({
      "a.txt": "one\nTODO: two\n",
      "src/b.js": "// todo \x1b[2J\n",
      "src/c.bin": "todo\0".repeat(400),
    }),
  );

  it("finds lines in text files, and shows them as text", () => {
    expect(sift("find", "-i", "todo")).to.deep.equal([0, "a.txt:2:TODO: two\nsrc/b.js:1:// todo ?[2J\n"]);
  });
  it("exits with 1 when nothing matches", () => expect(sift("grep", "three")).to.deep.equal([1, ""]));
  it("adds up sizes", () => {
    expect(sift("size", "--by", "type", "-n", "1")).to.deep.equal([0, "   2.0 kB  .bin\n   2.0 kB  total\n"]);
  });
  it("refuses a bad pattern and a missing folder together", () => {
    const [status, output] = sift("find", "(", "nowhere");
    expect([status, output.match(/^error: /gm).length]).to.deep.equal([2, 2]);
  });
});
