import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { folderWith, ROOT } from "../spec/support/files";
import { blocksOf, readPage, stepsOf } from "../spec/support/markdown";
import { installed, outputOf, tarball, tool } from "./support";

describe("the package", () => {
  it("passes publint", () => {
    expect(
      outputOf(ROOT, tool(".bin/publint"), "run", tarball(), "--strict", "--level", "warning"),
    ).to.contain("All good");
  });

  it("passes arethetypeswrong", () => {
    expect(outputOf(ROOT, tool(".bin/attw"), tarball(), "--no-definitely-typed")).to.contain(
      "No problems found",
    );
  });

  const blocks = blocksOf("README.md");
  const example = blocks.find(({ file }) => file);
  const [{ command, output }] = stepsOf(blocks.find(({ language }) => language === "console").code);

  function runsTheExample(folder) {
    const script = example.file.replace(/\.ts$/, ".js");
    outputOf(folder, "npm", "pkg", "set", "type=module");
    for (const [, words] of readPage("README.md").matchAll(/^npx tsc(.*)/gm))
      outputOf(folder, process.execPath, tool("typescript/bin/tsc"), ...words.split(" ").slice(1));
    expect(outputOf(folder, process.execPath, script, ...command.split(" ").slice(1))).to.equal(output);
  }

  it("runs the README's example, installed from the tarball in an empty folder", () => {
    runsTheExample(installed({ [example.file]: example.code }, tarball()));
  });

  it("runs the README's example, installed from a git URL", () => {
    // A repository of the files as they are now, committed or not.
    const repository = folderWith();
    const files = outputOf(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split(
      "\0",
    );
    for (const file of files.filter(Boolean)) cpSync(join(ROOT, file), join(repository, file));
    const git = (...words) =>
      outputOf(repository, "git", "-c", "user.name=argclass", "-c", "user.email=", ...words);
    git("init");
    git("add", ".");
    git("commit", "-m", "Snapshot");
    runsTheExample(installed({ [example.file]: example.code }, `git+file://${repository}`));
  });
});
