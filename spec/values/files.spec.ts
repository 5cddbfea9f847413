import { symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { decorate, Option, t, toArgv } from "argclass";
import { folderWith } from "../support/files";
import { parse, refusal } from "../support/parse";

describe("types that look at files", () => {
  const cwd = folderWith({
    "port.txt": "# The port\r\n\r\n 8080 \r\n",
    "wide.txt": Buffer.from("\ufeffgrüß\n", "utf16le"),
    "latin.txt": Buffer.from("grüß", "latin1"),
    "motd.txt": "\n# A comment\nHello\n\n  there\n",
    "numbers/b.txt": "3\n",
    "numbers/a/z.txt": "2\n",
    "numbers/A.txt": "# First\n1\n",
    "bad/list.txt": "1\n# Next\ntwo\n",
    "circle/.keep": "",
    huge: "",
  });
  truncateSync(join(cwd, "huge"), 16 * 2 ** 20 + 1);
  symlinkSync(".", join(cwd, "circle", "again"));

  const holding = (type) => decorate(class Holder {}, { x: Option({ type }) });
  const read = (type, path) => parse(holding(type), [`--x=${path}`], { cwd }).x;
  const refused = (type, path) =>
    refusal(holding(type), [`--x=${path}`], { cwd }).issues.map(
      ({ code, message }) => `${code}: ${message.split("'--x': ")[1]}`,
    );

  it("keep a path as it was typed", () => {
    expect(read(t.path(), "./nowhere/")).to.equal("./nowhere/");
    expect(read(t.path({ exists: "file" }), "port.txt")).to.equal("port.txt");
    expect(read(t.path({ exists: "directory" }), "numbers")).to.equal("numbers");
  });

  it("say what is wrong with a path", () => {
    expect(refused(t.path(), "")).to.deep.equal(["invalid-value: expected a path"]);
    expect(refused(t.path({ exists: true }), "nowhere")).to.deep.equal([
      "invalid-value: 'nowhere' does not exist",
    ]);
    expect(refused(t.path({ exists: "file" }), "numbers")).to.deep.equal([
      "invalid-value: 'numbers' is not a file",
    ]);
    expect(refused(t.path({ exists: "directory" }), "huge")).to.deep.equal([
      "invalid-value: 'huge' is not a directory",
    ]);
  });

  it("read a value from a file, without its comments", () => {
    expect(read(t.fromFile(t.int()), "port.txt")).to.equal(8080);
    expect(read(t.fromFile(t.string()), "motd.txt")).to.equal("Hello\n\n  there");
    expect(read(t.fromFile(t.list(t.string())), "motd.txt")).to.deep.equal(["Hello", "there"]);
    expect(read(t.fromFile(t.string()), "wide.txt")).to.equal("grüß");
  });

  it("read a folder recursively, in lexicographic order", () => {
    expect(read(t.fromDirectory(t.int()), "numbers")).to.deep.equal([1, 2, 3]);
    expect(read(t.fromDirectory(t.list(t.int())), "numbers")).to.deep.equal([1, 2, 3]);
  });

  it("name the file and line of a bad value", () => {
    expect(refused(t.fromDirectory(t.list(t.int())), "bad")).to.deep.equal([
      "invalid-value: expected a whole number ('bad/list.txt', line 3)",
    ]);
  });

  it("refuse what cannot be read", () => {
    const text = t.fromFile(t.string());
    expect(refused(text, "nowhere")).to.deep.equal(["file: 'nowhere' does not exist"]);
    expect(refused(text, "numbers")).to.deep.equal(["file: 'numbers' is not a file"]);
    expect(refused(text, "latin.txt")).to.deep.equal(["file: 'latin.txt' is not UTF-8 or UTF-16 text"]);
    expect(refused(text, "huge")).to.deep.equal(["limit: 'huge' is larger than 16 MiB"]);
    expect(refused(t.fromDirectory(t.string()), "circle")[0]).to.match(/^file: cannot read .*ELOOP/);
  });

  it("give toArgv the path, not the contents", () => {
    expect(toArgv(parse(holding(t.fromFile(t.int())), "--x port.txt", { cwd }))).to.deep.equal([
      "--x=port.txt",
    ]);
  });
});
