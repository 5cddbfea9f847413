import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { expect } from "chai";
import { parse as parseJsonc } from "jsonc-parser";
import { getStaticTOMLValue, parseTOML } from "toml-eslint-parser";
import { parse as parseYaml } from "yaml";
import { Group, SubCommand, t, tryParse } from "argclass";
import { configFile, saveConfig } from "argclass/config";
import { jsonSchema } from "argclass/docs";
import { Service } from "../../samples/service/service";
import { folderWith, ROOT } from "../support/files";
import { parse, quiet, words } from "../support/parse";
import { Everything } from "./everything";
import { command, commands, flag, group, option, program } from "./programs";
import { SAMPLES } from "./samples";

const validatorOf = async (type) => new Ajv({ strict: true }).compile(await jsonSchema(type));
const configured = (fields) => program(fields, { use: [configFile()] });
const file = join(folderWith(), "app.json");

/** Whether the parser takes the data with no issue and no warning. */
function parserTakes(type, data, line = "") {
  writeFileSync(file, JSON.stringify(data));
  const io = quiet();
  return tryParse(type, ["--config", file, ...words(line)], io).kind === "ok" && io.stderr.text === "";
}

async function expectVerdicts(type, { good = [], bad = [], line = "" }) {
  const schemaTakes = await validatorOf(type);
  for (const [verdict, all] of [
    [true, good],
    [false, bad],
  ]) {
    for (const data of all) {
      const verdicts = { schema: schemaTakes(data), parser: parserTakes(type, data, line) };
      expect(verdicts, JSON.stringify(data)).to.deep.equal({ schema: verdict, parser: verdict });
    }
  }
}

describe("jsonSchema", () => {
  for (const type of [...SAMPLES, Everything]) {
    it(`compiles in Ajv's strict mode for ${type.name}`, async () => {
      expect((await validatorOf(type))({ $schema: "./schema.json" })).to.equal(true);
    });
  }

  it("gives an editor the description, default and bounds", async () => {
    const port = option(80, { type: t.uint16(), description: "Where", deprecated: true });
    expect(await jsonSchema(configured({ port }))).to.deep.equal({
      $schema: "http://json-schema.org/draft-07/schema#",
      title: "app",
      type: "object",
      properties: {
        $schema: { type: "string" },
        port: {
          description: "Where",
          deprecated: true,
          type: "integer",
          minimum: 0,
          maximum: 65535,
          default: 80,
        },
      },
      additionalProperties: false,
    });
  });

  const readers = { json: parseJsonc, yaml: parseYaml, toml: (text) => getStaticTOMLValue(parseTOML(text)) };
  for (const [extension, read] of Object.entries(readers)) {
    it(`accepts the service's ${extension} file`, async () => {
      const data = read(readFileSync(join(ROOT, "samples", "service", `example.${extension}`), "utf8"));
      expect(data).to.have.property("cache");
      await expectVerdicts(Service, { good: [data] });
    });
  }

  it("refuses what the service refuses", () =>
    expectVerdicts(Service, {
      bad: [
        { port: 65536 },
        { port: 1.5 },
        { port: "high" },
        { port: null },
        { prot: 1 },
        { host: "elsewhere" },
        { save: true },
        { quiet: 2 },
        { "admin-token": "short" },
        { "log-file": "" },
        { header: { a: "é" } },
        { cache: 1 },
        { cache: { entries: 0 } },
        { cache: { ttl: "soon" } },
        { cache: { valueSize: -1 } },
        { "cache-ttl": [] },
      ],
    }));

  it("knows other spellings of a key, and a group's members outside their section", () =>
    expectVerdicts(Service, {
      good: [
        { logFile: "a" },
        { log_file: null },
        { headers: {} },
        { cache_entries: 1 },
        { cache: { "cache-ttl": 5 } },
        { cache: null },
      ],
    }));

  it("accepts a hidden key, and does not offer it", async () => {
    const type = configured({ debug: flag({ hidden: true }) });
    expect((await jsonSchema(type)).properties).to.have.all.keys("$schema");
    await expectVerdicts(type, { good: [{ debug: true }], bad: [{ debug: "maybe" }] });
  });

  it("has sections for commands, by name and alias, to any depth", () => {
    const again = command(
      "a/b~",
      { n: option(1), command: SubCommand(() => [again], { optional: true }) },
      { aliases: ["ab"] },
    );
    return expectVerdicts(configured({ command: commands([again]) }), {
      line: "ab ab",
      good: [{ "a/b~": { n: 2 } }, { ab: { ab: { n: 2 } } }],
      bad: [{ ab: { ab: { n: "x" } } }, { n: 2 }],
    });
  });

  it("tells a field from a section of the same name", () =>
    expectVerdicts(configured({ enabled: flag("--tls"), tls: group({ minVersion: option(1) }) }), {
      good: [{ tls: true }, { tls: { min_version: 2 } }],
      bad: [{ tls: 7 }, { tls: { minVersion: "x" } }],
    }));

  it("has a list for a repeated group, and the keys of every class of an either-or", () => {
    const login = Group([program({ token: option("") }), program({ pin: option(0) })], { optional: true });
    return expectVerdicts(configured({ proxy: group({ maxAge: option(1) }, { repeat: true }), login }), {
      good: [{ proxy: [{ "max-age": 1 }, { maxAge: 2 }] }, { login: { token: "a" } }, { login: { pin: 1 } }],
      bad: [{ proxy: { maxAge: 1 } }, { proxy: [{ maxAge: "x" }] }, { login: { pin: "x" } }],
    });
  });

  it("starts at the command that reads the file", async () => {
    const serve = command("serve", { port: option(80) }, { use: [configFile()] });
    expect((await jsonSchema(program({ command: commands([serve]) }))).properties).to.have.all.keys(
      "$schema",
      "port",
    );
  });
});

describe("jsonSchema of each type", () => {
  // Each type with a value that it takes, which is also saved and checked.
  const TYPES = {
    string: [t.string({ minLength: 2, maxLength: 3, pattern: /^\p{L}+$/u }), "ab"],
    boolean: [t.boolean(), true],
    int: [t.int({ min: -1, max: 7 }), 7],
    clamped: [t.int({ max: 1, clamp: true }), 7],
    octal: [t.int({ base: 8 }), "17"],
    c: [t.int({ base: "c" }), "017"],
    uint64: [t.uint64(), "18446744073709551615"],
    number: [t.number({ min: 0.5, max: Infinity }), 1.5],
    nonFinite: [t.number({ nonFinite: true }), "Infinity"],
    duration: [t.duration(), "1h30m"],
    bytes: [t.bytes(), "4KiB"],
    url: [t.url(), "https://example.com/"],
    date: [t.date(), "2024-01-31T09:30Z"],
    path: [t.path(), "a"],
    json: [t.json(), { a: [1] }],
    choice: [t.choice(["a.b", 7, true]), 7],
    anyCase: [t.choice(["a.b"], { ignoreCase: true }), "A.B"],
    list: [t.list(t.int(), { min: 1, max: 2 }), [1, 7]],
    tuple: [t.tuple([t.int(), t.boolean()], { min: 1 }), [1, true]],
    map: [t.map(t.list(t.int())), { a: [1] }],
    custom: [t.custom({ parse: (text) => text }), "a"],
  };
  const VALUES = [
    ...Object.values(TYPES).map(([, value]) => value),
    ...[
      null,
      false,
      0,
      -2,
      8,
      0.25,
      2 ** 53,
      "",
      "a",
      "abcd",
      "a1",
      "aXb",
      "09",
      "0x1f",
      "1.5",
      "1.5B",
      "1 h",
      "4w 5min",
      "1 month",
      "20250301T101500Z",
      "2025-03-01T10:15:00,5+01:00",
      "2025-0301",
      "1x",
      "-1s",
      "1kb",
      "1Q",
    ],
    ...[
      "2024-02-30",
      "2024-13-01",
      "2024-04-31",
      "2024-01-31T25:00",
      "2024-01-31 09:30+01",
      "example.com",
      "-9999999999999999",
    ],
    ...[[], [1], ["a"], [1, 2, 3], [[1]], [null], {}, { a: 1 }, { a: ["x"] }],
  ];

  for (const [name, [type, value]] of Object.entries(TYPES)) {
    it(`${name}: takes a value and its saved form and its default, and nothing that the parser refuses`, async () => {
      const app = configured({ x: option(undefined, { type, persist: true }) });
      await expectVerdicts(app, { good: [{ x: value }] });
      const schemaTakes = await validatorOf(app);

      const instance = parse(app, ["--config", file]);
      const copy = join(folderWith(), "saved.json");
      saveConfig(instance, copy);
      const savedData = JSON.parse(readFileSync(copy, "utf8"));
      expect(savedData).to.have.property("x");
      expect(schemaTakes(savedData), JSON.stringify(savedData)).to.equal(true);

      const withDefault = await jsonSchema(configured({ x: option(instance.x, { type }) }));
      const { default: shown } = withDefault.properties.x;
      expect(shown !== undefined && schemaTakes({ x: shown }), JSON.stringify(shown)).to.equal(true);

      expect(VALUES.filter((x) => schemaTakes({ x }) && !parserTakes(app, { x }))).to.deep.equal([]);
    });
  }
});
