import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { Argument, Command, exit, Option, t, toArgv } from "argclass";
import { configFile, saveConfig } from "argclass/config";
import { invoke } from "argclass/testing";
import { folderWith } from "../support/files";
import { exitText, messages, parse } from "../support/parse";
import { compileProgram } from "../support/programs";

const contentsOf = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));

describe("t.input and t.output", () => {
  let finish;
  beforeEach(() => (finish = () => 0));
  @Command({ name: "upper" })
  class Upper {
    @Argument({ type: t.list(t.input()) }) inputs = [t.input().parse("-")];
    @Option("-o", { type: t.output() }) output = t.output().parse("-");
    async run() {
      for (const input of this.inputs)
        for await (const line of input.lines()) await this.output.write(`${line.toUpperCase()};`);
      return finish(this.output);
    }
  }

  it("take - for the streams of their own run", async () => {
    const runs = ["a\r\nb", "c\n"].map((input) => invoke(Upper, [], { input }));
    expect((await Promise.all(runs)).map(({ stdout }) => stdout)).to.deep.equal(["A;B;", "C;"]);
  });

  it("read lines across chunks, and UTF-16", async () => {
    async function* input() {
      for (const byte of Buffer.from("é\r\n\nü")) yield Uint8Array.of(byte);
    }
    const cwd = folderWith({ wide: Buffer.from("\ufeffx\n", "utf16le") });
    expect((await invoke(Upper, ["-", "wide"], { cwd, input: input() })).stdout).to.equal("É;;Ü;X;");
  });

  it("say so if the input is not text", async () =>
    expect(await invoke(Upper, [], { input: Uint8Array.of(0xc3) })).to.include({
      exitCode: 1,
      stderr: "error: '-' is not UTF-8 or UTF-16 text\n",
    }));

  it("are checked when parsed, and not opened", () => {
    const cwd = folderWith({ a: "old", "sub/b": "" });
    const refused = (line) => messages(Upper, line, { cwd }).join();
    expect(refused("gone")).to.contain("'gone' does not exist");
    expect(refused("sub")).to.contain("'sub' is not a file");
    expect(refused("-o sub")).to.contain("cannot write 'sub' (is a directory)");
    expect(refused("-o gone/x")).to.contain("'gone' does not exist");
    expect(refused("-o new/")).to.contain("'new/' does not exist");
    expect(refused("-o a/x")).to.contain("cannot write 'a/x' (not a directory)");
    expect(toArgv(parse(Upper, "-o new a -", { cwd }))).to.deep.equal(["-o=new", "a", "-"]);
    expect(readdirSync(cwd)).to.deep.equal(["a", "sub"]);
  });

  it("start from a config file's folder, and are saved as paths", async () => {
    @Command({ use: [configFile({ name: "app" })] })
    class Configured {
      @Option({ type: t.input() }) from;
      @Option({ type: t.output(), persist: true }) to;
      async run() {
        await this.to.write(this.from);
        saveConfig(this);
      }
    }
    const cwd = folderWith({ "etc/app.ini": "from = a\n", "etc/a": "text" });
    await invoke(Configured, ["--config", "etc/app.ini", "--to", "etc/b"], { cwd });
    expect(contentsOf(join(cwd, "etc"))).to.deep.equal({
      a: "text",
      b: "text",
      "app.ini": "from = a\nto = b\n",
    });
  });

  it("show in help", () =>
    expect(exitText(Upper, "-h")).to.contain("- for stdin").and.contain("- for stdout"));

  it("may name one file, and keep its link and its mode", async () => {
    const cwd = folderWith({ a: "x\ny\n" });
    chmodSync(join(cwd, "a"), 0o640);
    symlinkSync("a", join(cwd, "link"));
    await invoke(Upper, ["-o", "link", "a"], { cwd });
    expect(contentsOf(cwd)).to.deep.equal({ a: "X;Y;", link: "X;Y;" });
    expect([
      lstatSync(join(cwd, "link")).isSymbolicLink(),
      statSync(join(cwd, "a")).mode & 0o777,
    ]).to.deep.equal([true, 0o640]);
  });

  async function* failing() {
    yield "half";
    throw new Error("the source broke");
  }
  for (const [when, action, contents] of [
    ["returns 1", () => 1, "old"],
    ["throws", () => Promise.reject(new Error("bug")), "old"],
    ["sets process.exitCode", () => void (process.exitCode = 3), "old"],
    ["hides a failed write", (output) => output.write(failing()).catch(() => 0), "old"],
    ["returns exit(0)", () => exit(0), "NEW;"],
    ["closes the output and returns 1", (output) => output.close().then(() => 1), "NEW;"],
    ["closes the output twice", (output) => output.close().then(() => output.close()), "NEW;"],
    ["waits for no write", (output) => void [output.write(["a", "b"]), output.write("c")], "NEW;abc"],
  ])
    it(`leave '${contents}' in the file if the command ${when}`, async () => {
      const cwd = folderWith({ out: "old" });
      finish = action;
      await invoke(Upper, ["-o", "out"], { cwd, input: "new" }).catch(() => undefined);
      expect(contentsOf(cwd)).to.deep.equal({ out: contents });
    });

  describe("in a real process", () => {
    let program;
    before(() => {
      const source = `
        import { Argument, parseOrExit, run, t } from "argclass";
        class Copy {
          @Argument({ type: t.input() }) from;
          @Argument({ type: t.output() }) to;
          async run() {
            await this.to.write("");
            if (process.env.TELL) console.error("writing");
            await this.to.write(this.from);
          }
        }
        if (process.env.PLAIN) parseOrExit(Copy).run();
        else run(Copy);`;
      program = compileProgram("copy", { source });
    });
    const shell = (line, cwd) =>
      spawnSync("bash", ["--norc", "-c", `copy() { '${process.execPath}' ${program} "$@"; }; ${line}`], {
        cwd,
        encoding: "utf8",
      });

    it("pass bytes on unchanged, also without run", () =>
      expect(
        shell(
          "head -c 3000000 /dev/urandom >a; copy - - <a | PLAIN=1 copy /dev/stdin b && cmp a b && ls -A",
          folderWith(),
        ).stdout,
      ).to.equal("a\nb\n"));

    it("write to a descriptor or a device in place", () => {
      const cwd = folderWith({ a: "x", log: "old" });
      expect(shell("copy a /dev/stdout >>log; copy a /dev/full", cwd)).to.include({
        status: 1,
        stderr: "error: cannot write '/dev/full' (no space left on device)\n",
      });
      expect(contentsOf(cwd).log).to.equal("oldx");
    });

    it("write through a file that is mounted by itself", function () {
      const cwd = folderWith({ a: "new", host: "old", mounted: "" });
      if (shell("unshare -m mount --bind host mounted", cwd).status !== 0) this.skip();
      shell(
        `unshare -m sh -c 'mount --bind host mounted; "$0" ${program} a mounted' '${process.execPath}'`,
        cwd,
      );
      expect(contentsOf(cwd)).to.deep.equal({ a: "new", host: "new", mounted: "" });
    });

    for (const name of ["SIGINT", "SIGTERM", "SIGHUP"])
      it(`leave the old file and no other after ${name}`, async () => {
        const cwd = folderWith({ out: "old" });
        const child = spawn(process.execPath, [program, "-", "out"], { cwd, env: { TELL: "1" } });
        await once(child.stderr, "data");
        child.kill(name);
        expect([await once(child, "exit"), contentsOf(cwd)]).to.deep.equal([[null, name], { out: "old" }]);
      });
  });
});
