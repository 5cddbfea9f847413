import { expect } from "chai";
import fc from "fast-check";
import { Option, t } from "argclass";
import { saveConfig } from "argclass/config";
import { holds } from "../support/arbitraries";
import { expectSame } from "../support/parse";
import { App, EXTENSIONS, stored } from "./support";

const persist = true;

@App()
class Prefs {
  @Option({ persist }) tags: string[] = [];
  @Option({ persist, type: t.map(t.string()) }) env = new Map();
  @Option({ persist, type: t.json() }) extra;
}

// A leaf is given by its text in the file. Few of them, so that lists hold equal items.
const word = fc.constantFrom('"a"', '"b"', '"c d"');
const leaf = fc.oneof(word, fc.constantFrom("1.10", "2", "1e3", "true"));
const some = (item) => fc.array(item, { minLength: 1, maxLength: 4 });
const table = (item) =>
  some(item).map((items) => Object.fromEntries(items.map((one, at) => [`k${at}`, one])));
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof({ maxDepth: 3 }, leaf, some(tie("tree")), table(tie("tree"))),
}));

/** A file as lines, each with the path of the leaf that it holds. Every leaf has a comment above it and beside it. */
function linesOf(extension, root) {
  const mark = { json: "//", ini: ";" }[extension] ?? "#";
  const lines = [];
  const put = (text, path = undefined) => {
    if (path) lines.push({ text: `${/^ */.exec(text)[0]}${mark} above ${lines.length}` });
    lines.push({ text: path ? `${text} ${mark} beside ${lines.length}` : text, path });
  };
  const write = (value, path, indent, label) => {
    const comma = extension === "json" || (extension === "toml" && path.length > 1) ? "," : "";
    if (typeof value === "string") return put(`${indent}${label}${value}${comma}`, path);
    const [open, close] = extension === "yaml" ? ["", ""] : Array.isArray(value) ? "[]" : "{}";
    put(`${indent}${label}${open}`);
    for (const [key, inner] of Object.entries(value))
      write(inner, [...path, key], `${indent}  `, labelOf(key, value));
    if (close) put(`${indent}${close}${comma}`);
  };
  const labelOf = (key, parent) =>
    Array.isArray(parent)
      ? ({ yaml: "- " }[extension] ?? "")
      : { json: `"${key}": `, yaml: `${key}: `, toml: `${key} = ` }[extension];

  if (extension === "json") put("{");
  for (const [key, value] of Object.entries(root)) {
    if (extension !== "ini") write(value, [key], "", labelOf(key, root));
    else {
      if (key !== "tags") put(`[${key}]`);
      for (const [inner, text] of Object.entries(value))
        put(`${key === "tags" ? key : inner} = ${text}`, [key, inner]);
    }
  }
  if (extension === "json") put("}");
  return lines;
}

describe("changing one leaf of a generated, commented file", () => {
  for (const extension of EXTENSIONS) {
    it(`changes that leaf's line and no other, and keeps its comment, in ${extension}`, () => {
      const isIni = extension === "ini";
      const root = fc.tuple(some(word), table(word), table(isIni ? word : tree));
      const text = fc.constantFrom("a", "b", "x # y", "it's", "two\nlines", "", "[z]", "no");
      holds(
        fc.property(
          root,
          fc.nat(),
          text,
          fc.constantFrom(7, 2.5, false, undefined),
          ([tags, env, extra], pick, word, other) => {
            const lines = linesOf(extension, { tags, env, extra });
            const leaves = lines.filter(({ path }) => path);
            const chosen = leaves[pick % leaves.length];
            const file = stored(Prefs, extension, lines.map((line) => line.text).join("\n"));
            const prefs = file.open();
            const parent = chosen.path.slice(0, -1).reduce((value, key) => value[key], prefs);
            const value = chosen.path[0] === "extra" && !isIni ? (other ?? word) : word;
            if (parent instanceof Map) parent.set(chosen.path.at(-1), value);
            else parent[chosen.path.at(-1)] = value;
            saveConfig(prefs);

            expectSame(file.open(), prefs);
            const at = lines.indexOf(chosen);
            const after = file.text().split("\n");
            expect(after.toSpliced(at, 1)).to.deep.equal(lines.toSpliced(at, 1).map((line) => line.text));
            expect(after[at]).to.match(new RegExp(` beside ${at}$`));
          },
        ),
        80,
      );
    });
  }
});
