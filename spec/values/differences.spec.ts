// Replays the reference's table of what one text means in each place.
import { expect } from "chai";
import { decorate, Option, t } from "argclass";
import { App, inFolder, withFile } from "../config/support";
import { readPage } from "../support/markdown";

const TYPES = {
  "A list": t.list(t.string()),
  "A list with `separator`": t.list(t.string(), { separator: "," }),
  "A string": t.string(),
  "A path": t.path(),
};

const rows = /^\| Type \| Text \|.*\n.*\n((?:\|.*\n)+)/m
  .exec(readPage("docs/reference.md"))[1]
  .trim()
  .split("\n")
  .map((row) => row.slice(2, -2).split(" | "));

function cellFor({ kind, value, cwd }) {
  if (kind !== "ok") return "Refused";
  if (value.x === undefined) return "Unset";
  const shown = (item) => (item ? `\`${item.replace(cwd, "/etc/app")}\`` : "Empty");
  return [value.x].flat().map(shown).join(" and ");
}

describe("the manual's table of differences", () => {
  for (const [type, written, inWord, inVariable, inIni, inString] of rows) {
    it(`holds for ${written} in ${type.toLowerCase()}`, () => {
      const text = written === "Empty" ? "" : written.slice(1, -1);
      const Holder = decorate(class Holder {}, { x: Option({ type: TYPES[type] }) }, App());
      const string = JSON.stringify(text);
      const results = [
        inFolder(Holder, {}, [`--x=${text}`]),
        inFolder(Holder, {}, [], { env: { APP_X: text } }),
        withFile(Holder, "ini", `x = ${text}`),
        withFile(Holder, "json", `{ "x": ${string} }`),
        withFile(Holder, "toml", `x = ${string}`),
        withFile(Holder, "yaml", `x: ${string}`),
      ];
      expect(results.map(cellFor)).to.deep.equal([inWord, inVariable, inIni, inString, inString, inString]);
    });
  }
});
