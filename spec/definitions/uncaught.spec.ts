import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "chai";
import { projectWith } from "../support/programs";

const NAMES = "{ Argument, decorate, Option, parseOrExit, run }";
const FAULTY = "const App = decorate(class App { port; }, { port: Option() });";

describe("an uncaught DefinitionError", () => {
  for (const [file, load] of Object.entries({
    "app.cjs": `const ${NAMES} = require("argclass");`,
    "app.mjs": `import ${NAMES} from "argclass";`,
  })) {
    for (const [call, problem] of [
      ["parseOrExit(App)", "App.port: its type is not known"],
      ["run(App)", "App.port: its type is not known"],
      ['Argument("file")', '@Argument("file"): an argument is named'],
      ["run(class Idle {})", "Idle has no run() method"],
    ]) {
      it(`from ${call} in ${file} shows the problem once, and none of argclass's source`, () => {
        const path = join(projectWith({ [file]: [load, FAULTY, `${call};`].join("\n") }), file);
        const { status, stderr } = spawnSync(process.execPath, [path], { encoding: "utf8" });
        expect(status).to.equal(1);
        expect(stderr.split(problem), stderr).to.have.length(2);
        expect(stderr).not.to.match(/\bdist\b|throw /);
        // A promise that nobody awaits has no frame of the program's left.
        if (!call.includes("Idle"))
          expect(stderr.match(/^ +at .*/gm).join()).to.match(/^[^,]*app\..js:3:\d+\)?$/);
      });
    }
  }
});
