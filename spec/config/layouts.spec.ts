// Saving into files put together from the many ways in which people write the same thing.
import { expect } from "chai";
import fc from "fast-check";
import { Group, Option, t } from "argclass";
import { saveConfig } from "argclass/config";
import { holds } from "../support/arbitraries";
import { expectSame, make } from "../support/parse";
import { App, withFile } from "./support";

const persist = true;

class Inner {
  @Option({ persist }) x = 0;
  @Option({ persist }) y = "";
  @Option() k = "";
}

class Element {
  @Option({ persist }) h = "";
  @Option() j = "";
}

@App()
class Mixed {
  @Option({ persist, type: t.string() }) s;
  @Option({ persist }) n = 1;
  @Option({ persist }) l = ["d"];
  @Option({ persist, type: t.map(t.string()) }) m = new Map();
  @Option({ persist, type: t.json() }) e;
  @Option() keep = "";
  @Group(Inner) g = new Inner();
  @Group(Element, { repeat: true, optional: true }) r;
}

/** The pieces of a file, parted by ¦. */
const PIECES = {
  ini:
    "s=a¦s = 'a' ; c¦s=¦  s: x¦S=\"q\";c¦n=2¦l=a¦l = b, c¦m.a=1¦m=a=1,b=2¦g.x=1¦x=2¦keep=k¦; c¦¦" +
    "e=[1]¦[g]\nk=1¦[G]\ny=1 #c¦[m]\na=1\nz=2¦[m]¦[r]\nh=1¦[[r]]\nj=2\nh=a¦[zz]\nq=1",
  toml:
    "s='a' # c¦s=\"\"\"\nx\n\"\"\"¦n=2¦l=[]¦l=[\n'a', # c\n'b'\n]¦l=['a',]¦m.a='1'¦m={a='1',b='2'}¦" +
    "m={}¦g.x=1¦g={x=1}¦g={}¦keep='k'¦# c¦¦e={a.b=1}¦e.a=1¦r=[{h='1'},{h='2'}]¦r=[]¦[g]\nk='1'¦" +
    "[m]\na='1'¦[m]¦[[r]]\nh='1'¦[[r]]\nh='z'\nj='2'¦[e.q]\na=1¦[[e]]\na=1¦[zz]\nq=1",
  yaml:
    "s: a # c¦s:¦s: # c¦s: |\n  x\n¦s: >-\n  x\n  y¦s:\n  plain\n  more¦s: !!str 1¦s: &u a¦" +
    "? s\n: a¦keep: |+\n  k\n\n¦keep: |\n  k¦keep: k¦n: 2¦l: []¦l:\n- a\n- b¦" +
    "l:   # c\n  - a\n  # d\n  -   b¦l: [\n  a, # c\n  b\n  ]¦l: a¦m: {a: '1'}¦" +
    "m:\n  a: '1'\n  b: x¦m: {}¦m.a: x¦g:¦g: ~¦g: {}¦g:\n    k: |\n      z¦g:\n  x: 1¦g.x: 1¦x: 3¦" +
    "e:\n  a:\n  - 1¦e:\n- a: 1¦r:\n- h: a\n  j: b\n-\n  h: c¦r: []¦r:¦r: [{h: a}]¦# c¦¦  # i",
  json:
    '"s":"a"¦"s": null¦"n":2 /* c, */¦"l":[]¦"l":[\n"a", // c\n"b"\n]¦' +
    '"l":["a",]¦"l":"a"¦"m":{}¦"m":{"a":"1"\n,"b":"2"}¦"m":{ /* c */ }¦' +
    '"m.a":"1"¦"g":{ // c\n}¦"g":null¦"g":{"k":"1"}¦"g.x":1¦"x":4¦"keep":"k"¦' +
    '"e":{"a":1}¦"r":[]¦"r":null¦"r":[{"h":"a","j":"b"},\n{"h":"c"}]',
};

function filesIn(extension) {
  const pieces = fc.array(fc.constantFrom(...PIECES[extension].split("¦")), { maxLength: 4 });
  const whole =
    extension === "json"
      ? fc
          .tuple(pieces, fc.constantFrom(",", ",\n", "\n,"), fc.constantFrom("}", " // e\n}"))
          .map(([all, comma, end]) => `{${all.join(comma)}${end}`)
      : fc
          .tuple(pieces, fc.constantFrom("", "\n"))
          .map(([all, end]) => all.sort((a, b) => (a[0] === "[") - (b[0] === "[")).join("\n") + end);
  return fc.tuple(whole, fc.constantFrom("\n", "\r\n")).map(([text, end]) => text.replaceAll("\n", end));
}

const few = (...values) => fc.uniqueArray(fc.constantFrom(...values));
const changes = fc.record(
  {
    s: fc.constantFrom(undefined, "z", "a b\n"),
    n: fc.constantFrom(1, 5),
    l: few("a", "b", "c"),
    m: few("a", "b", "c").map((keys) => new Map(keys.map((key) => [key, "1"]))),
    e: fc.constantFrom(undefined, { z: [1] }, 5),
    r: few("a", "c", "d").map((names) => (names.length ? names.map((h) => make(Element, { h })) : undefined)),
    g: fc.constant({ x: 7, y: "w" }),
  },
  { requiredKeys: [] },
);

describe("a save into any layout", () => {
  for (const extension of Object.keys(PIECES)) {
    it(`gives the new values and keeps the others, in ${extension}`, () => {
      const persisted = (mixed) => ({ ...mixed, m: [...mixed.m], r: mixed.r?.map(({ h }) => h) });
      holds(
        fc.property(filesIn(extension), changes, (contents, { g, ...values }) => {
          const { kind, value, cwd } = withFile(Mixed, extension, contents);
          fc.pre(kind === "ok");
          Object.assign(Object.assign(value, values).g, g);
          saveConfig(value);
          const again = withFile(Mixed, extension, "", "", { cwd });
          expect(again.text).to.equal("");
          expectSame(persisted(again.value), persisted(value));
        }),
        180,
      );
    });
  }
});
