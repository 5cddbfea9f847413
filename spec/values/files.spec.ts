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
    password: "#x9!k\n",
    placeholder: "# put token here\n",
    "placeholder-lines": "# Token\n#\n",
    "noted/a": "# For the build\n#x9!k\n",
    "noted/b": "#old\nnew\n",
    "noted/c": "# x\n",
    "parts/a/y.dat": "# Last\n3\n",
    "parts/w.dat": "1\n",
    "parts/x.dat": "2",
    "mount/..2025_03_01_10_15_00.123/one": "1",
    "mount/..2025_03_01_10_15_00.123/sub/two": "2",
  });
  truncateSync(join(cwd, "huge"), 16 * 2 ** 20 + 1);
  symlinkSync(".", join(cwd, "circle", "again"));
  symlinkSync("..2025_03_01_10_15_00.123", join(cwd, "mount", "..data"));
  for (const name of ["one", "sub"]) symlinkSync(`..data/${name}`, join(cwd, "mount", name));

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

  it("keep the lines that start with #, if told to", () => {
    expect(read(t.fromFile(t.string(), { comments: false }), "password")).to.equal("#x9!k");
    expect(read(t.fromDirectory(t.list(t.string()), { comments: false }), "bad")).to.include("# Next");
  });

  it("take no secret for a comment", () => {
    const secret = (type, line, env = {}) =>
      parse(decorate(class Holder {}, { x: Option({ type, secret: true, env: "X" }) }), line, { cwd, env }).x;
    const text = t.fromFile(t.string());
    expect(secret(text, "--x password")).to.equal("#x9!k");
    expect(secret(text, "", { X: "password" })).to.equal("#x9!k");
    expect(secret(t.list(text), "--x password")).to.deep.equal(["#x9!k"]);
    expect(secret(t.fromDirectory(t.string()), "--x noted")).to.deep.equal(["#x9!k", "new", "# x"]);
    expect(read(text, "password")).to.equal("");
    expect(secret(text, "--x placeholder")).to.equal("");
    expect(secret(text, "--x placeholder-lines")).to.equal("");
    // In a list of tokens, a `#` is how one is withdrawn.
    expect(secret(t.fromFile(t.list(t.string())), "--x password")).to.deep.equal([]);
  });

  it("read each file of a Kubernetes volume once", () => {
    expect(read(t.fromDirectory(t.int()), "mount")).to.deep.equal([1, 2]);
  });

  it("join a folder's files, then its subfolders', into one value", () => {
    const joined = (item) => t.fromDirectory(item, { join: true });
    expect(read(joined(t.string()), "parts")).to.equal("1\n2\n3");
    expect(read(joined(t.list(t.int())), "parts")).to.deep.equal([1, 2, 3]);
    expect(read(joined(t.tuple([t.int(), t.string(), t.int()])), "parts")).to.deep.equal([1, "2", 3]);
    expect(refused(joined(t.tuple([t.int(), t.int(), t.url()])), "parts")[0]).to.contain(
      "'parts/a/y.dat', line 2",
    );
    expect(toArgv(parse(holding(joined(t.string())), "--x parts", { cwd }))).to.deep.equal(["--x=parts"]);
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
