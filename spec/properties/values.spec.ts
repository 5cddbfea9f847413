import { expect } from "chai";
import fc from "fast-check";
import { z } from "zod";
import { t } from "argclass";
import { hardText, holds } from "../support/arbitraries";
import { expectSame } from "../support/parse";

const text = hardText();
const size = fc.oneof(
  fc.maxSafeNat(),
  fc.tuple(fc.nat(99), fc.constantFrom(1e3, 1e6, 1024, 2 ** 30)).map(([a, b]) => a * b),
);
const time = fc.oneof(fc.nat(), fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }));
const keyed = (value) =>
  fc
    .array(
      fc.tuple(
        text.filter((key) => /^[^=]+$/.test(key)),
        value,
      ),
    )
    .map((pairs) => new Map(pairs));

const TYPES = {
  string: [t.string(), text],
  boolean: [t.boolean(), fc.boolean()],
  int: [t.int(), fc.maxSafeInteger()],
  ...Object.fromEntries(
    [2, 8, 10, 16, "c"].map((base) => [`int in base ${base}`, [t.int({ base }), fc.maxSafeInteger()]]),
  ),
  int8: [t.int8(), fc.integer({ min: -128, max: 127 })],
  uint64: [t.uint64(), fc.bigInt(0n, 2n ** 64n - 1n)],
  bigint: [t.bigint(), fc.bigInt()],
  number: [t.number({ nonFinite: true }), fc.double()],
  duration: [t.duration(), time],
  "duration in days": [t.duration({ unit: "d" }), time],
  bytes: [t.bytes(), size],
  url: [t.url(), fc.webUrl({ withQueryParameters: true }).map((href) => new URL(href))],
  date: [t.date(), fc.date({ noInvalidDate: true })],
  json: [t.json(), fc.json().map((json) => JSON.parse(json))],
  path: [t.path(), text.filter((path) => /^[^\0]+$/.test(path))],
  choice: [t.choice(["", "a b", 1, true]), fc.constantFrom("", "a b", 1, true)],
  list: [t.list(t.string()), fc.array(text)],
  "list with a long separator": [t.list(t.string(), { separator: "::" }), fc.array(text)],
  "list of lists": [t.list(t.list(t.string())), fc.array(fc.array(text))],
  "list of tuples": [t.list(t.tuple([t.string(), t.int()])), fc.array(fc.tuple(text, fc.integer()))],
  tuple: [t.tuple([t.string(), t.string()], { separator: ":" }), fc.tuple(text, text)],
  map: [t.map(t.string()), keyed(text)],
  "map of lists": [t.map(t.list(t.int())), keyed(fc.array(fc.integer()))],
  schema: [
    t.schema(z.object({ n: z.number(), s: z.string() })),
    fc.record({ n: fc.integer(), s: text }, { noNullPrototype: true }),
  ],
};

describe("every value type", () => {
  for (const [name, [type, values]] of Object.entries(TYPES)) {
    it(`${name}: parses what it formats`, () => {
      holds(fc.property(values, (value) => expectSame(type.parse(type.format(value)), value)));
    });

    it(`${name}: refuses any other text with a reason, or reads it to a value that it can format`, () => {
      const numeric = fc.string({ unit: fc.constantFrom(..."019-+.,exbsmKT:Z"), maxLength: 8 });
      holds(
        fc.property(fc.oneof(text, numeric), (word) => {
          let value;
          try {
            value = type.parse(word);
          } catch (error) {
            expect(error, error.message).to.have.property("refusal");
            return;
          }
          expect(type.format(type.parse(type.format(value)))).to.equal(type.format(value));
        }),
      );
    });
  }
});
