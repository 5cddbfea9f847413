import { deepStrictEqual } from "node:assert";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020";
import { expect } from "chai";
import fc from "fast-check";
import { z } from "zod";
import { Argument, Command, Group, Option, SubCommand, t, tryParse } from "argclass";
import { mcp } from "argclass/mcp";
import { hardText, seeded } from "../support/arbitraries";
import { served } from "../support/mcp";
import { quiet } from "../support/parse";

class Host {
  @Option({ type: t.string(), required: true }) host;
  @Option({ type: t.int({ max: 99 }) }) port = 80;
}
class Ticket {
  @Option({ type: t.string(), required: true }) ticket;
}
class User {
  @Option({ type: t.string(), required: true }) user;
  @Option() realm = "";
}

let received;

@Command({ effect: "write" })
class Send {
  @Argument({ type: t.string() }) target;
  @Argument() files = [];
  @Option({ type: t.string({ maxLength: 8 }), conflicts: "quiet" }) note;
  @Option() quiet = false;
  @Option({ env: "COLOR" }) color = true;
  @Option("--fast", { value: 1 }) @Option("--best", { value: 9 }) effort = 6;
  @Option({ type: t.number(), validate: (value) => value < -50 && "too low" }) offset = 0;
  @Option({ type: t.int({ base: 8 }) }) mode;
  @Option({ type: t.bigint() }) id;
  @Option({ type: t.duration(), requires: "retries" }) wait;
  @Option({ type: t.int({ min: 0 }), env: "RETRIES", requiredIf: { format: "csv" } }) retries;
  @Option({ type: t.choice(["csv", "tsv"]) }) format;
  @Option({ type: t.date() }) since;
  @Option({ type: t.path() }) log;
  @Option({ type: t.list(t.int(), { max: 2 }) }) sizes = [7];
  @Option({ type: t.map(t.string()) }) defines = new Map();
  @Option({ type: t.tuple([t.string(), t.int()]), valueFrom: "any" }) at;
  @Option({ type: t.json() }) data;
  @Option({ type: t.schema(z.object({ size: z.number().min(0) })) }) shape;
  @Group(Host, { repeat: true, optional: true }) hosts = [];
  @Group([Ticket, User], { optional: true }) login;
  validate() {
    return this.target === "--" ? "no such target" : undefined;
  }
}

@Command({ name: "kit", abbreviations: true, slashOptions: true, use: [mcp()] })
class Kit {
  @Option("-v", "--verbose", { count: true }) verbose = 0;
  @SubCommand([Send]) command;
  run({ command }) {
    received = command;
  }
}

const text = hardText("send", "mcp", "--note", "/v", "__proto__");
const mostly = (good, bad) => fc.oneof({ weight: 9, arbitrary: good }, bad);
const oneOf = (good, bad) => mostly(fc.constantFrom(...good), fc.constantFrom(...bad));
const whole = mostly(fc.integer({ min: -5, max: 110 }), fc.constantFrom(1.5, "x", "7", true));
const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
const word = (key, value) => `--${key}=${value}`;
const each = (values) => Object.entries(values).map(([key, value]) => word(key, value));

/** For each field: its values, and the words for one where they are not `--key=value`. */
const FIELDS = {
  note: [text],
  quiet: [fc.boolean()],
  color: [fc.boolean(), (on) => [on ? "--color" : "--no-color"]],
  effort: [oneOf([1, 9], [5]), (effort) => [{ 1: "--fast", 9: "--best" }[effort] ?? "--fast=5"]],
  offset: [fc.double({ min: -60, max: 1e30, noNaN: true }).map((value) => value + 0)],
  mode: [oneOf(["644", "0o7"], ["8"])],
  id: [mostly(fc.oneof(fc.integer(), fc.bigInt().map(String)), text)],
  wait: [oneOf(["90s", 250], ["soon", -1])],
  retries: [whole],
  format: [oneOf(["csv", "tsv"], ["CSV", ""])],
  since: [oneOf(["2024-02-29"], ["2023-02-29"])],
  log: [oneOf(["a.log", "-", "~/a", "@a"], [""])],
  sizes: [some(whole), (sizes) => sizes.map((size) => word("sizes", size))],
  defines: [
    fc.dictionary(fc.constantFrom("a", "b c", "__proto__", "-x"), text, { minKeys: 1 }),
    (pairs) => Object.entries(pairs).map((pair) => word("defines", pair.join("="))),
  ],
  at: [fc.tuple(text, whole), (row) => ["--at", ...row.map(String)]],
  data: [
    fc.json({ maxDepth: 2 }).map((json) => JSON.parse(json)),
    (data) => [word("data", JSON.stringify(data))],
  ],
  shape: [fc.record({ size: whole }), (shape) => [word("shape", JSON.stringify(shape))]],
  hosts: [
    some(fc.record({ host: text, port: whole }, { requiredKeys: ["host"] })),
    (hosts) => hosts.flatMap(each),
  ],
  login: [fc.record({ ticket: text, user: text, realm: text }, { requiredKeys: [] }), each],
};

const calls = fc.subarray(Object.keys(FIELDS), { maxLength: 5 }).chain((keys) =>
  fc.record(
    {
      ...Object.fromEntries(keys.map((key) => [key, FIELDS[key][0]])),
      verbose: fc.nat(3),
      target: text,
      files: some(text),
    },
    { requiredKeys: [...keys, "target"] },
  ),
);

function lineFor({ verbose = 0, target, files = [], ...options }) {
  const words = Object.entries(options).flatMap(
    ([key, value]) => FIELDS[key][1]?.(value) ?? word(key, value),
  );
  return [...Array(verbose).fill("-v"), "send", ...words, "--", target, ...files];
}

describe("a tool call and the equivalent command line", () => {
  for (const env of [{ HOME: "/home/a" }, { RETRIES: "2", COLOR: "false" }]) {
    it(`give equal instances, or are both refused, with ${Object.keys(env).join(" and ")} set`, async () => {
      const outcomes = { ok: 0, error: 0 };
      const agree = (client) => async (values) => {
        received = undefined;
        const { isError } = await client.call("send", values);
        const typed = tryParse(Kit, lineFor(values), { ...quiet(), env });
        outcomes[typed.kind]++;
        expect(isError).to.equal(typed.kind === "error");
        deepStrictEqual(received, typed.value);
      };
      await served(Kit, (client) => fc.assert(fc.asyncProperty(calls, agree(client)), seeded(500)), { env });
      expect(Math.min(outcomes.ok, outcomes.error)).to.be.above(100);
    });
  }

  it("have a schema that strict Ajv compiles in both drafts, and that tells good calls from bad", () =>
    served(Kit, async (client) => {
      const [{ inputSchema }] = (await client.listTools()).tools;
      expect(JSON.stringify(inputSchema)).not.to.include("$ref");
      const valid = {
        target: "a",
        mode: "644",
        id: 1,
        wait: "9s",
        retries: 1,
        at: ["a", 1],
        hosts: [{ host: "h" }],
        login: { user: "u" },
      };
      expect((await client.call("send", valid)).isError).to.equal(false);
      for (const Validator of [Ajv, Ajv2020]) {
        const accepts = new Validator({ strict: true }).compile(inputSchema);
        expect(accepts(valid)).to.equal(true);
        for (const wrong of [
          { effort: 5 },
          { mode: 644 },
          { sizes: [1, 2, 3] },
          { at: ["a"] },
          { hosts: [{}] },
          { login: { user: "u", ticket: "t" } },
        ])
          expect(accepts({ ...valid, ...wrong }), JSON.stringify(wrong)).to.equal(false);
      }
    }));
});
