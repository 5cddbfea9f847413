import { join } from "node:path";
import { expect } from "chai";
import { Argument, Command, Option, sourceOf, t } from "argclass";
import { App, inFolder } from "./support";

@App()
class Build {
  @Option() out = "";
  @Option() pkg = "";
  @Option() jobs = 1;
  @Option({ type: t.string(), secret: true }) token;
  @Argument({ type: t.list(t.string()) }) files = [];
}

const build = (files, line = "@a") => inFolder(Build, files, line);
const wordsIn = (contents) => build({ a: contents }).value.files;

describe("responseFiles", () => {
  it("puts a file's words in its place, each with its line", () => {
    const { value, cwd } = build({ a: "x\n--jobs 2 --out a" }, "w @a z --out b");
    expect(value).to.deep.include({ files: ["w", "x", "z"], jobs: 2, out: "b" });
    expect(sourceOf(value, "jobs")).to.deep.equal({ kind: "file", path: join(cwd, "a"), line: 2 });
  });

  it("keeps Windows paths", () => {
    expect(build({ a: '--out "D:\\new dir\\t.txt"' }).value.out).to.equal("D:\\new dir\\t.txt");
    expect(wordsIn('\\\\nas\\share "C:\\dir\\" x')).to.deep.equal(["\\\\nas\\share", "C:\\dir\\", "x"]);
  });

  it("reads quotes and comments as a shell does", () => {
    expect(wordsIn(`# note\na"b c"'d' "" '"' C#12 # it's\r\n"#x" "1\r\n2"`)).to.deep.equal([
      "ab cd",
      "",
      '"',
      "C#12",
      "#x",
      "1\n2",
    ]);
  });

  it("reads UTF-16", () => {
    expect(wordsIn(Buffer.from("\ufeffé b", "utf16le"))).to.deep.equal(["é", "b"]);
  });

  it("leaves values, escaped words and words after -- alone", () => {
    expect(build({}, "--pkg @types/node @@b @ -- @c").value).to.deep.include({
      pkg: "@types/node",
      files: ["@b", "@", "@c"],
    });
    expect(build({ a: '--pkg @types/node @@b "@c"' }).value).to.deep.include({
      pkg: "@types/node",
      files: ["@b", "@c"],
    });
  });

  it("is off without the plugin", () => {
    @Command({ use: [] })
    class Plain extends Build {}
    expect(inFolder(Plain, { a: "x" }, "@a").value.files).to.deep.equal(["@a"]);
  });

  it("finds a nested file beside the one that names it, any number of times", () => {
    expect(build({ "d/a": "@b @b", "d/b": "x" }, "@d/a").value.files).to.deep.equal(["x", "x"]);
  });

  it("reports a missing file, an open quote and a cycle", () => {
    expect(build({}).summary).to.deep.equal([
      "argv file: 'a' does not exist; for a word that starts with '@', write '@@'",
    ]);
    expect(build({ a: "x\nit's" }).summary).to.deep.equal([`2 file: "'" is not closed`]);
    expect(build({ a: "@b @b", b: "\n@./a" }).summary).to.deep.equal(["2 file: './a' includes itself"]);
  });

  it("shows the line of a mistake, unless it may hold a secret", () => {
    expect(build({ a: "--jobs x" }).text).to.include("  in a:1\n  1 | --jobs x\n");
    for (const a of [
      "--jobs x --token hunter2",
      '--token "hunter2',
      "--jobs x # --token hunter2",
      "@b --token hunter2",
    ]) {
      const { kind, text } = build({ a });
      expect([kind, text.includes("hunter2")], a).to.deep.equal(["error", false]);
    }
  });

  it("refuses nesting past 64 and words past two million", () => {
    const chain = (length, contents) =>
      Object.fromEntries(
        Array.from({ length }, (_, n) => [`f${n}`, n < length - 1 ? contents(`@f${n + 1} `) : ""]),
      );
    expect(build(chain(64, String), "@f0").kind).to.equal("ok");
    expect(build(chain(65, String), "@f0").summary).to.deep.equal(["1 limit: nested more than 64 deep"]);
    expect(
      build(
        chain(4, (word) => word.repeat(200)),
        "@f0",
      ).summary,
    ).to.deep.equal(["1 limit: more than 2000000 words"]);
    expect(build({ a: "x ".repeat(2_000_001) }).summary).to.deep.equal(["1 limit: more than 2000000 words"]);
  });
});
