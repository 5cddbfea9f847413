// A save edits what the file says. It does not write it anew.
import { writeFileSync } from "node:fs";
import { expect } from "chai";
import { z } from "zod";
import { Group, Option, t } from "argclass";
import { saveConfig } from "argclass/config";
import { make } from "../support/parse";
import { App, saved, stored } from "./support";

const persist = true;

class Host {
  @Option({ persist }) name = "";
}

@App()
class Prefs {
  @Option({ persist, type: t.json() }) extra;
  @Option({ persist, type: t.schema(z.object({ port: z.coerce.number(), pool: z.number().default(5) })) }) db;
  @Option({ persist }) tags: string[] = [];
  @Option({ persist, type: t.map(t.string()) }) env = new Map();
  @Option({ persist, type: t.bytes() }) size = 0;
  @Option({ persist, type: t.duration() }) wait = 0;
  @Option({ persist }) on = false;
  @Option({ persist, type: t.int() }) mode = 0;
  @Option({ persist, type: t.number() }) ratio = 0;
  @Option({ persist, type: t.date() }) day;
  @Option({ persist }) note = "";
  @Group(Host, { prefix: "host-", repeat: true, optional: true }) hosts;
}

/** Each case is a file in which `«old¦new»` marks what the change must do, and nothing else may. */
function cases(title, rows) {
  describe(title, () => {
    for (const [extension, marked, change] of rows) {
      const [before, after] = ["$1", "$2"].map((side) => marked.replace(/«(.*?)¦(.*?)»/gs, side));
      it(`${extension}: ${JSON.stringify(marked)}`, () => {
        expect(saved(Prefs, extension, before, change)).to.equal(after);
        const crlf = (text) => text.replaceAll("\n", "\r\n");
        if (before.includes("\n"))
          expect(saved(Prefs, extension, crlf(before), change)).to.equal(crlf(after));
      });
    }
  });
}

const setB = ({ extra }) => (extra.b = 3);
cases("a key inside a table", [
  ["json", '{"extra": {\n  "a": 1.10, // kept\n  "b": «2¦3»\n}}', setB],
  ["yaml", "extra:\n  a: 1.10 # kept\n  b: «2¦3»\n", setB],
  ["toml", "[extra]\na = 1.10 # kept\nb = «2¦3»\n", setB],
  ["toml", "extra = { a.x = 1.10, b = «2¦3» }\n", setB],
  ["ini", 'extra = {"a": 1.10, "b": «2¦3»} ; kept\n', setB],
  ["yaml", "extra:\n  a: 1\n«¦  c:\n    d: 2\n»", ({ extra }) => (extra.c = { d: 2 })],
  ["yaml", "extra:\n«  a: 1 # about a\n¦»  b: 2\n", ({ extra }) => delete extra.a],
  ["yaml", "db:\n  port: «1¦2» # kept\n  unknown: x\n", ({ db }) => (db.port = 2)],
  ["ini", "[db]\nport = «1¦2» ; kept\n", ({ db }) => (db.port = 2)],
]);

const putFirst = ({ tags }) => tags.unshift("n");
const setA = ({ env }) => env.set("A", "9");
const putHostFirst = ({ hosts }) => hosts.unshift(make(Host, { name: "n" }));
cases("the items of a list", [
  ["yaml", 'tags:\n«¦  - "n"\n»  # on a\n  - a # first\n\n  - b # second\n', putFirst],
  ["toml", "tags = [\n«¦  'n',\n»  # on a\n  'a', # first\n  'b' # second\n]\n", putFirst],
  ["json", '{"tags": [\n«¦  "n",\n»  /* on\n     a */\n  "a", // first\n  "b" // second\n]}', putFirst],
  ["ini", "«¦tags = n\n»tags = a ; first\ntags = b ; second\n", putFirst],
  ["ini", "«¦tags = n\n»tags = a, b ; first\ntags = c ; second\n", putFirst],
  ["ini", "«¦tags[] = n\n»tags[] = a ; first\n", putFirst],
  ["ini", "tags =\n«¦  n\n»  # on a\n  a\n  b ; second\n", putFirst],
  ["ini", "tags = «¦n, »a, 'b c'\n", putFirst],
  ["yaml", "tags:\n«  - a # 1\n  - b # 2¦  - b # 2\n  - a # 1»\n", ({ tags }) => tags.reverse()],
  ["yaml", "tags:\n«  # on a\n  - a # 1\n¦»  # on b\n  - b\n", ({ tags }) => tags.shift()],
  ["yaml", "tags:\n  # on both\n«  - a\n¦»  - b\n", ({ tags }) => tags.shift()],
  ["yaml", "env:\n  - A=«1¦9» # first\n  - B=2\n", setA],
  ["json", '{"env": ["A=«1¦9»", "B=2"]}', setA],
  ["ini", "env = A=«1¦9» ; first\nenv = B=2\n", setA],
  ["ini", "env = A=«1¦9», B=2\n", setA],
  ["yaml", "env:\n«¦  Z: z\n»  A: a # first\n", (prefs) => (prefs.env = new Map([["Z", "z"], ...prefs.env]))],
  ["yaml", 'hosts:\n«¦  - name: "n"\n»  # on a\n  - name: a # first\n    other: 1\n', putHostFirst],
  ["toml", "mode = 1\n\n«¦[[hosts]]\nname = \"n\"\n\n»# on a\n[[hosts]]\nname = 'a' # first\n", putHostFirst],
  ["ini", "mode = 1\n\n«¦[hosts]\nname = n\n\n»; on a\n[hosts]\nname = a ; first\n", putHostFirst],
]);

cases("the spelling of a value", [
  ["ini", "size = «128M¦256M»\n", { size: 256 * 2 ** 20 }],
  ["yaml", "size: «1Gi¦1536Mi»\n", { size: 1536 * 2 ** 20 }],
  ["json", '{"size": «1000¦2048», "wait": "«60s¦120s»"}', { size: 2048, wait: 120_000 }],
  ["ini", "on = «On¦Off»\n", { on: false }],
  ["yaml", "on: «YES¦NO»\n", { on: false }],
  ["toml", "on = «1¦0»\nmode = «0o755¦0o644»\nratio = «1.5¦2.0»\n", { on: false, mode: 0o644, ratio: 2 }],
  [
    "toml",
    "mode = «1_000¦25_000»\nday = «2025-01-01¦2026-02-03»\n",
    { mode: 25_000, day: new Date("2026-02-03") },
  ],
  ["yaml", "mode: «0xFF¦0xAB»\nratio: «1.10¦1.20»\n", { mode: 0xab, ratio: 1.2 }],
  ["json", '{"mode": "«80¦81»"}', { mode: 81 }],
  ["yaml", "note: | # kept\n    one\n    «two¦2»\nmode: 1\n", { note: "one\n2\n" }],
  ["yaml", "note: >-\n  one two\n  «three¦four»\n", { note: "one two four" }],
  ["yaml", "note: '«a¦it''s»'\n", { note: "it's" }],
  ["yaml", "note: «a b¦http://c d»\n", { note: "http://c d" }],
  ["yaml", 'note: «a¦"no"»\n', { note: "no" }],
  ["toml", 'note = """\none\n«two¦say "2" \\\\»\n"""\n', { note: 'one\nsay "2" \\\n' }],
  ["toml", "note = '«a¦C:\\b»'\n", { note: "C:\\b" }],
  ["ini", "note =\n  one\n  «two¦three»\n", { note: "one\nthree" }],
]);

cases("YAML that is easily damaged", [
  ["yaml", "&first mode: 1\n«¦note: a\n»", { note: "a" }],
  ["yaml", "«!!str &first extra: 1\n¦»mode: 1\n", { extra: undefined }],
  ["yaml", "note: |\n  text\n     \n«¦mode: 1\n»", { mode: 1 }],
  ["yaml", "tags:\n«  - # well-known\n    a\n¦»  - b\n", ({ tags }) => tags.shift()],
]);

describe("a size that the file gives wrongly", () => {
  it("is replaced, whatever stands for its unit", () => {
    for (const wrong of ["5+", "5*", "5(k)", "5?"]) {
      const file = stored(Prefs, "ini", "");
      const prefs = Object.assign(file.open(), { size: 7 });
      writeFileSync(file.path, `size = ${wrong}\n`);
      saveConfig(prefs, file.path);
      expect(file.open().size).to.equal(7);
    }
  });
});
