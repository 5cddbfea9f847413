import { setImmediate } from "node:timers/promises";
import { expect } from "chai";
import { Argument, Command, exit, lazy, Option, SubCommand, toArgv } from "argclass";
import { invoke } from "argclass/testing";
import { Sift } from "../../samples/sift/sift";
import { folderWith } from "../support/files";

const doing = (run) =>
  class Job {
    run = run;
  };

describe("invoke", () => {
  it("returns the exit code and the output", async () => {
    const cwd = folderWith({ "a.txt": "one\n" });
    expect(await invoke(Sift, ["find", "one", `${cwd}/a.txt`], { cwd })).to.deep.equal({
      exitCode: 0,
      stdout: `${cwd}/a.txt:1:one\n`,
      stderr: "",
    });
    expect(await invoke(Sift, ["find", "two", cwd])).to.deep.equal({ exitCode: 1, stdout: "", stderr: "" });
    expect(await invoke(doing(() => exit(3, "no")))).to.deep.equal({
      exitCode: 3,
      stdout: "",
      stderr: "no\n",
    });
  });

  it("returns help and mistakes, under the name of the class and not of the test runner", async () => {
    const job = doing(() => 0);
    expect((await invoke(job, ["--help"])).stdout).to.match(/^Usage: job\n/);
    const { exitCode, stdout, stderr } = await invoke(job, ["--nope"]);
    expect({ exitCode, stdout }).to.deep.equal({ exitCode: 2, stdout: "" });
    expect(stderr).to.contain("error: unknown option '--nope'\n  job --nope");
  });

  it("sees only the environment that it is given", async () => {
    class Where {
      @Option({ env: "PATH" }) path = "nowhere";
      run({ stdout }) {
        stdout.write(this.path);
      }
    }
    expect((await invoke(Where)).stdout).to.equal("nowhere");
    expect((await invoke(Where, [], { env: { PATH: "here" } })).stdout).to.equal("here");
  });

  it("captures the console and the process's streams, in order", async () => {
    const job = doing(async ({ stdout }) => {
      console.log("one");
      stdout.write("two\n");
      for (const byte of Buffer.from("é"))
        await new Promise((done) => process.stdout.write(Buffer.of(byte), done));
      console.error("three");
    });
    expect(await invoke(job)).to.deep.equal({ exitCode: 0, stdout: "one\ntwo\né", stderr: "three\n" });
  });

  it("keeps runs apart that go on at once", async () => {
    class Echo {
      @Argument() code = 0;
      async run() {
        for (let turn = 0; turn < 3; turn++) process.stdout.write(await setImmediate(String(this.code)));
        return this.code;
      }
    }
    const results = await Promise.all(["1", "0", "2"].map((code) => invoke(Echo, [code])));
    expect(results.map(({ exitCode, stdout }) => `${exitCode} ${stdout}`)).to.deep.equal([
      "1 111",
      "0 000",
      "2 222",
    ]);
  });

  it("takes the code from process.exit, even if the command catches everything", async () => {
    const job = doing(() => {
      try {
        console.log("before");
        process.exit(4);
      } catch {
        console.log("after");
        return 9;
      }
    });
    expect(await invoke(job)).to.deep.equal({ exitCode: 4, stdout: "before\n", stderr: "" });
  });

  it("leaves the process as it was, also when the command throws", async () => {
    const state = () => [process.exitCode, process.exit, process.stdout.write, process.stderr.write];
    const before = state();
    expect((await invoke(doing(() => void (process.exitCode = 5)))).exitCode).to.equal(5);
    const bug = new TypeError("bug");
    expect(await invoke(doing(() => Promise.reject(bug))).catch((error) => error)).to.equal(bug);
    expect(state()).to.deep.equal(before);
  });

  it("loads lazy commands", async () => {
    class Late {
      run(context) {
        context.stdout.write(toArgv(context.parent(App)).join(" "));
      }
    }
    @Command({ name: "app" })
    class App {
      @SubCommand([lazy({ name: "late" }, async () => Late)]) command!: Late;
    }
    expect((await invoke(App, ["late"])).stdout).to.equal("late");
  });
});
