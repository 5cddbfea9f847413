import { spawnSync } from "node:child_process";
import { Ajv } from "ajv";
import { expect } from "chai";
import { folderWith } from "../support/files";
import { connect, issuesOf, REVISIONS } from "../support/mcp";
import { compileProgram } from "../support/programs";
import { requireTools } from "../support/tools";

describe("the sift sample, for programs", () => {
  const numbers = Array.from({ length: 200 }, (_, index) => index);
  const cwd = folderWith({
    "a.txt": "one\nTODO: two\n",
    "src/b.js": "// todo \x1b[2J\n",
    ".numbers": numbers.map((number) => `n${number}\n`).join(""),
    ".many": "line\n".repeat(200_000),
  });
  let program;
  before(() => (program = compileProgram("sift", { file: "samples/sift/main.ts" })));

  describe("piped into jq", () => {
    before(function () {
      requireTools(this, "bash", "jq");
    });
    const shell = (line) =>
      spawnSync("bash", ["-c", `sift() { '${process.execPath}' '${program}' "$@"; }; ${line}`], {
        cwd,
        encoding: "utf8",
      }).stdout;

    it("gives a line for each match", () => {
      expect(shell(`sift find -i todo --json | jq -r '"\\(.path) \\(.line) \\(.text)"'`)).to.equal(
        "a.txt 2 TODO: two\nsrc/b.js 1 // todo \x1b[2J\n",
      );
    });
    it("gives sizes as one value", () => {
      expect(shell("sift --json size --by type | jq -c '[.rows[].name, .total]'")).to.equal(
        '[".txt",".js",27]\n',
      );
    });
    it("keeps the exit code", () => expect(shell("sift find three --json; echo $?")).to.equal("1\n"));
    it("gives issues on stderr", () => {
      expect(shell("sift size nowhere -n 0 --json 2>&1 >/dev/null | jq -c '.issues[].path'")).to.equal(
        '["size","paths"]\n["size","top"]\n',
      );
    });
    it("gives help as a description", () => {
      expect(shell("sift --help --json | jq -c '[.command.commands[].effect]'")).to.equal(
        '["read","read"]\n',
      );
    });
    it("ends quietly when the reader has enough", () => {
      expect(shell("{ sift find line .many --json | jq -n 'input.line'; } 2>&1")).to.equal("1\n");
    });
  });

  for (const revision of REVISIONS) {
    describe(`as a server, in the revision ${revision}`, () => {
      let client;
      before(async () => (client = await connect(program, { revision, cwd })));
      after(() => client.close());

      it("lists its tools", async () => {
        expect(client.getNegotiatedProtocolVersion()).to.equal(revision);
        const { tools } = await client.listTools();
        expect(tools.map(({ name, annotations }) => [name, annotations.readOnlyHint])).to.deep.equal([
          ["find", true],
          ["size", true],
        ]);
        expect(tools[0].inputSchema.properties).to.have.keys(
          "pattern",
          "paths",
          "ignoreCase",
          "count",
          "maxSize",
          "walk",
        );
        const accepts = new Ajv().compile(tools[0].inputSchema);
        expect([accepts({ pattern: "x", maxSize: "1kB" }), accepts({})]).to.deep.equal([true, false]);
      });

      it("answers a call with data", async () => {
        const result = await client.call("size", { by: "type", walk: { exclude: ["src"] } });
        const data = { rows: [{ name: ".txt", bytes: 14 }], total: 14 };
        expect(result.structuredContent).to.deep.equal(data);
        expect(result.content).to.deep.equal([{ type: "text", text: JSON.stringify(data) }]);
        expect(result.isError).to.equal(false);
      });

      it("refuses a call with every issue", async () => {
        const result = await client.call("find", {
          paths: ["nowhere"],
          maxSize: "big",
          json: true,
          walk: { all: 7 },
        });
        expect(result.isError).to.equal(true);
        expect(issuesOf(result)).to.deep.equal({
          json: "unknown-option",
          paths: "invalid-value",
          maxSize: "invalid-value",
          "walk.all": "invalid-value",
          pattern: "missing-required",
        });
      });

      it("goes on after a cancellation", async () => {
        const controller = new AbortController();
        const long = client.call(
          "find",
          { pattern: "line", paths: [".many"] },
          { signal: controller.signal },
        );
        controller.abort(new Error("enough"));
        expect(await long.catch(({ message }) => message)).to.include("enough");
        expect((await client.call("size")).structuredContent.total).to.equal(27);
        expect(client.errors).to.deep.equal([]);
      });

      it("gives each of 200 overlapping calls its own output", async () => {
        const results = await Promise.all(
          numbers.map((number) => client.call("find", { pattern: `^n${number}$`, paths: [".numbers"] })),
        );
        expect(results.map(({ structuredContent }) => structuredContent.result)).to.deep.equal(
          numbers.map((number) => [{ path: ".numbers", line: number + 1, text: `n${number}` }]),
        );
        expect(client.log).to.equal("");
      });
    });
  }
});
