import { spawnSync } from "node:child_process";
import { expect } from "chai";
import { Command, exit, lazy, Option, SubCommand, t } from "argclass";
import { describeCommand } from "argclass/docs";
import { jsonOutput } from "argclass/json";
import { prompts } from "argclass/prompt";
import { invoke } from "argclass/testing";
import { compileProgram } from "../support/programs";

function doing(run, settings = undefined) {
  @Command({ name: "job", version: "1.2.3", use: [jsonOutput(settings), prompts()] })
  class Job {
    @Option({ type: t.int() }) jobs = 1;
    @Option({ secret: true }) token = "";
    run = run;
  }
  return Job;
}
const asText = async (data, settings) => (await invoke(doing(() => data, settings))).stdout;
const asJson = (run, ...words) => invoke(doing(run), ["--json", ...words]);
async function* stream(items, ending = undefined) {
  yield* items;
  return await ending;
}

describe("returned data, for people", () => {
  for (const [what, data, text] of [
    [
      "records as a table",
      [
        { name: "日本", size: 5 },
        { name: "b", size: 12345, tags: ["x", "y"] },
      ],
      "name   size  tags\n日本      5\nb     12345  x, y\n",
    ],
    [
      "a record as fields",
      { name: "a", owner: { id: 1 }, since: new Date(0), gone: null },
      'name   a\nowner  {"id":1}\nsince  1970-01-01T00:00:00.000Z\ngone\n',
    ],
    ["a list as lines", new Set(["a", 2]), "a\n2\n"],
    ["text as it is", "a\tb\nc", "a\tb\nc\n"],
    ["an empty list as nothing", [], ""],
    ["null as nothing", null, ""],
    [
      "a key that objects inherit as any other",
      [{ constructor: "a" }, { b: "c" }],
      "constructor  b\na\n             c\n",
    ],
  ]) {
    it(`shows ${what}`, async () => expect(await asText(data)).to.equal(text));
  }

  it("shows the items of an async iterable under one heading", async () => {
    expect(
      await asText(
        stream([
          { id: 1, name: "a" },
          { id: 2, name: "b" },
        ]),
      ),
    ).to.equal("id  name\n 1  a\n 2  b\n");
  });

  it("keeps control characters as text, wherever they are", async () => {
    const bad = "\x1b[2J\r\x07\x9b\u202e";
    const record = { [bad]: `${bad}\n`, nested: [{ bad }], list: [bad] };
    for (const data of [[record], record, [bad], bad, stream([record, bad])]) {
      const text = await asText(data);
      expect(text).to.include("\\x1b[2J\\r\\x07\\x9b\\u202e");
      expect(text).not.to.match(/[^\P{Cc}\n]|\u202e/u);
    }
    expect((await asText([record])).split("\n")).to.have.length(3);
  });

  it("is worded by text, unless that declines", async () => {
    const text = (data, { command }) => (data.id === 1 ? `first of ${command.jobs}` : undefined);
    expect(await asText(stream([{ id: 1 }, { id: 2 }]), { text })).to.equal("first of 1\nid\n 2\n");
  });

  it("leaves a number an exit code, also at the end of a generator", async () => {
    expect(await invoke(doing(() => 3))).to.deep.equal({ exitCode: 3, stdout: "", stderr: "" });
    expect(await invoke(doing(() => stream(["a"], 4)))).to.deep.equal({
      exitCode: 4,
      stdout: "a\n",
      stderr: "",
    });
  });
});

describe("--json", () => {
  it("prints one value, and loses none that JSON lacks", async () => {
    const data = {
      id: 2n ** 64n,
      tags: new Set(["a"]),
      map: new Map([["__proto__", 1]]),
      far: Infinity,
      text: "\x1b\x9b",
    };
    expect((await asJson(() => data)).stdout).to.equal(
      '{"id":"18446744073709551616","tags":["a"],"map":{"__proto__":1},"far":"Infinity","text":"\\u001b\\u009b"}\n',
    );
  });

  it("prints a line for each item, and keeps those before a failure", async () => {
    expect(await asJson(() => stream([{ a: 1 }, 2, undefined], new Error("cut")))).to.deep.equal({
      exitCode: 1,
      stdout: '{"a":1}\n2\nnull\n',
      stderr: '{"error":"cut"}\n',
    });
  });

  it("moves all other text to stderr, also in runs that overlap", async () => {
    const noisy = (id) => async (context) => {
      console.log("console", id);
      await new Promise(setImmediate);
      process.stdout.write("process\n");
      context.stdout.write("context\n");
      return [id];
    };
    expect(await Promise.all([1, 2].map((id) => asJson(noisy(id))))).to.deep.equal(
      [1, 2].map((id) => ({ exitCode: 0, stdout: `[${id}]\n`, stderr: `console ${id}\nprocess\ncontext\n` })),
    );
  });

  it("keeps the real stdout clear of children, descriptors and timers", () => {
    const source = `
      import { execSync } from "node:child_process";
      import { writeSync } from "node:fs";
      import { Command, run } from "argclass";
      import { jsonOutput } from "argclass/json";
      @Command({ use: [jsonOutput()] })
      class Job {
        run() {
          execSync("cat", { stdio: "inherit" });
          writeSync(1, "raw ");
          setTimeout(() => console.log("late"));
          return true;
        }
      }
      run(Job);`;
    const program = compileProgram("job", { source });
    const result = spawnSync(process.execPath, [program, "--json"], { input: "child ", encoding: "utf8" });
    expect(result).to.include({ status: 0, stdout: "true\n", stderr: "child raw late\n" });
  });

  for (const [what, run, exitCode, stdout, stderr] of [
    ["nothing", () => undefined, 0, "", ""],
    ["an exit code", () => 3, 3, "", ""],
    ["an exit with text", () => exit(4, "error: no\n"), 4, "", '{"error":"no"}\n'],
    ["a success with text", () => exit(0, "fine"), 0, '"fine"\n', ""],
    [
      "an error, without its secret",
      () => Promise.reject(new Error("bad hunter22")),
      1,
      "",
      '{"error":"bad ***"}\n',
    ],
  ]) {
    it(`reports ${what}`, async () => {
      expect(await asJson(run, "--token", "hunter22")).to.deep.equal({ exitCode, stdout, stderr });
    });
  }

  it("reports a thrown value that has no text", async () => {
    const { exitCode, stderr } = await asJson(() => Promise.reject(Object.create(null)));
    expect([exitCode, stderr]).to.deep.equal([1, '{"error":"object"}\n']);
  });

  it("gives a failure a line of its own after a line that was left open", async () => {
    for (const [stream, chunk, before] of [
      ["stdout", "working...", "working...\n"],
      ["stderr", Buffer.from("50%"), "50%\n"],
      ["stderr", Buffer.from("done\n"), "done\n"],
    ]) {
      const { stderr } = await asJson(() => (process[stream].write(chunk), new Error("cut")));
      expect(stderr).to.equal(`${before}{"error":"cut"}\n`);
    }
  });

  it("leaves warnings as text on stderr, before any failure", async () => {
    @Command({ use: [jsonOutput()] })
    class Job {
      @Option({ deprecated: true }) old = false;
      @Option() jobs = 1;
      run = () => [1];
    }
    const warning = "warning: '--old' is deprecated\n";
    expect(await invoke(Job, ["--json", "--old"])).to.deep.equal({
      exitCode: 0,
      stdout: "[1]\n",
      stderr: warning,
    });
    const { stderr } = await invoke(Job, ["--json", "--old", "--jobs=x"]);
    expect(stderr.startsWith(warning)).to.equal(true);
    expect(JSON.parse(stderr.slice(warning.length)).issues).to.have.length(1);
  });

  it("reports issues as data", async () => {
    const { exitCode, stdout, stderr } = await asJson(() => 0, "--jobs", "x");
    expect([exitCode, stdout]).to.deep.equal([2, ""]);
    expect(JSON.parse(stderr).issues).to.deep.equal([
      {
        code: "invalid-value",
        message: "invalid value 'x' for '--jobs': expected a whole number",
        origin: { kind: "argv", index: 2 },
        path: ["jobs"],
      },
    ]);
  });

  it("lets nothing prompt", async () => {
    const job = doing(({ interactive }) => interactive);
    expect((await invoke(job, [], { interactive: true })).stdout).to.equal("true\n");
    expect((await invoke(job, ["--json"], { interactive: true })).stdout).to.equal("false\n");
  });

  it("can be switched off again", async () => {
    expect((await asJson(() => "a", "--json=false")).stdout).to.equal("a\n");
  });

  it("gives the version", async () => {
    expect((await asJson(() => 0, "--version")).stdout).to.equal('{"name":"job","version":"1.2.3"}\n');
  });

  describe("with subcommands", () => {
    class List {
      @Option() all = false;
    }
    @Command({ name: "app", use: [jsonOutput()] })
    class App {
      @SubCommand([lazy({ name: "list" }, () => Promise.resolve(List))]) command;
    }

    it("gives help as the description of the command that was asked about", async () => {
      const help = async (...words) => JSON.parse((await invoke(App, words)).stdout);
      const [whole, part] = [await help("--help", "--json"), await help("--json", "help", "list")];
      expect(whole).to.deep.equal(await describeCommand(App));
      expect(part).to.deep.equal({ formatVersion: 1, command: whole.command.commands[0] });
    });

    it("counts after an unknown command, but not after --", async () => {
      expect(JSON.parse((await invoke(App, ["lst", "--json"])).stderr).issues[0].code).to.equal(
        "unknown-command",
      );
      expect((await invoke(App, ["lst", "--", "--json"])).stderr).to.match(/^error: /);
    });
  });
});
