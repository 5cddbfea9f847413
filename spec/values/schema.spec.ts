import { expect } from "chai";
import * as valibot from "valibot";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod/v3";
import { decorate, Option, parseAsync, t } from "argclass";
import { App, load, withFile } from "../config/support";
import { messages, parse, quiet } from "../support/parse";

const holding = (type) => decorate(class Holder {}, { x: Option({ type }) }, App());
const reasonFor = (schema, text) => messages(holding(t.schema(schema)), ["--x", text])[0].split("'--x': ")[1];
const fail = (text) => {
  throw new Error(`cannot use ${text}`);
};

describe("t.schema", () => {
  it("finds the telling reason in any language", () => {
    z.config(z.locales.fr());
    try {
      expect(reasonFor(z.email(), "12")).to.equal(z.email().safeParse("12").error.issues[0].message);
      expect(reasonFor(z.number().min(5), "1")).to.match(/^Trop petit/);
    } finally {
      z.config(z.locales.en());
    }
    expect(reasonFor(valibot.pipe(valibot.string("Text"), valibot.email("Post")), "12")).to.equal("Post");
    expect(reasonFor(z.number().min(5, "a string of 5"), "1")).to.equal("a string of 5");
  });

  it("gives both reasons of a schema whose issues have only messages", () => {
    const validate = (value) => ({ issues: [{ message: `no ${typeof value}` }] });
    expect(reasonFor({ "~standard": { validate } }, "1")).to.equal("no string; no number");
  });

  it("takes what a transform throws for the reason, whatever it says", () => {
    const schemas = [z, z3].map((zod) => zod.string().transform(fail));
    for (const schema of [...schemas, mini.pipe(mini.string(), mini.transform(fail))])
      expect(reasonFor(schema, "async")).to.equal("cannot use async");
  });

  it("waits for an asynchronous check of zod 3", async () => {
    const type = t.schema(z3.string().refine(() => Promise.resolve(true)));
    expect((await parseAsync(holding(type), ["--x=a"], quiet())).x).to.equal("a");
  });

  for (const [name, step, outcome] of [
    ["gives a value", (text) => text, "a"],
    ["adds an issue", (_, context) => context.addIssue("no good"), "no good"],
    ["throws", fail, "cannot use a"],
    ["waits", async (text) => text, "a"],
    ["waits and throws", async (text) => fail(text), "cannot use a"],
  ]) {
    it(`runs a transform once if it ${name}`, async () => {
      let calls = 0;
      const schema = z.string().transform((text, context) => (calls++, step(text, context)));
      const result = await parseAsync(holding(t.schema(schema)), ["--x=a"], quiet()).then(
        ({ x }) => x,
        ({ issues }) => issues[0].message.split("'--x': ")[1],
      );
      expect([result, calls]).to.deep.equal([outcome, 1]);
    });
  }

  it("leaves the schema as it was", () => {
    const schema = z.object({ n: z.number() });
    expect(parse(holding(t.schema(schema)), ["--x", '{"n":1}']).x).to.deep.equal({ n: 1 });
    expect(schema.parse({ n: 2 })).to.deep.equal({ n: 2 });
  });
});

describe("a number in a file, for t.json", () => {
  const Holder = holding(t.json());

  for (const [extension, text, reason] of [
    ["yaml", "+9007199254740993", "too large to hold exactly"],
    ["yaml", "0x20000000000001", "too large to hold exactly"],
    ["yaml", "[09007199254740993]", "too large to hold exactly"],
    ["yaml", "1e999", "too large to hold exactly"],
    ["yaml", "-.inf", "expected JSON"],
    ["toml", "+9007199254740993", "too large to hold exactly"],
    ["toml", "inf", "expected JSON"],
    ["toml", "[nan]", "expected JSON"],
  ]) {
    it(`is refused as it is written: ${text} in ${extension}`, () => {
      const { issues } = withFile(Holder, extension, `x${extension === "yaml" ? ":" : " ="} ${text}`);
      expect(issues[0].message).to.contain(`'${text}'`).and.contain(reason);
    });
  }

  it("is read if it fits", () => {
    expect(load(Holder, "toml", "x = [+1, 0x1F, -0.0, 1_0, +9007199254740992]").x).to.deep.equal([
      1,
      31,
      -0,
      10,
      2 ** 53,
    ]);
  });
});
