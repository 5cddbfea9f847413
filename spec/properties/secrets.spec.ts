import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import fc from "fast-check";
import { Argument, Group, Option, t, tryParse } from "argclass";
import { App } from "../config/support";
import { holds } from "../support/arbitraries";
import { folderWith } from "../support/files";
import { quiet } from "../support/parse";

class Db {
  @Option({ secret: true }) password = "";
}

@App()
class Strict {
  @Option("-t", "--token", { secret: true }) token = "";
  @Option("-v") verbose = false;
  @Option({ type: t.int() }) port = 1;
  @Option({ type: t.url() }) host;
  @Option({ type: t.int() }) jobs = 1;
  @Group(Db, { prefix: "db-" }) db;
}

@App()
class WithArguments extends Strict {
  @Argument({ type: t.list(t.int()) }) ids = [];
}

const CORE = "Zq7Xw9Kj";
const secrets = fc
  .tuple(
    fc.constantFrom("", "s", "sk_", "9", "a".repeat(150)),
    fc.constantFrom("", "x", "==", "-b", "/+c", "!"),
  )
  .map(([start, end]) => start + CORE + end);

const MARKS = /[-\s=:"',]/g;
const REPLACEMENTS = ["", "  ", "\n ", ..." \t\u00a0\n=:;,.-_–—\"'”"];

/** A template with one separator, dash, quote or line end lost or changed, and a secret in place of its `§`. */
const mistyped = (templates) =>
  fc
    .tuple(fc.constantFrom(...templates), fc.nat(), fc.constantFrom(...REPLACEMENTS), secrets)
    .map(([template, choice, replacement, secret]) => {
      const marks = [...template.matchAll(MARKS)];
      const { index } = marks[choice % marks.length];
      return (template.slice(0, index) + replacement + template.slice(index + 1)).replace("§", secret);
    });

// Not `-t§`: without its dash, nothing tells that word from any other.
const LINES = [
  "--port 80 --token § --host a:b",
  "--port=80 --token=§ -v",
  "-v -t § --port 80",
  "-v --db-password § --port 80",
];

const FILES = {
  ini: ["port = 80\ntoken = §\nhost = a:b\n", 'port=80\ntoken="§"\n', "port = 80\n[db]\npassword = §\n"],
  json: [
    '{"port": 80, "token": "§", "host": "a:b"}',
    '{\n "host": "a:b",\n "db": {\n  "password": "§"\n }\n}',
  ],
  yaml: ["port: 80\ntoken: §\nhost: a:b\n", 'host: "a:b"\ndb:\n  password: "§"\n', "{port: 80, token: §}"],
  toml: ['port = 80\ntoken = "§"\nhost = "a:b"\n', "host = 'a:b'\ndb = { password = '§' }\n"],
};

describe("a typo near a secret", () => {
  const commands = fc.constantFrom(Strict, WithArguments);
  let cwd;
  beforeEach(() => (cwd = folderWith({})));

  // The bad `--jobs` makes every run print a report, with the whole line echoed.
  function expectHidden(command, argv) {
    const io = quiet({ cwd, width: 1000 });
    const result = tryParse(command, ["--jobs=x", ...argv], io);
    expect(result.kind).to.equal("error");
    expect(JSON.stringify(result) + io.stderr.text).not.to.contain(CORE);
  }

  it("does not print it from the command line", () => {
    holds(fc.property(commands, mistyped(LINES), (command, line) => expectHidden(command, line.split(" "))));
  });

  it("does not print it from a response file", () => {
    const files = mistyped([...LINES, '--port 80\n--token "§"\n-v\n']);
    holds(
      fc.property(commands, files, (command, contents) => {
        writeFileSync(join(cwd, "words"), contents);
        expectHidden(command, ["@words"]);
      }),
    );
  });

  for (const [extension, templates] of Object.entries(FILES)) {
    it(`does not print it from ${extension}`, () => {
      holds(
        fc.property(mistyped(templates), (contents) => {
          writeFileSync(join(cwd, `app.${extension}`), contents);
          expectHidden(Strict, [`--config=app.${extension}`]);
        }),
        300,
      );
    });
  }
});
