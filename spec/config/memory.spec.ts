// Running out of heap cannot be caught, so these need real processes.
import { spawnSync } from "node:child_process";
import { expect } from "chai";
import { folderWith } from "../support/files";
import { compileProgram } from "../support/programs";

const SOURCE = `
  import { Command, Option, t, tryParse } from "argclass";
  import { configFile, ini, json, responseFiles } from "argclass/config";
  import { toml } from "argclass/toml";
  import { yaml } from "argclass/yaml";
  @Command({ use: [configFile({ formats: [ini, json, yaml, toml] }), responseFiles()] })
  class App {
    @Option({ type: t.list(t.string()) }) tags = [];
    @Option({ type: t.json() }) extra;
  }
  const { value, issues } = tryParse(App, process.argv.slice(2), { stderr: { write() {} } });
  console.log(JSON.stringify({ count: value?.tags.length, issues }));`;

const LISTS = {
  ini: (count) => "tags=a\n".repeat(count),
  json: (count) => `{"tags":[${"1,\n".repeat(count)}]}`,
  yaml: (count) => `tags:\n${"- a\n".repeat(count)}`,
  toml: (count) => `tags=[${"1,".repeat(count)}]`,
  args: (count) => "--tags=a\n".repeat(count),
};

describe("under a small heap", () => {
  let program;
  before(() => void (program = compileProgram("app.js", { source: SOURCE })));
  const outcomeOf = (files) => {
    const [name] = Object.keys(files);
    const word = name.endsWith(".args") ? `@${name}` : `--config=${name}`;
    const { stdout, stderr, status } = spawnSync(
      process.execPath,
      ["--max-old-space-size=48", program, word],
      {
        cwd: folderWith(files),
        encoding: "utf8",
      },
    );
    expect(status, stderr).to.equal(0);
    return JSON.parse(stdout);
  };
  const refusalOf = (files) => {
    const { issues } = outcomeOf(files);
    expect(issues.map(({ code }) => code)).to.deep.equal(["limit"]);
    return /about (\d+) MiB of memory, and (\d+) MiB are free/.exec(issues[0].message).slice(1).map(Number);
  };

  for (const [extension, listOf] of Object.entries(LISTS)) {
    it(`a long ${extension} list is refused, and one that is just short enough opens`, () => {
      const [needed, free] = refusalOf({ [`a.${extension}`]: listOf(400_000) });
      const count = Math.floor((400_000 * 0.85 * free) / needed);
      expect(outcomeOf({ [`a.${extension}`]: listOf(count) })).to.deep.equal({ count });
    });
  }

  it("small files that multiply are refused", () => {
    refusalOf({ "a.args": "@b ".repeat(1000), b: LISTS.args(1000) });
    const level = (n) => `a${n + 1}: &a${n + 1} [${Array(10).fill(`*a${n}`)}]\n`;
    refusalOf({
      "a.yaml": `a0: &a0 x\n${[0, 1, 2, 3, 4].map(level).join("")}extra: [${Array(10).fill("*a5")}]`,
    });
  });

  it("a YAML file with a mistake on every line is told the first", () =>
    expect(outcomeOf({ "a.yaml": `a:\n${"\t- b\n".repeat(25_000)}` }).issues[0]).to.include({
      code: "file",
    }));
});
