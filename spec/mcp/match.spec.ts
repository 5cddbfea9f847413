import { Ajv } from "ajv";
import { expect } from "chai";
import { Argument, t } from "argclass";
import { mcp } from "argclass/mcp";
import { program } from "../docs/programs";
import { served, textOf } from "../support/mcp";

function withTool(type, match, use) {
  const app = program({ it: Argument({ type, match }) }, { effect: "read", use: [mcp()] });
  app.prototype.run = () => undefined;
  return served(app, async (client) => {
    const [{ inputSchema }] = (await client.listTools()).tools;
    const accepts = new Ajv({ strict: true }).compile(inputSchema);
    await use(
      inputSchema.properties.it,
      (it) => accepts({ it }),
      (it) => client.call("app", { it }),
    );
  });
}

describe("a match in a tool", () => {
  for (const [what, type, match, good, ...bad] of [
    ["a string", t.string(), /^v\d/, "v1", "1"],
    ["a string that has a pattern already", t.string({ pattern: /x$/ }), /^v/, "vx", "x", "v"],
    ["the items of a list", t.list(t.path()), /\.c$/, ["a.c", "b.c"], ["a.c", "b.h"]],
    ["the members of a tuple", t.tuple([t.string(), t.path()]), /^\w+$/, ["a", "b"], ["a", "b/"]],
  ]) {
    it(`is the schema's pattern for ${what}`, () =>
      withTool(type, match, async ({ description }, accepts, call) => {
        expect(description ?? "").not.to.include("must match");
        for (const value of [good, ...bad]) {
          expect(accepts(value), String(value)).to.equal(value === good);
          expect((await call(value)).isError, String(value)).to.equal(value !== good);
        }
      }));
  }

  for (const [what, type, match, good, bad, word] of [
    ["a number", t.int(), /^[1-9]$/, 3, 10, "10"],
    ["a pattern with a flag", t.string(), /^v/i, "V1", "1", "1"],
    ["a map, whose word is a pair", t.map(t.string()), /^[A-Z]+=/, { A: "b" }, { a: "B=" }, "a=B="],
    ["a list in one word", t.list(t.string(), { separator: "," }), /,/, ["a", "b"], ["a"], "a"],
    [
      "a tuple in one word",
      t.tuple([t.int(), t.int()], { separator: "x" }),
      /^\dx\d$/,
      [1, 2],
      [1, 20],
      "1x20",
    ],
  ]) {
    it(`is only described, and holds all the same, for ${what}`, () =>
      withTool(type, match, async ({ description }, accepts, call) => {
        expect(description).to.include(`must match ${String(match)}`);
        expect([accepts(good), (await call(good)).isError]).to.deep.equal([true, false]);
        expect(textOf(await call(bad))).to.equal(
          `it: invalid value '${word}' for 'it': expected text matching ${String(match)}`,
        );
      }));
  }

  it("is left out of the schema if it is a function", () =>
    withTool(
      t.string(),
      (word) => word.length > 1,
      async (schema, _, call) => {
        expect(schema).to.deep.equal({ type: "string" });
        expect(textOf(await call("a"))).to.include("it does not have the right form");
      },
    ));
});
