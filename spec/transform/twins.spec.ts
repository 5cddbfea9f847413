// A program written with argclass/auto is the same program as its twin, in which every setting is written out.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import fc from "fast-check";
import { describeCommand } from "argclass/docs";
import { holds, seeded } from "../support/arbitraries";
import { errorsOf, programOf } from "../support/compiler";
import { ROOT } from "../support/files";
import { projectWith } from "../support/programs";
import { load } from "./support";

const TYPES = `
  export enum Level { Low, High = 5 } export enum Colour { Red = "red", Blue = "blue" }
  export const SIZES = ["s", "m"] as const; export type Size = (typeof SIZES)[number];`;

/** An annotation, its `type`, and a value of it. */
const literals = fc
  .uniqueArray(fc.oneof(fc.integer(), fc.stringMatching(/^[a-z"'\\`$ ]{1,4}$/)), {
    minLength: 2,
    maxLength: 4,
  })
  .map((values) => values.map((value) => JSON.stringify(value)))
  .map((values) => [`(${values.join(" | ")})`, `t.choice([${values}])`, values[0]]);
const scalar = fc.oneof(
  literals,
  fc.constantFrom(
    ["string", "t.string()", '"a"'],
    ["number", "t.number()", "1.5"],
    ["boolean", "t.boolean()", "true"],
    ["bigint", "t.bigint()", "2n"],
    ["Date", "t.date()", "new Date(0)"],
    ["URL", "t.url()", 'new URL("file:///a")'],
    ["types.Level", "t.choice(types.Level)", "types.Level.High"],
    ["types.Colour", "t.choice(types.Colour)", "types.Colour.Red"],
    ["types.Size", "t.choice(types.SIZES)", '"m"'],
  ),
);
const tuple = fc.tuple(fc.array(scalar, { minLength: 1, maxLength: 3 }), fc.nat(2)).map(([items, extra]) => {
  const min = Math.min(1 + extra, items.length);
  return [
    `[${items.map(([annotation], index) => annotation + (index < min ? "" : "?"))}]`,
    `t.tuple([${items.map(([, type]) => type)}], { min: ${min} })`,
    `[${items.map(([, , value]) => value)}]`,
  ];
});
const typed = fc.oneof(
  scalar,
  tuple,
  fc
    .oneof(scalar, tuple)
    .map(([annotation, type, value]) => [`${annotation}[]`, `t.list(${type})`, `[${value}]`]),
  scalar.map(([annotation, type]) => [`Map<string, ${annotation}>`, `t.map(${type})`, "new Map()"]),
);
const doc = fc.option(fc.stringMatching(/^[A-Z][a-z"'`$\\{} ]{0,12}[a-z]$/), { nil: undefined });
const field = fc.record({ typed, doc, mark: fc.constantFrom("!", "?", "="), isAliased: fc.boolean() });
const command = fc.record({ doc, options: fc.array(field, { maxLength: 5 }), argument: field });

function sourcesOf({ doc, options, argument }) {
  const comment = (text) => (text ? `/** ${text} */` : "");
  const described = (text) => (text ? `description: ${JSON.stringify(text)},` : "");
  const fields = [...options, argument].map(
    ({ typed: [annotation, type, value], doc, mark, isAliased }, index) => {
      const decorator = index < options.length ? "Option" : "Argument";
      const name = isAliased ? `Type${index}` : annotation;
      const member = mark === "=" ? `field${index}: ${name} = ${value};` : `field${index}${mark}: ${name};`;
      const presence = { "!Option": "required: true", "?Argument": "optional: true" }[mark + decorator] ?? "";
      return {
        alias: `type Type${index} = ${annotation};`,
        auto: `${comment(doc)} @${decorator}() ${member}`,
        explicit: `@${decorator}({ type: ${type}, ${described(doc)} ${presence} }) ${member}`,
      };
    },
  );
  const lines = (part) => fields.map((each) => each[part]).join("\n");
  const head = (from) =>
    `import { Argument, Command, Option, t } from "${from}"; import * as types from "./types.js"; ${lines("alias")}`;
  return [
    `${head("argclass/auto")} ${comment(doc)} export class App { ${lines("auto")} }`,
    `${head("argclass")} @Command({ ${described(doc)} }) export class App { ${lines("explicit")} }`,
  ];
}

describe("a program and its explicit twin", () => {
  it("have one description, for the deploy sample", async () => {
    const sample = (name) => readFileSync(join(ROOT, "samples", "deploy", name), "utf8");
    const [auto, explicit] = await Promise.all(
      ["deploy.ts", "explicit.ts"].map((name) =>
        describeCommand(load(sample(name), { "targets.ts": sample("targets.ts") }).Deploy),
      ),
    );
    expect(auto.command.commands.map(({ name }) => name)).to.deep.equal(["release", "history"]);
    expect(auto).to.deep.equal(explicit);
  });

  it("have one description, for any class", () => {
    const descriptionOf = (source) => describeCommand(load(source, { "types.ts": TYPES }).App);
    const property = fc.asyncProperty(command.map(sourcesOf), async ([auto, explicit]) => {
      expect(await descriptionOf(auto)).to.deep.equal(await descriptionOf(explicit));
    });
    return holds(property, 60);
  });

  // The compiler accepts a twin only if its field can hold every value of the `type`.
  it("both satisfy the compiler", () => {
    const sources = fc.sample(command.map(sourcesOf), seeded(15)).flat();
    const files = Object.fromEntries(sources.map((source, index) => [`${index}.ts`, source]));
    const project = projectWith({ ...files, "types.ts": TYPES });
    const paths = Object.keys(files).map((name) => join(project, name));
    expect(errorsOf(programOf(paths, { noEmit: true }))).to.deep.equal([]);
  });
});
