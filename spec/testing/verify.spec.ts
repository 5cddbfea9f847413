import { spawnSync } from "node:child_process";
import { expect } from "chai";
import { DefinitionError, exit, lazy, t } from "argclass";
import { verify } from "argclass/testing";
import { commandsIn } from "../../lib/testing/shell";
import { argument, command, commands, flag, option, program } from "../docs/programs";
import { SAMPLES } from "../docs/samples";
import { requireTools } from "../support/tools";

const problemsOf = (type, io?) =>
  verify(type, io).then(
    () => [],
    (error) => {
      expect(error).to.be.instanceOf(DefinitionError);
      return error.problems;
    },
  );

const fields = {
  jobs: option(1, "-j", { env: "JOBS" }),
  file: argument("-", { type: t.path({ exists: true }) }),
};
const faultsIn = async (example, settings = {}) =>
  (await problemsOf(program(fields, { examples: [example], ...settings }))).map((problem) =>
    problem.split("': ").slice(1).join("': "),
  );

describe("verify", () => {
  for (const type of SAMPLES)
    it(`passes ${type.name}`, async () => expect(await problemsOf(type)).to.deep.equal([]));

  it("reports every faulty command at once, however deep or lazy", async () => {
    const clash = command("clash", { a: flag("-x"), b: flag("-x") });
    const gone = lazy({ name: "gone" }, () => Promise.reject(new Error("no such module")));
    const late = lazy({ name: "late" }, async () => command("late", { command: commands([clash]) }));
    expect(await problemsOf(program({ command: commands([late, gone]) }))).to.deep.equal([
      "clash.b: '-x' is already a name of clash.a; rename one.",
      "The command 'app gone' could not be loaded: no such module",
    ]);
  });

  it("names each stale example with its class and its mistakes", async () => {
    const serve = command(
      "serve",
      { port: option(80) },
      { examples: ["app serve --port 1", { command: "app serve --prot=1" }] },
    );
    expect(await problemsOf(program({ command: commands([serve]) }, { examples: ["app"] }))).to.deep.equal([
      "app: in the example 'app': missing command; expected serve",
      "serve: in the example 'app serve --prot=1': unknown option '--prot'; did you mean '--port'?",
    ]);
  });

  it("runs no command", async () => {
    const type = program({}, { examples: ["app"] });
    type.prototype.run = () => expect.fail("it ran");
    expect(await problemsOf(type)).to.deep.equal([]);
  });

  for (const example of [
    "app -j 2 > out.txt 2>&1",
    "$ app --help # then read",
    "cat app | app -j2 - | sort -r",
    "cd app && sudo ./bin/app -j \\\n 2",
    "JOBS=4 app 'my notes.txt'",
    'JOBS=$N app -j "$(nproc --all)" *.txt',
    "app <(sort -r a) < in.txt",
  ]) {
    it(`passes ${JSON.stringify(example)}`, async () => expect(await faultsIn(example)).to.deep.equal([]));
  }

  for (const [example, fault] of [
    ["true | app -j 1; app -k", "unknown option '-k'"],
    ["app -j '$N'", "invalid value '$N' for '-j': expected a number"],
    ["JOBS=many app", "invalid value 'many' for '-j': expected a number"],
    ["app $FILE b", "unexpected argument 'b'"],
    ["-j 2", "it does not run 'app'; start it with the program's name"],
    ["echo app", "it does not run 'app'; start it with the program's name"],
    ["app 'open", "a quote is not closed"],
    ['app "open', "a quote is not closed"],
  ]) {
    it(`fails ${JSON.stringify(example)}`, async () =>
      expect(await faultsIn(example)).to.deep.equal([fault]));
  }

  it("takes any name for a program that has none", async () => {
    expect(await faultsIn("tool -j 2", { name: undefined })).to.deep.equal([]);
    expect(await faultsIn("node dist/tool.js -k", { name: undefined })).to.deep.equal([
      "unknown option '-k'",
    ]);
  });

  it("finds a missing option beside a file that is not there, unless the given environment has it", async () => {
    const token = option("", { required: true, env: "TOKEN" });
    const type = program({ ...fields, token }, { examples: ["app notes.txt"] });
    expect(await problemsOf(type)).to.have.length(1);
    expect(await problemsOf(type, { env: { TOKEN: "a" } })).to.deep.equal([]);
  });

  it("fails an example whose callback stops with an error", async () => {
    const type = program({ x: flag("-x", { onMatch: () => exit(3) }) }, { examples: ["app -x"] });
    expect(await problemsOf(type)).to.deep.equal(["app: in the example 'app -x': it exits with 3"]);
  });

  it("splits words as bash does", function () {
    requireTools(this, "bash");
    const line = String.raw`a\ b 'c "d' "e 'f\" \\ \g \$h" i''j"" '' k#l '2'>&1 é\
m "(n)" # o`;
    const { stdout } = spawnSync("bash", ["-c", `printf '%s\\0' ${line}`], { encoding: "utf8" });
    expect(commandsIn(line)[0].map(({ text }) => text)).to.deep.equal(stdout.split("\0").slice(0, -1));
  });
});
