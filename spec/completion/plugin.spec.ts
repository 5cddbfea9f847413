import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "chai";
import fc from "fast-check";
import { Argument, Command, Group, lazy, Option, run, SubCommand, t, tryParse } from "argclass";
import { completion } from "argclass/completion";
import { Dd } from "../../samples/dd";
import { Docker } from "../../samples/docker";
import { Git } from "../../samples/git";
import { Naval } from "../../samples/naval";
import { Tar } from "../../samples/tar";
import { holds } from "../support/arbitraries";
import { codes, exitText, parse, problems, quiet, refusal } from "../support/parse";
import { projectWith } from "../support/programs";
import { completing, offered, request } from "./ask";

class Serve {}
class Site {
  @Option({ type: t.choice(["debug", "release"]) }) mode = "debug";
  @SubCommand([Serve]) command!: Serve;
}
class Echo {
  @Argument() words: string[] = [];
}

describe("the completion command", () => {
  const site = completing(Site);

  it("prints each shell's script, whatever else the program requires", () => {
    expect(exitText(site, "completion bash")).to.match(/^complete .* app$/m);
    expect(exitText(site, "completion zsh")).to.match(/^#compdef app\n/);
    expect(exitText(site, "completion fish")).to.match(/^complete --command app /m);
  });

  it("echoes no value of an option, which may be one of the program's secrets", () => {
    for (const line of ["--token hunter2", "--token=hunter2", "-thunter2"]) {
      expect(exitText(site, `completion bash ${line}`))
        .to.contain("  app completion bash -")
        .and.not.contain("hunter2");
    }
  });

  it("says that it must come first", () => {
    expect(refusal(site, "--mode debug completion bash").text).to.contain(
      "it belongs to 'app', so put it directly after that",
    );
  });

  it("is listed in help, and has help of its own", () => {
    expect(exitText(site, "--help")).to.match(/completion +Print the completion script/);
    expect(exitText(site, "completion --help")).to.include('eval "$(app completion bash)"');
    expect(exitText(site, "help completion")).to.equal(exitText(site, "completion --help"));
  });

  it("refuses a missing or unknown shell", () => {
    const unknown = tryParse(site, ["completion", "csh"], quiet());
    expect(unknown.exitCode).to.equal(2);
    expect(unknown.text).to.include("invalid value 'csh' for '<shell>': expected bash, zsh or fish");
    expect(exitText(site, "completion")).to.include("missing required argument '<shell>'");
  });

  it("takes from a program with arguments only its name followed by a shell's", () => {
    const echo = completing(Echo);
    expect(exitText(echo, "completion bash")).to.include("COMPREPLY");
    for (const line of [
      "completion",
      "completion rate",
      "completion bash x",
      "x completion bash",
      "help completion",
    ])
      expect(parse(echo, line).words).to.deep.equal(line.split(" "));
    expect(parse(echo, "-- completion bash").words).to.deep.equal(["completion", "bash"]);
  });

  it("gives way to a declared command, and can take another name", () => {
    class Completion extends Echo {}
    class Tool {
      @SubCommand([Completion]) command!: Completion;
    }
    @Command({ name: "tool", use: [completion({ name: "tabs", description: "Set up Tab" })] })
    class Renamed extends Tool {}
    expect(parse(completing(Tool), "completion bash").command.words).to.deep.equal(["bash"]);
    expect(exitText(Renamed, "tabs zsh")).to.match(/^#compdef tool\n/);
    expect(exitText(Renamed, "--help")).to.match(/tabs +Set up Tab/);
    expect(codes(Renamed, "tab zsh")).to.deep.equal(["unknown-command"]);
  });

  it("writes no name into a script that a shell would read as code", () => {
    for (const name of ["my tool", "a;b", "$(x)", "a\nb", "-x", "a=b"]) {
      const [problem] = problems(() => parse(completing(Site, { name }), "completion zsh"));
      expect(problem).to.include("a shell cannot complete a program named");
    }
  });

  it("gives programs with like names their own functions", () => {
    const functionOf = (name) => /-F (\w+) /.exec(exitText(completing(Site, { name }), "completion bash"))[1];
    expect(new Set(["a-b", "a_b", "a.b"].map(functionOf)).size).to.equal(3);
  });
});

describe("a request for candidates", () => {
  const words = ["--argclass-complete=1", "--help", "zsh"];

  // Stored scripts send and expect exactly this.
  it("keeps to version 1 of the protocol", async () => {
    const site = completing(Site);
    expect(exitText(site, [...words, "--mode=r"])).to.equal(
      "\nargclass-complete 1\nwhole\t--mode=release\trelease\t\n",
    );
    expect(await request(site, "fish", ["--mode=r"])).to.deep.equal([["reply", "--mode=release", ""]]);
    expect(await request(site, "bash", ["app --mode=r", " =:", "9", "80"])).to.deep.equal([
      ["reply", "release "],
    ]);
    expect(await request(site, "bash", ["app --mode 'r", " =:", "", ""])).to.deep.equal([
      ["reply", "release'"],
      ["space"],
    ]);
  });

  it("says what to do about another version, or a garbled request", () => {
    const { exitCode, text } = tryParse(
      completing(Site),
      ["--argclass-complete=2", "--help", "zsh"],
      quiet(),
    );
    expect(exitCode).to.equal(2);
    expect(text).to.equal(
      "error: the completion script speaks protocol '2', and this program speaks 1; print the script again with 'app completion <shell>'",
    );
    expect(exitText(completing(Site), "--argclass-complete=1 zsh")).to.include(
      "expected --help and the name of a shell",
    );
  });

  it("does not run a program that has dropped the plugin", () => {
    expect(exitText(Echo, [...words, "a"])).to.include("Usage:");
  });

  it("runs no command, onMatch, validate, or plugin's load or finish", async () => {
    const calls = [];
    const note = (name) => () => void calls.push(name);
    const spies = { onMatch: note("onMatch"), validate: note("validate") };
    class Pair {
      @Option(spies) left = false;
      @Option({ ...spies, type: t.list(t.string()) }) right: string[] = [];
      validate = note("group");
    }
    class Go {
      @Group(Pair, { rule: "atLeastOne" }) pair!: Pair;
      @Argument(spies) target = "";
      run = note("run");
    }
    class Tool {
      @SubCommand([Go]) command!: Go;
    }
    const spy = { name: "spy", load: () => (calls.push("load"), []), finish: note("finish") };
    const program = completing(Tool, { use: [spy] });
    const line = ["go", "--left", "--right", "a", "x"];
    for (const typed of ["", "-", "--right="])
      expect(await run(program, [...words, ...line, typed], quiet())).to.equal(0);
    expect(calls).to.deep.equal([]);
    await run(program, line, quiet());
    expect([...new Set(calls)]).to.have.members(["onMatch", "validate", "group", "run", "load", "finish"]);
  });

  it("needs parseAsync or run only when there is something to wait for", () => {
    class Tool {
      @Option({ complete: async () => ["a"] }) slow = "";
      @SubCommand([lazy({ name: "serve" }, async () => Serve)]) command!: Serve;
    }
    expect(exitText(completing(Tool), [...words, "s"])).to.include("serve");
    expect(problems(() => parse(completing(Tool), [...words, "--slow", ""]))[0]).to.include(
      "use parseAsync or run",
    );
  });

  it("offers only words that the parser then accepts", async () => {
    const programs = [Dd, Docker, Git, Naval, Tar].map((sample) => completing(sample));
    const step = fc.tuple(fc.constantFrom("", "-", "--no"), fc.nat());
    const walk = fc.asyncProperty(
      fc.constantFrom(...programs),
      fc.array(step, { maxLength: 7 }),
      async (program, steps) => {
        const line = [];
        for (const [typed, pick] of steps) {
          const all = await offered(program, [...line, typed]);
          const whole = all.filter((word) => !/[…>]$|^(-h|--help|help|completion)$/.test(word));
          if (whole.length) line.push(whole[pick % whole.length]);
        }
        const { issues = [] } = tryParse(program, line, quiet());
        const isUnfinished = ({ code, origin }) =>
          code === "missing-required" || (code === "missing-value" && origin.index === line.length - 1);
        expect(
          issues.filter((issue) => !isUnfinished(issue)),
          line.join(" "),
        ).to.deep.equal([]);
      },
    );
    await holds(walk, 150);
  });

  it("is answered by the built ES module", () => {
    const project = projectWith({
      "app.mjs": `
        import { Command, decorate, Option, parseOrExit, t } from "argclass";
        import { completion } from "argclass/completion";
        const size = Option({ type: t.choice(["small"]) });
        parseOrExit(decorate(class {}, { size }, Command({ use: [completion()] })));`,
    });
    const { stdout } = spawnSync(process.execPath, [join(project, "app.mjs"), ...words, "--size", ""], {
      encoding: "utf8",
    });
    expect(stdout).to.equal("\nargclass-complete 1\nwhole\tsmall\tsmall\t\n");
  });
});
