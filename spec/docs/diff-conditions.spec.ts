import { expect } from "chai";
import { t } from "argclass";
import { breaks, changesOf, flag, keeps, option, program, saved } from "./programs";

const text = (settings = {}) => option(undefined, { type: t.string(), ...settings });
const report = (settings, choices = ["screen", "file", "pdf"]) =>
  program({ to: option("screen", { type: t.choice(choices) }), all: flag(), path: text(settings) });

describe("diffCommands: conditional requirements", () => {
  const [file, both] = [{ requiredIf: { to: "file" } }, { requiredIf: { to: ["file", "pdf"] } }];
  breaks(
    "a new condition",
    report({}),
    report(file),
    "--to file",
    "app: '--path' is now required if '--to' is file",
  );
  breaks(
    "a wider condition",
    report(file),
    report(both),
    "--to pdf",
    "app: '--path' is now required if '--to' is file or pdf",
  );
  breaks(
    "a new requiredUnless",
    report({}),
    report({ requiredUnless: "all" }),
    "",
    "app: '--path' is now required unless '--all' is given",
  );
  keeps(
    "a narrower condition",
    report(both),
    report(file),
    ["", "--to pdf --path a"],
    "app: '--path' is now required less often",
  );
  keeps(
    "a substitute for a required option",
    report({ required: true }),
    report({ requiredUnless: "all" }),
    ["--path a"],
    "app: '--path' is no longer required",
  );

  it("lets a new choice have a condition", async () => {
    const changes = await changesOf(report({}, ["screen"]), report(file));
    expect(changes.map(({ breaking }) => breaking)).to.deep.equal([false, false]);
  });
  it("finds no change where there is none", async () => {
    const settings = { ...both, requiredUnless: "all", prompt: "Where?" };
    expect(await changesOf(report(settings), report(settings))).to.deep.equal([]);
    expect((await saved(report(settings))).command.members[2]).to.deep.include({
      requiredIf: [{ key: "to", values: ["file", "pdf"] }],
      requiredUnless: ["all"],
      prompt: true,
    });
  });
});

describe("diffCommands: built-in names and streams", () => {
  const breakingIn = async (before, after) =>
    (await changesOf(before, after)).flatMap(({ breaking, message }) => (breaking ? message : []));
  const app = (settings) => program({}, { version: "1", ...settings });

  breaks(
    "help for an empty line",
    app({}),
    app({ helpWhenEmpty: true }),
    "",
    "app: an empty line now shows help",
  );
  it("finds a lost name for help or the version", async () => {
    expect((await breakingIn(app({}), app({ helpNames: [] }))).join()).to.contain("'--help'");
    expect((await breakingIn(app({ versionNames: ["-v", "--version"] }), app({}))).join()).to.contain("'-v'");
  });
  it("lets one be added", async () =>
    expect(await breakingIn(app({}), app({ versionNames: ["-v", "--version"] }))).to.deep.equal([]));
  it("finds a path that is now opened", async () =>
    expect(await breakingIn(report({ type: t.path() }), report({ type: t.input() }))).to.deep.equal([
      "'--path' is now an input file, or '-'",
    ]));
});
