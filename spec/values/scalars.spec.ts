import { expect } from "chai";
import * as valibot from "valibot";
import { z } from "zod";
import { decorate, Option, parseAsync, t } from "argclass";
import { messages, parse, quiet } from "../support/parse";

const holding = (type) => decorate(class Holder {}, { x: Option({ type, valueFrom: "any" }) });

/** Each row is a text and its value, or a pattern that the reason for refusing it must match. */
function reads(title, type, rows) {
  describe(title, () => {
    for (const [text, expected] of rows) {
      if (expected instanceof RegExp) {
        it(`refuses '${text}'`, () =>
          expect(messages(holding(type), ["--x", text]).join("\n")).to.match(expected));
      } else {
        it(`reads '${text}'`, () => expect(parse(holding(type), ["--x", text]).x).to.deep.equal(expected));
      }
    }
  });
}

describe("value types", () => {
  reads(
    "string",
    t.string(),
    ["00070", "", '"quoted"', " x ", "1e3"].map((text) => [text, text]),
  );
  reads("string with bounds", t.string({ minLength: 2, maxLength: 3, pattern: /^\D+$/g }), [
    ["ab", "ab"],
    ["😀😀😀", "😀😀😀"],
    ["a", /expected 2 to 3 characters$/],
    ["a1", /expected text matching/],
  ]);
  reads("boolean", t.boolean(), [
    ...["true", "YES", "On", "1"].map((text) => [text, true]),
    ...["False", "no", "OFF", "0"].map((text) => [text, false]),
    ["maybe", /expected true or false$/],
    ["", /expected true or false$/],
  ]);
  reads("int", t.int(), [
    ["010", 10],
    ["+7", 7],
    ["-0x1F", -31],
    ["0o17", 15],
    ["0b101", 5],
    ["9007199254740991", 9007199254740991],
    ["9007199254740992", /too large to hold exactly$/],
    ["3.0", 3],
    ["1e+06", 1e6],
    ["-1.234567E6", -1234567],
    ["1500e-2", 15],
    ["9.007199254740993e15", /too large to hold exactly$/],
    ["1e999999999", /too large to hold exactly$/],
    ...["1.5", "1e-3", "1.0000000000000000001", "1e-999999999", "1.000"].map((text) => [
      text,
      /a whole number$/,
    ]),
    ...["", " 1", "--1", "0x", "1_000", "١"].map((text) => [text, /expected a whole number$/]),
    ["1,000", /write it with no comma/],
  ]);
  reads("int with bounds", t.int({ min: 1, max: 5 }), [
    ["5", 5],
    ["0", /expected 1 to 5$/],
    ["6", /expected 1 to 5$/],
  ]);
  reads("clamped int", t.int({ min: 1, max: 5, clamp: true }), [
    ["-3", 1],
    ["99999999999999999999", 5],
  ]);
  reads("int in base 8", t.int({ base: 8 }), [
    ["644", 0o644],
    ["0o644", 0o644],
    ["9", /in base 8$/],
  ]);
  reads("int in base 16", t.int({ base: 16 }), [
    ["ff", 255],
    ["0xFF", 255],
    ["0b1", 0xb1],
  ]);
  reads("int in base 10", t.int({ base: 10 }), [
    ["010", 10],
    ["0x10", /expected a whole number$/],
  ]);
  reads("int as in C", t.int({ base: "c" }), [
    ["010", 8],
    ["0x10", 16],
    ["0", 0],
    ["09", /in base 8$/],
  ]);

  for (const [name, lowest, highest] of [
    ["int8", -128, 127],
    ["int16", -32768, 32767],
    ["int32", -2147483648, 2147483647],
    ["int64", -9223372036854775808n, 9223372036854775807n],
    ["uint8", 0, 255],
    ["uint16", 0, 65535],
    ["uint32", 0, 4294967295],
    ["uint64", 0n, 18446744073709551615n],
  ]) {
    const outside = new RegExp(`expected ${lowest} to ${highest}$`);
    reads(name, t[name](), [
      [`${lowest}`, lowest],
      [`${highest}`, highest],
      [`${BigInt(lowest) - 1n}`, outside],
      [`${BigInt(highest) + 1n}`, outside],
    ]);
  }
  reads("a sized int with bounds", t.uint8({ min: 1, max: 999 }), [["256", /expected 1 to 255$/]]);
  reads("bigint", t.bigint(), [
    ["-123456789012345678901234567890", -123456789012345678901234567890n],
    ["1n", /whole number/],
  ]);

  reads("number", t.number(), [
    ["1.5", 1.5],
    [".5", 0.5],
    ["-2e-3", -0.002],
    ["0x10", 16],
    ["9007199254740992", 2 ** 53],
    ["9007199254740993", /too large to hold exactly$/],
    ["1e999", /too large to hold exactly$/],
    ...["", " ", "12px", "NaN", "Infinity", "1.2.3"].map((text) => [text, /expected a number$/]),
    ["1,5", /write it with no comma/],
  ]);
  reads("number that may be non-finite", t.number({ nonFinite: true }), [
    ["-inf", -Infinity],
    ["NaN", NaN],
  ]);
  reads("bounded number", t.number({ nonFinite: true, min: 0, clamp: true }), [
    ["-1", 0],
    ["NaN", /at least 0$/],
  ]);

  reads("duration", t.duration(), [
    ["90", 90],
    ["1.1s", 1100],
    ["1h30m", 5_400_000],
    ["2d", 172_800_000],
    ["500µs", 0.5],
    ["1ns", 1e-6],
    ["4w", 28 * 864e5],
    ["5min", 3e5],
    ["1 hour 30 minutes", 54e5],
    ["2days3hrs10sec", 2 * 864e5 + 3 * 36e5 + 1e4],
    ["1week", 7 * 864e5],
    ["5 milliseconds 500usec", 5.5],
    ["1y", /in ns, us, ms, s, m, h, d or w$/],
    ...["", "1h30", "-1s", "s", "1month", "1M", "1mins2"].map((text) => [text, /expected a duration/]),
  ]);
  reads("duration in seconds", t.duration({ unit: "s" }), [
    ["90", 90],
    ["1m500ms", 60.5],
  ]);
  reads("bytes", t.bytes(), [
    ["1.048576e+06", 2 ** 20],
    ["3.0", 3],
    ["1e3KB", 1e6],
    ["1e-1", /expected a size/],
    ["512", 512],
    ["10MB", 10_000_000],
    ["4KiB", 4096],
    ["4k", 4096],
    ["1.5 GB", 1_500_000_000],
    ["99999PB", /too large/],
    ...["", "1.5", "-1", "1XB"].map((text) => [text, /expected a size/]),
  ]);
  reads("url", t.url(), [
    ["https://example.com/a", new URL("https://example.com/a")],
    ["tel:112", new URL("tel:112")],
    ...["example.com", "localhost:3000", "db.example.com:5432/app"].map((text) => [text, /expected a URL/]),
  ]);
  reads("date", t.date(), [
    ["2024-02-29", new Date(Date.UTC(2024, 1, 29))],
    ["2024-01-31T09:30+02", new Date(Date.UTC(2024, 0, 31, 7, 30))],
    ["2024-01-31 09:30", new Date(2024, 0, 31, 9, 30)],
    ...["2024-02-30", "2023-02-29", "2024-13-01", "2024-01-01T25:00Z"].map((text) => [
      text,
      /no such day or time$/,
    ]),
    ...["1", "01/02/2024", "tomorrow"].map((text) => [text, /expected a date/]),
  ]);
  reads("json", t.json(), [
    ['{"a":[1,null]}', { a: [1, null] }],
    ["{a}", /expected JSON$/],
    ['{"id":9007199254740993}', /too large to hold exactly$/],
    [
      '["9007199254740993",0.12345678901234567,123456789012345670000]',
      ["9007199254740993", 0.12345678901234566, 1.2345678901234567e20],
    ],
    ["[".repeat(65) + "]".repeat(65), /nested more than 64 deep$/],
  ]);

  reads("choice", t.choice(["debug", "info", 3]), [
    ["3", 3],
    ["INFO", /did you mean 'info'\?$/],
    ["constructor", /expected debug, info or 3$/],
  ]);
  reads("choice in any case", t.choice(["Debug"], { ignoreCase: true }), [["dEBUG", "Debug"]]);
  enum Level {
    Low,
    High,
  }
  enum Colour {
    Red = "red",
  }
  reads("numeric enum", t.choice(Level), [
    ["High", 1],
    ["0", 0],
    ["2", /expected Low or High$/],
  ]);
  reads("string enum", t.choice(Colour), [
    ["red", "red"],
    ["Red", "red"],
  ]);

  reads("separated list", t.list(t.int(), { separator: ",", max: 3 }), [
    ["1,2", [1, 2]],
    ["", []],
    ["1,x", /^invalid value 'x' for '--x'/],
    ["1,2,3,4", /expected at most 3 values$/],
  ]);
  reads("separated strings", t.list(t.string(), { separator: "," }), [
    ['"a,b",c', ["a,b", "c"]],
    ['"a",b', ['"a"', "b"]],
  ]);
  reads("separated tuple", t.tuple([t.int(), t.string()], { separator: ":", min: 1 }), [
    ["1:a", [1, "a"]],
    ["1", [1]],
    ["1:a:b", /expected 1 to 2 values$/],
  ]);
  reads("map", t.map(t.string()), [
    ["a=b=c,d", new Map([["a", "b=c,d"]])],
    ["__proto__=", new Map([["__proto__", ""]])],
    ["=b", /expected key=value$/],
  ]);

  it("accepts an international URL however often it is asked", () => {
    const type = t.url();
    for (let round = 0; round < 30_000; round++)
      expect(type.parse("https://münchen.de/").host).to.equal("xn--mnchen-3ya.de");
  });

  reads("zod text", t.schema(z.email()), [
    ["a@example.com", "a@example.com"],
    ["12", /Invalid email/],
  ]);
  reads("zod object", t.schema(z.object({ n: z.number() })), [
    ['{"n":1}', { n: 1 }],
    ['{"n":"1"}', /: n: .*number/],
  ]);
  reads("zod with a transform that throws", t.schema(z.string().transform((text) => new URL(text).host)), [
    ["http://a", "a"],
    ["x", /Invalid URL$/],
  ]);
  reads("valibot number", t.schema(valibot.pipe(valibot.number(), valibot.minValue(2))), [
    ["2", 2],
    ["1", />=2/],
  ]);

  const even = (text) => {
    if (text % 2) throw new Error("it is odd\x1b[2J");
    return Number(text);
  };
  reads("custom", t.custom({ parse: even }), [
    ["2", 2],
    ["3", /^invalid value '3' for '--x': it is odd\\x1b\[2J$/],
  ]);

  it("waits for an asynchronous schema in a list", async () => {
    const type = t.list(t.schema(z.string().refine(async (text) => text !== "b", "not b")));
    expect((await parseAsync(holding(type), ["--x=a", "--x=c"], quiet())).x).to.deep.equal(["a", "c"]);
    const error = await parseAsync(holding(type), ["--x=b"], quiet()).catch((thrown) => thrown);
    expect(error.issues[0].message).to.equal("invalid value 'b' for '--x': not b");
  });

  it("gives each parse its own implicit JSON", () => {
    const type = decorate(class Holder {}, { x: Option({ type: t.json(), implicit: { a: 1 } }) });
    parse(type, "--x").x.a = 2;
    expect(parse(type, "--x").x).to.deep.equal({ a: 1 });
  });
});
