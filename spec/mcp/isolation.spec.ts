import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { folderWith } from "../support/files";
import { connect, REVISIONS, textOf } from "../support/mcp";
import { compileProgram } from "../support/programs";

describe("a server with unruly commands", () => {
  let program;
  before(() => (program = compileProgram("unruly", { file: "spec/mcp/unruly.ts" })));

  it("ends with 0 when stdin does", () => {
    expect(spawnSync(process.execPath, [program, "mcp"], { input: "" }).status).to.equal(0);
  });

  for (const revision of REVISIONS) {
    describe(`in the revision ${revision}`, () => {
      const cwd = folderWith();
      let client;
      before(async () => (client = await connect(program, { revision, cwd })));
      after(() => client.close());
      afterEach(() => expect(client.errors).to.deep.equal([]));

      for (const [act, isError, text] of [
        ["throws", true, /^error: broken$/],
        ["throwsNothing", true, /^error: undefined$/],
        ["throwsLater", true, /^error: .*JSON/],
        ["rejectsAside", true, /^error: aside$/],
        ["returnsCode", true, /^the command exited with code 4$/],
        ["returnsExit", true, /^gave up$/],
        ["returnsCircle", true, /circular/],
        ["exits", true, /^bye\n\nthe command exited with code 3$/],
        ["exitsWell", false, /^done\n$/],
        ["exitsImported", true, /code 6$/],
        ["exitsLater", true, /code 7$/],
        ["exitsTwice", false, /^$/],
        ["setsCode", true, /code 8$/],
        ["endsStdout", false, /^last$/],
        ["writesDescriptor", false, /^$/],
        ["readsStdin", false, /^\["","",""\]$/],
        ["startsChildren", false, /^$/],
        ["returnsTooMuch", true, /^error: the result is larger than 8 MiB$/],
        ["yieldsForEver", true, /^error: the result is larger than 8 MiB$/],
      ]) {
        it(`answers for one that ${act.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)}`, async () => {
          const result = await client.call("act", { act });
          expect(textOf(result)).to.match(text);
          expect(result.isError).to.equal(isError);
        });
      }

      it("outlives a timer that prints and exits after its call", async () => {
        await client.call("act", { act: "leavesTimer" });
        expect(await client.call("await", { event: "late" })).to.deep.include({
          isError: false,
          content: [],
        });
      });

      it("aborts the signal of a cancelled call, and outlives its listener's exit", async () => {
        const controller = new AbortController();
        const waiting = client
          .call("act", { act: "waits" }, { signal: controller.signal })
          .catch(() => "cancelled");
        await client.call("await", { event: "waiting" });
        controller.abort();
        expect(await waiting).to.equal("cancelled");
        expect((await client.call("await", { event: "aborted" })).isError).to.equal(false);
      });

      it("keeps apart the text, exit codes and files of 200 calls that are all under way at once", async () => {
        const ids = Array.from({ length: 200 }, (_, id) => id);
        const results = await Promise.all(
          ids.map((id) => client.call("chatter", { id, among: 200, out: `${id}` })),
        );
        const endingOf = (id) =>
          [[], ["the command exited with code 9"], [], [`error: thrown ${id}`]][id % 4];
        expect(
          results.map(({ isError, content }) => [isError, ...content.map(({ text }) => text)]),
        ).to.deep.equal(
          ids.map((id) => [
            id % 2 === 1,
            `console ${id}\nprocess ${id}\ncontext ${id}\n`,
            ...endingOf(id),
            `stderr ${id}\n`,
          ]),
        );
        const written = readdirSync(cwd).map((name) => readFileSync(join(cwd, name), "utf8"));
        expect(written).to.have.members(ids.filter((id) => id % 2 === 0).map((id) => `file ${id}`));
      });

      it("has sent to its log what it could not capture", () => {
        for (const text of ["raw", "waited", "started", "tick"]) expect(client.log).to.include(text);
      });
    });
  }
});
