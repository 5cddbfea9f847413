import { spawnSync } from "node:child_process";
import { expect } from "chai";
import { compileProgram } from "../support/programs";

describe("a real process", () => {
  let program;
  before(() => {
    const source = `
      import { Command, Option, parseOrExit, run } from "argclass";
      @Command({ epilog: "line\\n".repeat(60_000) + "end" })
      class Tool {
        @Option() forever = false;
        async run({ stdout }) {
          do {
            stdout.write("line\\n".repeat(60_000));
            await new Promise(setImmediate);
          } while (this.forever);
          return 3;
        }
      }
      if (process.env.WITH === "run") run(Tool).then((code) => process.exit(code));
      else console.log(parseOrExit(Tool).forever);`;
    program = compileProgram("tool", { source });
  });

  function shell(entry, line) {
    const env = { ...process.env, WITH: entry, NODE: process.execPath, TOOL: program };
    const script = `tool() { "$NODE" "$TOOL" "$@"; }; ${line}; exit "\${PIPESTATUS[0]}"`;
    const { status, stdout, stderr } = spawnSync("bash", ["-c", script], { env, encoding: "utf8" });
    return { status, stdout, stderr };
  }

  it("goes on after parseOrExit", () => {
    expect(shell("parseOrExit", "tool --forever")).to.deep.equal({ status: 0, stdout: "true\n", stderr: "" });
  });

  it("flushes a command's output into a slow pipe before run returns", () => {
    expect(shell("run", "tool | (sleep 1; wc -c)")).to.deep.equal({
      status: 3,
      stdout: "300000\n",
      stderr: "",
    });
  });

  it("stops a command quietly when its reader leaves", () => {
    expect(shell("run", "tool --forever | head -1")).to.deep.equal({
      status: 141,
      stdout: "line\n",
      stderr: "",
    });
  });

  for (const entry of ["parseOrExit", "run"]) {
    describe(`with ${entry}`, () => {
      it("prints issues on stderr, with no stack trace, and exits with 2", () => {
        expect(shell(entry, "tool --nope")).to.deep.equal({
          status: 2,
          stdout: "",
          stderr:
            "error: unknown option '--nope'\n  tool --nope\n       ^^^^^^\nUsage: tool [options]\nTry 'tool --help' for more information.\n",
        });
      });

      it("gets every byte of 300 KB of help through a slow pipe", () => {
        const { status, stdout } = shell(entry, "tool --help | (sleep 1; cat)");
        expect([status, stdout.endsWith(`\n\n${"line\n".repeat(60_000)}end\n`)]).to.deep.equal([0, true]);
      });

      it("ends quietly when help goes into head", () => {
        expect(shell(entry, "tool --help | head -1")).to.deep.equal({
          status: 0,
          stdout: "Usage: tool [options]\n",
          stderr: "",
        });
      });
    });
  }
});
