import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect } from "chai";
import { SubCommand } from "argclass";
import { invoke } from "argclass/testing";
import { compileProgram } from "../support/programs";

describe("context.signal", () => {
  let program;
  before(() => {
    const source = `
      import { writeSync } from "node:fs";
      import { setTimeout as sleep } from "node:timers/promises";
      import { Argument, run } from "argclass";
      const say = (text) => writeSync(1, text + "\\n");
      class Tool {
        @Argument() mode = "tidy";
        async run(context) {
          if (this.mode === "after") return void setInterval(() => (context.signal, say("ready")), 5);
          const { signal } = this.mode === "copy" ? { ...context } : context;
          if (this.mode === "leaky") setInterval(() => {}, 1000);
          try {
            say("ready");
            await sleep(600_000, undefined, { signal });
          } finally {
            say("cleaning");
            if (this.mode === "busy") for (;;);
            await sleep(this.mode === "slow" ? 600_000 : 1);
            if (this.mode === "faulty") throw new Error("the lock is stuck");
            say("clean");
          }
        }
      }
      run(Tool).then((code) => code && say("code " + code));`;
    program = compileProgram("tool", { source });
  });

  /** Sends each signal to the whole process group, as a terminal does, once its cue has been printed. */
  async function interrupt(command, cues) {
    const child = spawn(command[0], command.slice(1), { detached: true, stdio: ["ignore", "pipe", "pipe"] });
    const printed = { stdout: "", stderr: "" };
    const waiting = Object.entries(cues);
    for (const name of ["stdout", "stderr"]) {
      child[name].on("data", (text) => {
        printed[name] += text;
        if (waiting.length && printed.stdout.includes(waiting[0][0]))
          process.kill(-child.pid, waiting.shift()[1]);
      });
    }
    const [code, signal] = await once(child, "close");
    return { end: signal ?? code, ...printed };
  }
  const tool = (mode, cues) => interrupt([process.execPath, program, mode], cues);

  for (const [name, code] of [
    ["SIGINT", 130],
    ["SIGTERM", 143],
  ]) {
    it(`is aborted by ${name}, which ends the process once the command has`, async () =>
      expect(await tool("tidy", { ready: name })).to.deep.equal({
        end: name,
        stdout: `ready\ncleaning\nclean\ncode ${code}\n`,
        stderr: "",
      }));

    it(`shows the shell ${code}`, async () => {
      const script = 'trap : INT TERM; "$@"; echo "status $?"';
      const { stdout } = await interrupt(["bash", "-c", script, "-", process.execPath, program], {
        ready: name,
      });
      expect(stdout).to.contain(`clean\ncode ${code}\nstatus ${code}\n`);
    });
  }

  it("stops a shell's loop", async () => {
    const script = '"$@"; echo "next round"';
    const { stdout } = await interrupt(["bash", "-c", script, "-", process.execPath, program], {
      ready: "SIGINT",
    });
    expect(stdout).to.equal("ready\ncleaning\nclean\ncode 130\n");
  });

  for (const mode of ["slow", "busy"])
    it(`ends a ${mode} cleanup at the second signal`, async () =>
      expect(await tool(mode, { ready: "SIGINT", cleaning: "SIGTERM" })).to.deep.equal({
        end: "SIGTERM",
        stdout: "ready\ncleaning\n",
        stderr: "",
      }));

  it("reports a cleanup that failed", async () =>
    expect(await tool("faulty", { ready: "SIGINT" })).to.include({
      end: "SIGINT",
      stderr: "error: the lock is stuck\n",
    }));

  it("ends though the command left a timer running", async () =>
    expect((await tool("leaky", { ready: "SIGTERM" })).end).to.equal("SIGTERM"));

  it("leaves the signals alone if the context is only copied", async () =>
    expect(await tool("copy", { ready: "SIGINT" })).to.include({ end: "SIGINT", stdout: "ready\n" }));

  it("leaves them alone if it is first read after the command", async () =>
    expect((await tool("after", { ready: "SIGINT" })).end).to.equal("SIGINT"));

  it("comes from the caller in invoke, and stops a chain", async () => {
    const controller = new AbortController();
    class Step {
      run({ signal, stdout }) {
        controller.abort();
        stdout.write(`${signal.aborted} ${process.listenerCount("SIGTERM")}`);
      }
    }
    class Chain {
      @SubCommand([Step], { repeat: true }) steps;
    }
    expect(await invoke(Chain, ["step", "step"], { signal: controller.signal })).to.deep.equal({
      exitCode: 130,
      stdout: `true ${process.listenerCount("SIGTERM")}`,
      stderr: "",
    });
  });
});
