// Each case runs in a process of its own, since what is loaded first matters.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { ROOT } from "../support/files";

const load = (path) => `await import(${JSON.stringify(pathToFileURL(path))})`;
const BUILDS = ["index.js", "index.mjs", "one-file/argclass.mjs"];

for (const library of ["@abraham/reflection", "core-js/proposals/reflect-metadata"]) {
  describe(`beside ${library},`, () => {
    const theirs = `${load(require.resolve(library))}; Reflect.defineMetadata("theirs", "kept", Date);`;
    const declare = `
      class Serve { port = 1; }
      argclass.decorate(Serve, { port: argclass.Option() });`;

    for (const build of BUILDS) {
      const ours = `const argclass = ${load(join(ROOT, "dist", build))};`;
      for (const [when, steps] of Object.entries({
        first: [theirs, ours, declare],
        "before a class": [ours, theirs, declare],
        last: [ours, declare, theirs],
      })) {
        it(`loaded ${when}, ${build} keeps its options and the program its metadata`, () => {
          const ask = `
            class Typed extends Serve { jobs; }
            Reflect.metadata("design:type", Number)(Typed.prototype, "jobs");
            argclass.decorate(Typed, { jobs: argclass.Option() });
            const other = ${load(
              join(
                ROOT,
                "dist",
                BUILDS.find((name) => name !== build),
              ),
            )};
            const parsed = [argclass, other].map((copy) => ({ ...copy.parseInto(Typed, ["--port=2", "--jobs=3"]) }));
            console.log(JSON.stringify([...parsed, Reflect.getMetadata("theirs", Date)]));`;
          const script = [...steps, ask].join("\n");
          const answer = execFileSync(process.execPath, ["--input-type=module", "-e", script], {
            encoding: "utf8",
          });
          expect(JSON.parse(answer)).to.deep.equal([{ port: 2, jobs: 3 }, { port: 2, jobs: 3 }, "kept"]);
        });
      }
    }
  });
}
