import { spawnSync } from "node:child_process";
import { expect } from "chai";
import { createParser } from "argclass";
import { configFile, json } from "argclass/config";
import { manPage } from "argclass/docs";
import { Git } from "../../samples/git";
import { Settings } from "../../samples/settings";
import { quiet } from "../support/parse";
import { requireTools } from "../support/tools";
import { Everything } from "./everything";
import { AWKWARD, awkward, command, commands, flag, option, program } from "./programs";
import { SAMPLES } from "./samples";

function pipe(input, tool, ...words) {
  const env = { PATH: process.env.PATH, LC_ALL: "C.UTF-8", MANWIDTH: "80" };
  const { stdout, stderr } = spawnSync(tool, words, { input, env, encoding: "utf8" });
  expect(stderr).to.equal("");
  // eslint-disable-next-line no-control-regex
  return stdout.replace(/.\x08/gu, "").replaceAll("\u00a0", " ");
}

const READERS = { mandoc: ["-Tutf8"], man: ["--warnings", "-l", "-"] };
const squeezed = (text) => text.replace(/\s+/g, " ").trim();
const headings = (page) => [...page.matchAll(/^\.SH "(.*)"/gm)].map(([, heading]) => heading);

describe("manPage", () => {
  it("has a section for each listed command", async () => {
    expect(headings(await manPage(Git))).to.deep.equal([
      "NAME",
      "SYNOPSIS",
      "DESCRIPTION",
      "COMMANDS",
      "OPTIONS",
      "GIT COMMIT",
      "GIT LOG",
      "GIT REMOTE",
      "GIT REMOTE ADD",
    ]);
  });

  it("leaves out what is hidden, and its variables", async () => {
    const hidden = command("ghost", { boo: flag() }, { hidden: true });
    const type = program(
      { spook: flag({ hidden: true }), seen: flag(), command: commands([hidden]) },
      { envPrefix: "APP" },
    );
    expect(await manPage(type))
      .to.contain("APP_SEEN")
      .and.not.to.match(/ghost|boo|spook/i);
  });

  it("lists the config files", async () => {
    const page = await manPage(program({}, { use: [configFile({ name: "app", formats: [json] })] }));
    expect(headings(page)).to.include("FILES");
    expect(page).to.contain("$XDG_CONFIG_HOME/app/config.*").and.contain("Here .* is .json or .jsonc.");
  });

  it("uses the given sentences", async () => {
    const messages = { options: "Optionen:", defaultValue: (value) => `Vorgabe: ${value}` };
    expect(await manPage(program({ n: option(3) }), { messages }))
      .to.contain('.SH "OPTIONEN"')
      .and.contain("(Vorgabe: 3)");
  });

  describe("its title line", () => {
    const { SOURCE_DATE_EPOCH } = process.env;
    const title = async (settings?) => (await manPage(Settings, settings)).split("\n")[0];
    beforeEach(() => delete process.env.SOURCE_DATE_EPOCH);
    after(() => {
      if (SOURCE_DATE_EPOCH === undefined) delete process.env.SOURCE_DATE_EPOCH;
      else process.env.SOURCE_DATE_EPOCH = SOURCE_DATE_EPOCH;
    });

    it("never reads the clock", async () => {
      expect(await title()).to.equal('.TH "SETTINGS" "1" "1970-01-01" "settings"');
    });

    it("takes the date from SOURCE_DATE_EPOCH, unless one is given", async () => {
      process.env.SOURCE_DATE_EPOCH = "1700000000";
      expect(await title()).to.contain('"2023-11-14"');
      expect(await title({ date: new Date("2024-02-29"), section: 8, name: "hi" })).to.equal(
        '.TH "HI" "8" "2024-02-29" "hi"',
      );
    });

    it("refuses a date that is none", async () => {
      expect(await title({ date: new Date(NaN) }).catch(String)).to.contain("must be a valid Date");
      process.env.SOURCE_DATE_EPOCH = "today";
      expect(await title().catch(String)).to.contain("SOURCE_DATE_EPOCH is 'today'; expected whole seconds");
    });
  });

  for (const type of [...SAMPLES, Everything, program(), awkward()]) {
    it(`passes mandoc's lint for ${type.name}`, async function () {
      requireTools(this, "mandoc");
      expect(pipe(await manPage(type), "mandoc", "-Tlint", "-Wwarning")).to.equal("");
    });
  }

  for (const [tool, words] of Object.entries(READERS)) {
    describe(`as ${tool} shows it`, () => {
      before(function () {
        requireTools(this, tool);
      });

      for (const type of SAMPLES) {
        it(`has every row of the help of ${type.name}, within 80 columns`, async () => {
          const page = pipe(await manPage(type), tool, ...words);
          const rows = [];
          createParser(type, quiet()).help([], { depth: 9, filter: (row) => rows.push(row) > 0 });
          expect(rows).not.to.be.empty;
          for (const { term, description, notes } of rows)
            expect(squeezed(page)).to.contain(
              squeezed(`${term} ${description} ${notes.length ? `(${notes.join("; ")})` : ""}`),
            );
          expect(page.split("\n").filter((line) => line.length > 80)).to.deep.equal([]);
        });
      }

      it("shows text that looks like roff as it was written", async () => {
        const page = squeezed(pipe(await manPage(awkward()), tool, ...words));
        // Each is the program's description, epilog and example, and an option's description.
        for (const text of AWKWARD) expect(page.split(squeezed(text)).length - 1, text).to.be.at.least(4);
      });

      it("drops colour codes, and shows other controls escaped", async () => {
        const type = program({ x: flag({ description: "\x1b[31mred\x1b[0m \x07" }) });
        expect(pipe(await manPage(type), tool, ...words)).to.contain("red \\x07");
      });
    });
  }

  for (const summary of ["Café", "設定を読む", "it's a \\ “b” – c-d"]) {
    it(`gives whatis, man and mandoc the summary ${summary}`, async function () {
      requireTools(this, "lexgrog", "man", "mandoc");
      const page = await manPage(program({}, { description: summary }));
      expect(pipe(page, "lexgrog", "-")).to.contain(` - ${summary}"`);
      for (const [tool, words] of Object.entries(READERS))
        expect(pipe(page, tool, ...words).split(summary), tool).to.have.length(3);
      expect(pipe(page, "mandoc", "-Tlint", "-Wwarning")).to.equal("");
    });
  }

  it("switches notes off as help does", async () => {
    const page = await manPage(program({ n: option(3) }, { envPrefix: "APP" }), { notes: { env: false } });
    expect(page).to.contain("(default: 3)");
  });

  // mandoc breaks a line only at a space or a hyphen.
  it("lets man break a line of Japanese", async function () {
    requireTools(this, "man");
    const page = pipe(
      await manPage(program({ x: flag({ description: "設定".repeat(60) }) })),
      "man",
      ...READERS.man,
    );
    expect(page.match(/設/g)).to.have.length(60);
    expect(page.match(/[設定]+/g).length).to.be.at.least(3);
  });
});
