// Saving as real processes, users and file systems see it.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { Option } from "argclass";
import { saveConfig } from "argclass/config";
import { folderWith } from "../support/files";
import { make } from "../support/parse";
import { projectWith } from "../support/programs";
import { requireTools } from "../support/tools";

const NOBODY = 65534;

// Saves each line of words that it is sent, or else its own words. It loads all its code before it changes user.
const SAVER = `
  const fs = require("node:fs");
  const { Command, decorate, Option, parseInto } = require("argclass");
  const { configFile, saveConfig } = require("argclass/config");
  const persist = true;
  const Prefs = decorate(class { a = ""; b = ""; token = "" },
    { a: Option({ persist }), b: Option({ persist }), token: Option({ persist, secret: true }) });
  const App = Command({ use: [configFile()] })(Prefs) ?? Prefs;
  const save = (words) => saveConfig(parseInto(App, words));
  const { AS, KILL, WARM } = process.env;
  if (WARM) save(["--config", WARM, "--a", String(process.pid)]);
  if (AS) process.setgroups([]), process.setgid(+AS), process.setuid(+AS);
  if (KILL) {
    const real = fs[KILL];
    fs[KILL] = (file, ...rest) => {
      const isBackup = KILL === "ftruncateSync" && fs.fstatSync(file).ino !== fs.statSync("a.ini").ino;
      return isBackup ? real(file, ...rest) : process.kill(process.pid, "SIGKILL");
    };
  }
  if (process.send) process.on("message", (words) => process.send(save(words)));
  else try { save(process.argv.slice(2)); } catch (error) { console.log(error.text ?? error); }`;

let program;
before(() => void (program = join(projectWith({ "saver.js": SAVER }), "saver.js")));

function fileWith(contents, mode = 0o644) {
  const cwd = folderWith({ "a.ini": contents });
  const path = join(cwd, "a.ini");
  fs.chmodSync(cwd, 0o755);
  fs.chmodSync(path, mode);
  const run = (words, env = {}) => {
    const WARM = join(folderWith({ "w.ini": "" }), "w.ini");
    const { stdout, stderr, signal } = spawnSync(process.execPath, [program, "--config=a.ini", ...words], {
      cwd,
      env: { WARM, ...env },
      encoding: "utf8",
    });
    return signal ?? (stdout + stderr).trim().replace(`${cwd}/`, "");
  };
  return { cwd, path, run, text: () => fs.readFileSync(path, "utf8"), names: () => fs.readdirSync(cwd) };
}

class Prefs {
  @Option({ persist: true }) a = "";
}
const saveA = (path) => saveConfig(make(Prefs, { a: "new" }), path);

describe("two savers", () => {
  it("lose neither key, in 200 rounds", async () => {
    const { cwd, text, names } = fileWith("a = x\nb = x\n");
    const savers = ["a", "b"].map((key) => ({
      key,
      child: spawn(process.execPath, [program], { cwd, stdio: ["ignore", "inherit", "inherit", "ipc"] }),
    }));
    try {
      for (let round = 0; round < 200; round++) {
        for (const { key, child } of savers) child.send(["--config=a.ini", `--${key}=${round}`]);
        await Promise.all(savers.map(({ child }) => once(child, "message")));
        expect(text()).to.equal(`a = ${round}\nb = ${round}\n`);
      }
    } finally {
      for (const { child } of savers) child.kill();
    }
    expect(names()).to.deep.equal(["a.ini"]);
  }).timeout(180_000);
});

describe("a killed saver", () => {
  it("leaves the old file, and the next saver clears what it left", () => {
    const { run, text, names } = fileWith("a = old\n");
    expect([run(["--a=lost"], { KILL: "fsyncSync" }), text(), names().length]).to.deep.equal([
      "SIGKILL",
      "a = old\n",
      2,
    ]);
    expect([run(["--b=1"]), text(), names()]).to.deep.equal(["", "a = old\nb = 1\n", ["a.ini"]]);
  });

  it("leaves a whole file when it writes in place, and the next saver completes that write", () => {
    const { run, path, text, names } = fileWith("a = older\n");
    fs.linkSync(path, join(folderWith(), "link"));
    expect([run(["--a=new"], { KILL: "ftruncateSync" }), text()]).to.deep.equal(["SIGKILL", "a = new\n\n\n"]);
    expect([run(["--b=1"]), text(), names()]).to.deep.equal(["", "a = new\nb = 1\n", ["a.ini"]]);
  });
});

describe("a file that another program holds open, as on Windows", () => {
  for (const code of ["EPERM", "EBUSY"]) {
    it(`is saved though a rename fails with ${code}`, () => {
      const { cwd, path, text, names } = fileWith("a = old\n");
      const { renameSync } = fs;
      let refusals = 3;
      fs.renameSync = (...given) => {
        if (refusals-- > 0) throw Object.assign(new Error(code), { code });
        renameSync(...given);
      };
      try {
        saveA(path);
        saveA(join(cwd, "new.ini"));
      } finally {
        fs.renameSync = renameSync;
      }
      expect([text(), names()]).to.deep.equal(["a = new\n", ["a.ini", "new.ini"]]);
    });
  }
});

describe("access control lists", () => {
  for (const [where, flags, onFolder] of [
    ["the file's own", [], false],
    ["a default on its folder", ["-d"], true],
  ]) {
    it(`give the same access after a save: ${where}`, function () {
      requireTools(this, "setfacl", "getfacl");
      const { cwd, path, text } = fileWith("a = old\n", onFolder ? 0o640 : 0o600);
      if (spawnSync("setfacl", [...flags, "-m", `u:${NOBODY}:rw`, onFolder ? cwd : path]).status) this.skip();
      const acl = () => execFileSync("getfacl", ["-p", path], { encoding: "utf8" });
      const before = acl();
      saveA(path);
      expect([text(), acl()]).to.deep.equal(["a = new\n", before]);
    });
  }
});

describe("with the rights of root", () => {
  before(function () {
    if (process.getuid?.() !== 0) this.skip();
  });
  const AS = String(NOBODY);

  it("another user's file keeps its owner, whoever saves it", () => {
    const { cwd, path, run, text, names } = fileWith("", 0o666);
    fs.chmodSync(cwd, 0o777);
    fs.chownSync(path, 1, 1);
    expect([run(["--a=1"], { AS }), run(["--b=2"]), text(), names()]).to.deep.equal([
      "",
      "",
      "a = 1\nb = 2\n",
      ["a.ini"],
    ]);
    expect(fs.statSync(path)).to.include({ uid: 1, gid: 1, mode: 0o100666 });
    expect(run(["--token=t"], { AS })).to.include("every user could read the secret");
    expect(text()).not.to.include("token");
  });

  it("a user's file in a folder that the user cannot write is saved, and root's is not", () => {
    const { path, run, text } = fileWith("");
    expect(run(["--a=1"], { AS })).to.equal("error: cannot save 'a.ini': permission denied");
    fs.chownSync(path, NOBODY, NOBODY);
    expect([run(["--a=1"], { AS }), text()]).to.deep.equal(["", "a = 1\n"]);
  });

  function mounted(context, flags, target, action) {
    if (spawnSync("mount", [...flags, target]).status !== 0) context.skip();
    try {
      action();
    } finally {
      execFileSync("umount", [target]);
    }
  }

  it("a file that is mounted alone is saved", function () {
    const [outside, inside] = [fileWith("a = older\n"), fileWith("")];
    mounted(this, ["--bind", outside.path], inside.path, () => saveA(inside.path));
    expect([outside.text(), inside.names()]).to.deep.equal(["a = new\n", ["a.ini"]]);
  });

  it("a full disk and a read-only mount are named in words", function () {
    const { cwd, path, text, names } = fileWith("");
    mounted(this, ["-t", "tmpfs", "-o", "size=64k", "tmpfs"], cwd, () => {
      fs.writeFileSync(path, "a = old\n");
      expect(() => fs.writeFileSync(join(cwd, "filler"), Buffer.alloc(2 ** 20))).to.throw("ENOSPC");
      expect(() => saveA(path)).to.throw("the disk is full");
      execFileSync("mount", ["-o", "remount,ro", cwd]);
      expect(() => saveA(path)).to.throw("the file system is read-only");
      expect([text(), names()]).to.deep.equal(["a = old\n", ["a.ini", "filler"]]);
    });
  });
});
