import { expect } from "chai";
import { Argument, Command, exit, Option, run, SubCommand, UsageError } from "argclass";
import { quiet, words } from "../support/parse";

describe("run", () => {
  afterEach(() => (process.exitCode = undefined));

  class Say {
    @Argument() word = "";
    async run(context) {
      await Promise.resolve();
      context.stdout.write(`${context.parent(Tool).prefix}${this.word};`);
      if (this.word === "fail") return 7;
      if (this.word === "stop") return exit(4, "stopped");
      if (this.word === "refuse")
        throw new UsageError([{ code: "invalid-value", message: "no", origin: { kind: "default" } }]);
      if (this.word === "crash") throw new RangeError("bug");
      if (this.word === "give-up") return new RangeError("returned");
      if (this.word === "many") return 768;
      if (this.word === "many-more") throw exit(256);
      if (this.word === "set") process.exitCode = 9;
      if (this.word === "orphan") context.parent(Date);
    }
  }
  class Idle {}
  @Command({ name: "tool" })
  class Tool {
    @Option() prefix = "";
    @SubCommand([Say, Idle], { repeat: true, optional: true }) steps = [];
  }

  async function outcome(line, type = Tool) {
    const io = quiet();
    const code = await run(type, words(line), io);
    expect(process.exitCode).to.equal(code);
    return [code, io.stdout.text, io.stderr.text];
  }

  it("calls each command of a chain, with its parent", async () => {
    expect(await outcome("say a say b --prefix >")).to.deep.equal([0, ">a;>b;", ""]);
  });

  it("stops at an exit code", async () =>
    expect(await outcome("say fail say b")).to.deep.equal([7, "fail;", ""]));
  it("gives no failure a code that a shell would read as 0", async () => {
    expect([(await outcome("say many"))[0], (await outcome("say many-more"))[0]]).to.deep.equal([255, 255]);
  });
  it("prints a returned exit()", async () =>
    expect(await outcome("say stop")).to.deep.equal([4, "stop;", "stopped\n"]));
  it("prints a thrown UsageError", async () =>
    expect(await outcome("say refuse")).to.deep.equal([2, "refuse;", "no\n"]));
  it("keeps a code that the command set", async () => expect((await outcome("say set"))[0]).to.equal(9));

  it("prints issues on stderr and help on stdout, running nothing", async () => {
    const [code, out, err] = await outcome("say a --bogus");
    expect([code, out, err.slice(0, 31)]).to.deep.equal([2, "", "error: unknown option '--bogus'"]);
    expect((await outcome("say a -h")).map((part) => String(part).slice(0, 15))).to.deep.equal([
      "0",
      "Usage: tool say",
      "",
    ]);
  });

  it("shows help when no command was chosen and the root has no run", async () => {
    expect((await outcome("")).map((part) => String(part).slice(0, 11))).to.deep.equal([
      "2",
      "",
      "Usage: tool",
    ]);
  });

  it("falls back on a parent's run", async () => {
    class Switch {
      @SubCommand([Idle]) command;
      run = () => (this.command instanceof Idle ? 5 : 1);
    }
    expect((await outcome("idle", Switch))[0]).to.equal(5);
  });

  it("lets the program's own faults through", async () => {
    const failure = (line) => outcome(line).catch((error) => error.message);
    expect(await failure("say crash")).to.equal("bug");
    expect(await failure("say give-up")).to.equal("returned");
    expect(await failure("idle")).to.contain("Idle has no run() method");
    expect(await failure("say orphan")).to.equal("Date is not a parent of Say.");
  });
});
