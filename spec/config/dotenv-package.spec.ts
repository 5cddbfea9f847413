// The dotenv package is the reference. Each difference here is listed in docs/deployment.md.
import { expect } from "chai";
import { parse } from "dotenv";
import fc from "fast-check";
import { Command, Option, t } from "argclass";
import { dotenv } from "argclass/config";
import { seeded } from "../support/arbitraries";
import { inFolder } from "./support";

@Command({ use: [dotenv()] })
class App {
  @Option({ type: t.string(), env: "A" }) A?: string;
  @Option({ type: t.string(), env: "B" }) B?: string;
  @Option({ type: t.string(), env: "C_1" }) C_1?: string;
}

const ours = (text) => inFolder(App, { ".env": text });
const theirs = (text) => setIn(parse(text));
/** An empty variable is unset. */
const setIn = (values) =>
  Object.fromEntries(["A", "B", "C_1"].flatMap((name) => (values[name] ? [[name, values[name]]] : [])));

const oneOf = fc.constantFrom;
const textOf = (...pieces) => fc.array(oneOf(...pieces), { maxLength: 7 }).map((all) => all.join(""));
const joined = (...parts) => fc.tuple(...parts).map((all) => all.join(""));
const PIECES = [
  "a",
  "Z",
  "0",
  " ",
  "\t",
  "=",
  ":",
  "#",
  "$",
  "$A",
  "}",
  "\\n",
  "\\r",
  "\\t",
  "\\\\x",
  "é",
  "😀",
  "\u00a0",
  ";",
  "B=1",
];
const QUOTES = ['"', "'", "`"];

const quoted = (mark) =>
  textOf(...PIECES, "\n", `\\${mark}`, ...QUOTES.filter((other) => other !== mark)).map(
    (text) => mark + text + mark,
  );
const definition = joined(
  oneOf("", "", "  ", "\t", "export ", "export  "),
  oneOf("A", "B", "C_1", "OTHER", "a.b-c", "export"),
  oneOf("=", "=", " = ", "= ", ": "),
  fc.oneof(textOf(...PIECES, "it's", 'x"y'), ...QUOTES.map(quoted)),
  oneOf("", "", "  ", " # note", "#x", ` # it's "so"`),
);
const fileOf = (line) =>
  fc
    .tuple(oneOf("", "\ufeff"), fc.array(line, { maxLength: 8 }), oneOf("\n", "\r\n", "\r"), oneOf("", "\n"))
    .map(([mark, lines, end, last]) => mark + (lines.join("\n") + last).replaceAll("\n", end));

describe("dotenv, beside the dotenv package", () => {
  it("gives the same values for well-formed files", () => {
    const line = fc.oneof(
      { arbitrary: definition, weight: 4 },
      oneOf("", "  ", "# A=1", "  # it's", "source other"),
    );
    fc.assert(
      fc.property(fileOf(line), (text) => {
        const { value, summary } = ours(text);
        expect(summary).to.eql([]);
        expect(setIn(value)).to.eql(theirs(text));
      }),
      seeded(300),
    );
  });

  it("never differs without a word, whatever the lines hold", () => {
    const line = joined(oneOf("A=", "B=", "C_1: ", "OTHER=", "A", ""), textOf(...PIECES, ...QUOTES, "\\"));
    fc.assert(
      fc.property(fileOf(line), (text) => {
        const { value, warnings } = ours(text);
        if (value && !warnings) expect(setIn(value)).to.eql(theirs(text));
      }),
      seeded(300),
    );
  });

  for (const [text, their, our] of [
    ["B=x\nA=${B}", "${B}", "x"],
    ["A=$${B}", "$${B}", "${B}"],
    ['A="x', '"x', "error"],
    ['A="x"y"', 'x"y', "error"],
    ["A x", undefined, "error"],
    ['A=\n"x"', "x", undefined],
    ["A:\nx", "x", "error"],
  ]) {
    it(`differs on purpose for ${JSON.stringify(text)}`, () => {
      const { value, kind } = ours(text);
      expect([theirs(text).A, kind === "ok" ? value.A : kind]).to.eql([their, our]);
    });
  }
});
