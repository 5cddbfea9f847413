// A program whose commands do all that a server's should not.
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeSync } from "node:fs";
import { exit as importedExit } from "node:process";
import { text } from "node:stream/consumers";
import { setImmediate as turn } from "node:timers/promises";
import { Argument, Command, exit, Option, run, SubCommand, t } from "argclass";
import { mcp } from "argclass/mcp";

const never = new Promise(() => undefined);
const events = [];
const gathered = [];
let onEvent = () => undefined;
const note = (event) => (events.push(event), onEvent());

/** Resolves once `count` calls are here at the same time. */
const gather = (count) =>
  new Promise((arrive) => {
    if (gathered.push(arrive) === count) for (const waiting of gathered.splice(0).reverse()) waiting();
  });

const ACTS = {
  throws: () => Promise.reject(new Error("broken")),
  throwsNothing: () => Promise.reject(undefined),
  throwsLater: () => (setTimeout(() => JSON.parse("{")), never),
  rejectsAside: () => (void Promise.reject(new Error("aside")), never),
  returnsCode: () => 4,
  returnsExit: () => exit(5, "gave up"),
  returnsCircle() {
    const circle = [];
    circle.push(circle);
    return circle;
  },
  exits: () => (console.log("bye"), process.exit(3)),
  exitsWell: () => (console.log("done"), process.exit(0)),
  exitsImported: () => importedExit(6),
  exitsLater: () => (setTimeout(() => process.exit(7)), never),
  exitsTwice() {
    try {
      process.exit(0);
    } catch {
      console.error("caught");
      process.exit(1);
    }
  },
  setsCode: () => void (process.exitCode = 8),
  leavesTimer: () => void setTimeout(() => (console.log("late"), note("late"), process.exit(1))),
  endsStdout: () => void process.stdout.end("last"),
  writesDescriptor: () => void writeSync(1, "raw"),
  readsStdin: async ({ stdin }) => [await text(stdin), await text(process.stdin), readFileSync(0, "utf8")],
  async startsChildren() {
    execSync("printf waited; cat", { stdio: "inherit" });
    await once(spawn("sh", ["-c", "printf started; cat"], { stdio: "inherit" }), "close");
  },
  returnsTooMuch: () => "x".repeat(11 * 2 ** 20),
  async *yieldsForEver() {
    for (;;) yield "x".repeat(1000);
  },
  async waits({ signal }) {
    signal.addEventListener("abort", () => (note("aborted"), process.exit(1)));
    note("waiting");
    await never;
  },
};

@Command({ effect: "write" })
class Act {
  @Argument({ type: t.choice(Object.keys(ACTS)) }) act;
  run(context) {
    return ACTS[this.act](context);
  }
}

@Command({ effect: "read" })
class Await {
  @Argument({ type: t.string() }) event;
  async run() {
    while (!events.includes(this.event)) await new Promise((next) => (onEvent = next));
  }
}

@Command({ effect: "write" })
class Chatter {
  @Option() id = 0;
  @Option() among = 1;
  @Option({ type: t.output() }) out;
  async run({ stdout }) {
    console.log(`console ${this.id}`);
    if (this.id % 4 === 1) process.exitCode = 9;
    await gather(this.among);
    process.stdout.write(`process ${this.id}\n`);
    await this.out?.write(`file ${this.id}`);
    await turn();
    stdout.write(`context ${this.id}\n`);
    console.error(`stderr ${this.id}`);
    if (this.id % 4 === 2) process.exit(0);
    if (this.id % 4 === 3) throw new Error(`thrown ${this.id}`);
  }
}

@Command({ name: "unruly", use: [mcp()] })
class Unruly {
  @SubCommand([Act, Await, Chatter]) command;
}

setInterval(() => process.stdout.write("tick"), 20).unref();
void run(Unruly);
