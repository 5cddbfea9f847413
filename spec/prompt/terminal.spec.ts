import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "chai";
import { compileProgram } from "../support/programs";
import { closeScreens, onScreen } from "../support/screen";
import { requireTools } from "../support/tools";

describe("prompts in a terminal", () => {
  let tool, project;
  before(function () {
    requireTools(this, "tmux");
    const source = `
      import { setTimeout as sleep } from "node:timers/promises";
      import { Command, Option, run, t } from "argclass";
      import { prompts } from "argclass/prompt";
      @Command({ name: "init", use: [prompts()] })
      class Init {
        @Option({ type: t.int({ max: 99 }), required: true, prompt: "How many?" }) size!: number;
        @Option({ type: t.choice(["npm", "pnpm"]), prompt: "Which manager?" }) manager = "npm";
        @Option({ type: t.list(t.choice(["lint", "test"])), prompt: "Which extras?" }) extras = [];
        @Option({ prompt: "Use Git?" }) git = true;
        @Option({ prompt: "Which folder?" }) folder = "app";
        @Option({ secret: true, prompt: "Token?" }) token = "";
        run() { console.log(JSON.stringify(Object.values(this))); }
      }
      class Wait {
        async run({ signal }) {
          console.log("waiting");
          await sleep(600_000, null, { signal }).catch(() => sleep(300));
          console.log("cleaned up");
        }
      }
      if (process.env.SHOW_PID) console.error("pid " + process.pid + ".");
      run(process.env.WAIT ? Wait : Init);`;
    const program = compileProgram("init", { source });
    [tool, project] = [`'${process.execPath}' ${program}`, dirname(program)];
  });
  afterEach(closeScreens);

  it("fits each question to its type, asks again after a refusal, and leaves stdout to the command", async () => {
    const terminal = onScreen(`${tool} | sed 's/^/stdout: /'`);
    await terminal.answer("How many?", "Enter");
    await terminal.answer("an answer is required", "100", "Enter");
    await terminal.answer("invalid value '100' for '--size'", "7", "Enter");
    await terminal.answer("Which manager?", "Down", "Enter");
    await terminal.answer("Which extras?", "Down", "Space", "Enter");
    await terminal.answer("Use Git?", "n");
    await terminal.answer("Which folder?", "Enter");
    await terminal.answer("Token?", "hunter2", "Enter");
    const { screen, ...end } = await terminal.end();
    expect(screen.match(/.*(stdout|hunter2).*/g)).to.deep.equal([
      'stdout: [7,"pnpm",["test"],false,"app","hunter2"]',
    ]);
    expect(end).to.deep.equal({ status: 0, isRestored: true });
  });

  for (const key of ["C-c", "C-d", "Escape"])
    it(`ends with 130 at ${key}, and leaves the terminal as it was`, async () => {
      const terminal = onScreen(tool);
      await terminal.answer("How many?", key);
      expect(await terminal.end()).to.include({ status: 130, isRestored: true });
    });

  it("ends with 143 at SIGTERM, and leaves the terminal as it was", async () => {
    const terminal = onScreen(tool, { SHOW_PID: "1" });
    process.kill(Number(/pid (\d+)\./.exec(await terminal.waitFor("How many?"))[1]), "SIGTERM");
    expect(await terminal.end()).to.include({ status: 143, isRestored: true });
  });

  for (const line of [
    "% </dev/null",
    "% <&-",
    "% < <(cat /dev/tty)",
    "% 2> >(cat)",
    "CI=1 %",
    "% --no-input",
  ])
    it(`gives the usual error at once for: ${line.replace("%", "init")}`, async () => {
      const terminal = onScreen(line.replace("%", tool));
      await terminal.waitFor("missing required option '--size'");
      const { screen, status } = await terminal.end();
      expect([status, screen.includes("How many?")]).to.deep.equal([2, false]);
    });

  it("counts one Ctrl-C once, though npm passes it on too", async function () {
    requireTools(this, "npm");
    writeFileSync(join(project, "package.json"), JSON.stringify({ scripts: { start: tool } }));
    const terminal = onScreen(`cd ${project}; npm start --script-shell=bash --no-update-notifier`, {
      WAIT: "1",
    });
    await terminal.answer("waiting", "C-c");
    expect((await terminal.end()).screen).to.contain("cleaned up");
  });
});
