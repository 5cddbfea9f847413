import { expect } from "chai";
import { describeCommand } from "argclass/docs";
import { codes, parse } from "../support/parse";
import { appWith, AUTO, buildErrors, load } from "./support";

const LEVEL = "enum Level { Low, High }";
const LIST = 'const LIST = ["a", "b"] as const;';

/** A field, the `type` that it stands for, and what it is declared beside. */
const READ = [
  ["x?: string", "t.string()"],
  ["x: number | null = null", "t.number()"],
  ["x?: bigint | undefined", "t.bigint()"],
  ["x?: true | false", "t.boolean()"],
  ["x?: Date", "t.date()"],
  ["x?: URL", "t.url()"],
  ["x?: Link", "t.url()", 'import { URL as Link } from "node:url";'],
  ['x: "a" | `b` = "a"', 't.choice(["a", "b"])'],
  ["x: 1 | -2 | 0.5 = 1", "t.choice([1, -2, 0.5])"],
  ["x?: 1n | -2n", "t.choice([1n, -2n])"],
  ['x?: boolean | "auto"', 't.choice([true, false, "auto"])'],
  ['x?: "a" | string', "t.string()"],
  ['x?: A | ("b" | "c")', 't.choice(["a", "b", "c"])', 'type A = B; type B = "a" | "b";'],
  ["x?: Level", "t.choice(Level)", LEVEL],
  ["x?: Level", "t.choice({ Low: 0, High: 1 })", `const ${LEVEL}`],
  ["x?: Level.High", "t.choice({ High: 1 })", LEVEL],
  ['x?: Level | "auto"', 't.choice({ Low: 0, High: 1, auto: "auto" })', LEVEL],
  [
    "x?: E",
    "t.choice(E)",
    'const N = 4; enum E { A = 1 << 2, B, C = A | N * 2, "d-e" = "d" + "e", F = ~E.A }',
  ],
  ["x?: E", "t.choice(E)", "enum E { A } enum E { B = 1 }"],
  ["x?: Names.Mode", 't.choice(["a"])', 'namespace Names { export type Mode = "a"; }'],
  ["x: boolean[] = []", "t.list(t.boolean())"],
  ["x: readonly (1 | 2)[] = []", "t.list(t.choice([1, 2]))"],
  ["x: ReadonlyArray<Array<Date>> = []", "t.list(t.list(t.date()))"],
  ["x?: [string, number]", "t.tuple([t.string(), t.number()])"],
  ["x?: [number, string?]", "t.tuple([t.number(), t.string()], { min: 1 })"],
  ["x?: readonly [from: number, to?: number]", "t.tuple([t.number(), t.number()], { min: 1 })"],
  ["x?: ReadonlyMap<Key, Level>", "t.map(t.choice(Level))", `${LEVEL} type Key = string;`],
  ["x?: (typeof LIST)[number]", "t.choice(LIST)", LIST],
  [
    "x?: (typeof ALL)[number]",
    "t.choice(ALL)",
    `${LIST} const ALL = [...LIST, "c"] as const satisfies string[];`,
  ],
  ["x?: (typeof LIST)[number]", "t.string()", 'const LIST = ["a", "b"];'],
  ["x?: (typeof LIST)[number]", 't.choice(["a", "b"])', 'const LIST: ("a" | "b")[] = ["a"];'],
  ["x?: Mode", "t.choice(Mode)", 'const Mode = ["a"] as const; type Mode = (typeof Mode)[number];'],
  ["x = 60 * 1000", "t.number()"],
  ["x = PORT", "t.number()", "const PORT = 80;"],
  ["x = MODE", 't.choice(["a"])', 'const MODE = "a" as const;'],
  ['x = "a" as "a" | "b"', 't.choice(["a", "b"])'],
  ["x = Level.High", "t.choice(Level)", LEVEL],
  ["x = [1, 2]", "t.list(t.number())"],
  ["x = new Map<string, bigint>()", "t.map(t.bigint())"],
  ['x = new URL("file:///")', "t.url()"],
  ["readonly x: number = 1", "t.number()"],
];

/** A field, the start of the reason why it is not read, and what it is declared beside. */
const REFUSED = [
  ["x", "it has no type"],
  ["x?: any", "'any' is not a type that argclass reads"],
  ["x?: String", "'String' is not a type"],
  ["x?: Ambient", "'Ambient' is not a type"],
  ["x?: Set<string>", "'Set<string>' is not a type"],
  ["x?: `v${number}`", "'`v${number}`' is not a type"],
  ['x?: string & { brand: "id" }', "'string & { brand: \"id\" }' is not a type"],
  ["x?: string | number", "'string | number' mixes several kinds"],
  ['x?: number | "auto"', "'number | \"auto\"' mixes several kinds"],
  ["x?: string | string[]", "'string | string[]' mixes several kinds"],
  ['x?: 1 | "1"', "'1 | \"1\"' has two values that are spelled alike"],
  ["x?: A | B", "'A | B' has two values that are spelled alike", "enum A { On } enum B { On = 5 }"],
  ["x?: null | undefined", "'null | undefined' has no value"],
  ["x?: [string, ...number[]]", "'...number[]' is not a type"],
  ['x?: Map<"a" | "b", string>', '\'Map<"a" | "b", string>\' has keys that are not'],
  ["x?: Date", "'Date' is a class or an interface", "class Date {}"],
  ["x?: URL", "'URL' is a class or an interface", "interface URL { mine: true }"],
  ["x?: Array<string>", "'Array<string>' is generic", "type Array<T> = T;"],
  ["x?: Date", "'Date' comes from 'calendar'", 'import type { Date } from "calendar";'],
  ["x?: Gone", "'Gone' has no declaration", 'import type { Gone } from "./gone.js";'],
  ["x?: Loop", "'Loop[]' refers to itself", "type Loop = Loop[];"],
  ["x?: E", "'A = \"abc\".length' in the enum E has no constant value", 'enum E { A = "abc".length }'],
  ["x?: E", "'A' in the enum E has no constant value", "declare enum E { A }"],
  ["x?: (typeof LIST)[number]", "'LIST' has a type that only", 'let LIST = ["a"] as const;'],
  ["x?: (typeof LIST)[0]", "'(typeof LIST)[0]' is not a type", LIST],
  [
    "x?: (typeof L)[number]",
    '\'["a"] satisfies "a"[]\' has a type that only',
    'const L = ["a"] satisfies "a"[];',
  ],
  ["x = pick()", "'pick()' has a type that only", 'const pick = (): "a" | "b" => "a";'],
  ["x = MODE", "'MODE' has a type that only", 'const MODE: "a" | "b" = "a";'],
  ["x?: typeof MODE", "'MODE' has a type that only", 'const MODE: "a" | "b" = "a";'],
  ["x = []", "'[]' does not show the type"],
  ["readonly x = 8080", "as it is readonly, its type allows only 8080"],
];

const described = async (App) => (await describeCommand(App)).command.members;

describe("the transform", () => {
  for (const [field, type, declarations = ""] of READ) {
    it(`reads ${field} as ${type} ${declarations}`, async () => {
      const twin = `import { Option, t } from "argclass"; ${declarations}
        export class App { @Option({ type: ${type} }) ${field}; }`;
      const options = await described(appWith(`@Option() ${field};`, declarations));
      expect(options[0].parameters[0].names).to.include("--x");
      expect(options).to.deep.equal(await described(load(twin).App));
    });
  }

  for (const [field, reason, declarations = ""] of REFUSED) {
    it(`stops the build at ${field} ${declarations}`, () => {
      const [error, ...more] = buildErrors(() => appWith(`@Option() ${field};`, declarations));
      expect(error)
        .to.match(/^main\.ts:3:\d+: App\.x: .*'type' setting\.$/)
        .and.contain(`: ${reason}`);
      expect(more).to.be.empty;
    });
  }

  it("gives values of the field's type, and refuses others", () => {
    const App = appWith(
      `@Option() bits: 8 | 16 = 8; @Option() level?: Level; @Option() range?: [number, number?];
       @Option() switches: boolean[] = []; @Option() mode: "a" | "b" = String("a") as "a";`,
      `const ${LEVEL}`,
    );
    expect(parse(App, "--bits 16 --level High --switches yes --switches 0 --range 1")).to.deep.include({
      bits: 16,
      level: 1,
      range: [1],
      switches: [true, false],
    });
    for (const line of ["--bits 9", "--level 2", "--switches maybe", "--range x", "--mode c"])
      expect(codes(App, line), line).to.deep.equal(["invalid-value"]);
  });

  it("reports every field that it cannot read", () => {
    const errors = buildErrors(() => appWith("@Option() a?: object;\n  @Argument() b!: symbol;"));
    expect(errors.map((error) => error.split(": '")[0])).to.deep.equal([
      "main.ts:3:11: App.a",
      "main.ts:4:15: App.b",
    ]);
  });

  describe("sees a name as the compiler does", () => {
    const inside = (opening, closing = "}") => `${AUTO} type Mode = "outer"; const LIST = ["outer"] as const;
      ${opening} class App { @Option() x?: Mode; @Option() y?: (typeof LIST)[number]; } ${closing}`;

    it("in a function that declares it again, even further down", () => {
      const source = inside(
        "export function make() {",
        'type Mode = "inner"; const LIST = [1] as const; return App; }',
      );
      expect(parse(load(source).make(), "--x inner --y 1")).to.include({ x: "inner", y: 1 });
    });

    it("in a namespace that is written in two blocks", () => {
      const source = inside('export namespace N { export type Mode = "inner"; } export namespace N { export');
      expect(codes(load(source).N.App, "--x outer")).to.deep.equal(["invalid-value"]);
    });

    for (const [opening, closing, field] of [
      ["function make<Mode>() {", "}", "x"],
      ["function make({ all: [LIST] }) {", "}", "y"],
      ["function make() { if (1) { var LIST; }", "}", "y"],
      ["for (const LIST of [[1]]) {", "}", "y"],
      ["try {} catch (LIST) {", "}", "y"],
      ["class Outer<Mode> { make() {", "} }", "x"],
    ]) {
      it(`after ${opening}`, () =>
        expect(buildErrors(() => load(inside(opening, closing))).join()).to.match(
          new RegExp(`^[^,]*App\\.${field}: `),
        ));
    }

    it("in a generic class", () => {
      const source = `${AUTO} class App<Date extends "a"> { @Option() x?: Date; }`;
      expect(buildErrors(() => load(source)).join()).to.contain("'Date' is a type parameter");
    });

    it("where only a value hides it", () =>
      expect(parse(appWith("@Option() x?: Date;", "const Date = 1;"), "--x 2020-01-02").x).to.be.a("date"));
  });

  describe("follows relative imports", () => {
    const files = {
      "types/modes.ts":
        'const LIST = ["a", "b"] as const; type Mode = (typeof LIST)[number]; export type { Mode }; export default LIST;',
      "types/levels.d.ts": "export declare const enum Level { Low = 1, High }",
      "types/index.ts":
        'export * from "./circle"; export type { Mode as Kind } from "./modes.js"; export type * as levels from "./levels.js"; export type * from "./modes";',
      "types/circle.ts": 'export * from ".";',
    };
    for (const [declarations, type, word, value] of [
      ['import type { Mode as M } from "./types/modes.js";', "M", "b", "b"],
      ['import type { Mode } from "./types/modes.ts";', "Mode", "b", "b"],
      ['import { type Kind } from "./types";', "Kind", "b", "b"],
      ['import type { Mode } from "./types/index.js";', "Mode", "b", "b"],
      ['import type * as all from "./types";', "all.levels.Level", "High", 2],
      ['import type L from "./types/modes";', "(typeof L)[number]", "b", "b"],
    ]) {
      it(declarations, () => {
        const App = appWith(`@Option() x?: ${type};`, declarations, files);
        expect(parse(App, `--x ${word}`).x).to.equal(value);
        expect(codes(App, "--x other")).to.deep.equal(["invalid-value"]);
      });
    }

    it("but not to a name that is not exported", () => {
      const build = () =>
        appWith("@Option() x?: (typeof LIST)[number];", 'import { LIST } from "./types";', files);
      expect(buildErrors(build)).to.have.length(1);
    });
  });
});
