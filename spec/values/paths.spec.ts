import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { decorate, Option, t, toArgv } from "argclass";
import { variables } from "argclass/config";
import { App } from "../config/support";
import { folderWith } from "../support/files";
import { make, messages, parse } from "../support/parse";

const holding = (type) => decorate(class Holder {}, { x: Option({ type }) }, App());

describe("a path that starts with ~", () => {
  const HOME = folderWith({ token: "abc" });
  const read = (type, line, env = {}) => parse(holding(type), line, { env: { HOME, ...env } }).x;

  it("is in the home folder, in a word or a variable", () => {
    expect(read(t.path(), "--x=~/data")).to.equal(join(HOME, "data"));
    expect(read(t.path(), "", { APP_X: "~" })).to.equal(HOME);
    expect(read(t.list(t.path(), { separator: ":" }), "--x=a:~/b")).to.deep.equal(["a", join(HOME, "b")]);
    expect(read(t.path({ exists: "file" }), "--x=~//token")).to.equal(join(HOME, "token"));
    expect(read(t.fromFile(t.string()), "--x=~/token")).to.equal("abc");
  });

  it("is in the home folder when it is set later", () => {
    const instance = parse(holding(t.path()), "", { env: { HOME } });
    variables(instance).get("x").set("~/data");
    expect(instance.x).to.equal(join(HOME, "data"));
  });

  it("is left alone if the ~ is part of a name", () => {
    for (const path of ["~lock", "./~/data", "a/~"]) expect(read(t.path(), `--x=${path}`)).to.equal(path);
  });

  it("is refused if there is no home", () => {
    expect(messages(holding(t.path()), "--x=~/data").join()).to.contain("HOME is not set");
  });

  it("comes back from toArgv, if the program set it", () => {
    const x = ["~", "~/a", "./~/a", ".//~/a", ".//a"];
    const type = t.list(t.path());
    expect(read(type, toArgv(make(holding(type), { x })))).to.deep.equal(x);
  });
});

describe("a path with .. after a symbolic link", () => {
  const cwd = folderWith({
    name: "near",
    "far/name": "far",
    "far/deep/below/.keep": "",
    "far/only": "",
    "app.ini": "x = link/../name",
  });
  symlinkSync("far/deep", join(cwd, "link"));
  symlinkSync("link", join(cwd, "second"));
  const Holder = holding(t.fromFile(t.string()));

  for (const path of ["link/../name", "second/../name", "link/below/../../name", "link/../../name"]) {
    it(`names the file that cat reads for ${path}`, () =>
      expect(parse(Holder, ["--x", path], { cwd }).x).to.equal(String(execFileSync("cat", [path], { cwd }))));
  }

  it("does so in a config file, from a linked working directory, and when it must exist", () => {
    expect(parse(Holder, "--config app.ini", { cwd }).x).to.equal("far");
    expect(parse(Holder, "--x ../name", { cwd: join(cwd, "link") }).x).to.equal("far");
    expect(parse(holding(t.path({ exists: true })), "--x link/../only", { cwd }).x).to.equal("link/../only");
  });
});
