import { expect } from "chai";
import fc from "fast-check";
import { decorate, Option, t, toArgv } from "argclass";
import { App, EXTENSIONS, load, saved } from "../config/support";
import { holds } from "../support/arbitraries";
import { make, messages, parse, problems } from "../support/parse";

const holding = (type) => decorate(class Holder {}, { x: Option({ type, persist: true }) }, App());
const fromEnv = (type, text) => parse(holding(type), [], { env: { APP_X: text } }).x;
const texts = t.list(t.string(), { separator: "," });

describe("a list in one text", () => {
  for (const [text, items] of [
    ["a, b, c", ["a", "b", "c"]],
    ["a,b,", ["a", "b"]],
    [",a", ["a"]],
    ["a,\n  b,\n", ["a", "b"]],
    ["a,,b", ["a", "", "b"]],
    ['a, ""', ["a", ""]],
    ['" a", "b,c" ,d', [" a", "b,c", "d"]],
    ['["a","b"]', ["a", "b"]],
    [' [ "a, \\"b\\"]", 1.10, true, "" ]\n', ['a, "b"]', "1.10", "true", ""]],
    ["[]", []],
    ["['a', 'b,c']", ["a", "b,c"]],
    ["[a, b]", ["a", "b"]],
    ["[::1], [::2]", ["[::1]", "[::2]"]],
    ["[a-z]", ["[a-z]"]],
    ['"[]"', ["[]"]],
  ]) {
    it(`reads ${JSON.stringify(text)} alike in a variable, a word and a JSON string`, () => {
      expect(fromEnv(t.list(t.string()), text)).to.deep.equal(items);
      expect(parse(holding(texts), [`--x=${text}`]).x).to.deep.equal(items);
      expect(load(holding(texts), "json", JSON.stringify({ x: text })).x).to.deep.equal(items);
    });
  }

  it("gives the members of JSON to the item's type, with all their digits", () => {
    expect(fromEnv(t.list(t.bigint()), "[9007199254740993]")).to.deep.equal([9007199254740993n]);
    expect(fromEnv(t.list(t.tuple([t.int(), t.string()])), '[[1, "a"]]')).to.deep.equal([[1, "a"]]);
    expect(fromEnv(t.list(t.json()), '["a", {"b": [null]}]')).to.deep.equal(["a", { b: [null] }]);
    expect(fromEnv(t.map(t.list(t.int())), '{"a:b": [1, 2]}')).to.deep.equal(new Map([["a:b", [1, 2]]]));
  });

  it("refuses JSON that is no single value where one is wanted", () => {
    for (const APP_X of ["[null]", '[{"a":1}]', '[["a"]]'])
      expect(messages(holding(texts), [], { env: { APP_X } }).join()).to.contain("expected a single value");
  });

  it("follows the same rules for a map and a tuple", () => {
    expect([...fromEnv(t.map(t.int()), "a=1, b=2,")].flat()).to.deep.equal(["a", 1, "b", 2]);
    expect(fromEnv(t.tuple([t.string(), t.string()]), "a, b")).to.deep.equal(["a", "b"]);
    expect(fromEnv(t.tuple([t.string(), t.string()]), "a,")).to.deep.equal(["a", ""]);
  });

  it("keeps the spaces in a row of texts that has its own separator", () => {
    expect(fromEnv(t.tuple([t.string(), t.string()], { separator: ":" }), " :_")).to.deep.equal([" ", "_"]);
  });

  it("takes brackets around another separator for text", () => {
    expect(fromEnv(t.list(t.string(), { separator: "|" }), "[a|b]")).to.deep.equal(["[a", "b]"]);
  });

  it("keeps a JSON item whole between other separators", () => {
    expect(fromEnv(t.list(t.json(), { separator: ";" }), "[1,2]")).to.deep.equal([[1, 2]]);
  });

  it("reads an INI file's items in either quotes", () => {
    expect(load(holding(texts), "ini", `x = a, 'b, c', "d",`).x).to.deep.equal(["a", "b, c", "d"]);
  });
});

describe("items of brackets, spaces and quotes", () => {
  const item = fc.string({ unit: fc.constantFrom(..."[]{}\"', 1a"), maxLength: 3 });
  const list = fc.array(item, { minLength: 1, maxLength: 3 });
  for (const [name, type, values] of [
    ["list", texts, list],
    ["list with spaces between", t.list(t.string(), { separator: " " }), list],
    ["list of lists", t.list(texts, { separator: ";" }), fc.array(list, { minLength: 1, maxLength: 2 })],
    ["map of lists", t.map(texts), list.map((items) => new Map([["k", items]]))],
  ]) {
    const Holder = holding(type);
    it(`come back from toArgv, in a ${name}`, () =>
      holds(
        fc.property(
          values,
          (x) => void expect(parse(Holder, toArgv(make(Holder, { x }))).x).to.deep.equal(x),
        ),
      ));

    it(`come back from a saved file, in a ${name}`, () =>
      holds(
        fc.property(values, fc.constantFrom("ini", "ini", ...EXTENSIONS), (x, extension) => {
          expect(load(Holder, extension, saved(Holder, extension, "", { x })).x).to.deep.equal(x);
        }),
      ));
  }
});

describe("a list with no type", () => {
  const holdingItems = (x) =>
    decorate(
      class Holder {
        x = x;
      },
      { x: Option() },
    );

  for (const [initial, word, item] of [
    [[0, 1, 2], "1.5", 1.5],
    [[false, false], "yes", true],
    [[1n], "2", 2n],
    [[new Date(0)], "2025-03-01", new Date("2025-03-01")],
    [["a"], "1", "1"],
    [[], "1", "1"],
  ]) {
    it(`reads ${word} as a ${item.constructor.name}, after ${initial.length} such items`, () =>
      expect(parse(holdingItems(initial), ["--x", word]).x).to.deep.equal([item]));
  }

  it("needs one if its items differ or are not plain", () => {
    for (const initial of [[1, "a"], [1, null], [null], [[1]], [{}]])
      expect(problems(() => parse(holdingItems(initial), "")).join()).to.contain("its type is not known");
  });
});
