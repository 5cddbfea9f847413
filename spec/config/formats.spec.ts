import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { Group, Option, t } from "argclass";
import { z } from "zod";
import { Service } from "../../samples/service/service";
import { ROOT } from "../support/files";
import { expectSame } from "../support/parse";
import { App, EXTENSIONS, load, withFile } from "./support";

class Db {
  @Option() host = "";
  @Option() pool = 1;
}

@App()
class Values {
  @Option() name = "none";
  @Option({ type: t.string() }) note;
  @Option({ type: t.number({ nonFinite: true }) }) ratio = 1;
  @Option() id = 0n;
  @Option() fast = false;
  @Option() tags = ["default"];
  @Option({ type: t.tuple([t.int(), t.int()]) }) size;
  @Option({ type: t.map(t.string()) }) define = new Map();
  @Option({ type: t.date() }) since;
  @Option({ type: t.json() }) extra;
  @Option({ type: t.schema(z.object({ n: z.number() })) }) shape;
  @Group(Db, { prefix: "db-" }) db = new Db();
  @Group(Db, { prefix: "replica-" }) replica = new Db();
}

function reads(extension, rows) {
  for (const [contents, field, expected] of rows)
    it(`reads ${JSON.stringify(contents)}`, () =>
      expect(load(Values, extension, contents)[field]).to.deep.equal(expected));
}

function refuses(extension, rows) {
  for (const [contents, expected] of rows) {
    it(`refuses ${JSON.stringify(contents)}`, () => {
      const { summary } = withFile(Values, extension, contents);
      expect(summary).to.have.length(1);
      expect(summary[0]).to.include(expected);
    });
  }
}

const mapOf = (object) => new Map(Object.entries(object));

describe("INI", () => {
  reads("ini", [
    ["name=C#12", "name", "C#12"],
    ['name="x" ; note', "name", "x"],
    ["name = a b  # note", "name", "a b"],
    ["name = #fff", "name", "#fff"],
    ["name = ; note", "name", ""],
    ["name: http://x/?a=b", "name", "http://x/?a=b"],
    ['name="C:\\new\\table\\"', "name", "C:\\new\\table\\"],
    [`name='say "hi" ; twice'`, "name", 'say "hi" ; twice'],
    ["name\u00a0=\u00a0x", "name", "x"],
    ["name=it's", "name", "it's"],
    ['name=e"a\\nb"', "name", "a\nb"],
    ["fast ; note", "fast", true],
    ["tags = a , b c,d", "tags", ["a", "b c", "d"]],
    ['tags = "a", "b, c" , "d #e" # note', "tags", ["a", "b, c", "d #e"]],
    ['tags = "a, b"', "tags", ["a", "b"]],
    ["tags = 'a , b c'", "tags", ["a", "b c"]],
    [`tags = 'a, "b, c"'`, "tags", ["a", "b, c"]],
    ['tags = e"a, b"', "tags", ["a", " b"]],
    ['size = "3, 4"', "size", [3, 4]],
    ['define = "a=1, b=2"', "define", mapOf({ a: "1", b: "2" })],
    ['name = "a, b"', "name", "a, b"],
    ["tags=a\ntags=b,c", "tags", ["a", "b", "c"]],
    ["tags=", "tags", []],
    ["size = 3, 4", "size", [3, 4]],
    [
      "define = a=1, b=2\ndefine.c = 3\n[define]\njava.home = x",
      "define",
      mapOf({ a: "1", b: "2", c: "3", "java.home": "x" }),
    ],
    ['extra = {"a": [1]}', "extra", { a: [1] }],
  ]);
  refuses("ini", [
    ["\n[db", "2 file: invalid INI: '[' is not closed"],
    ['name = "x', `1 file: invalid INI: '"' is not closed`],
    ['name = "a" b', "text follows the closing quote"],
    ["My settings\nname=x", "1 file: invalid INI: expected key = value, or a [section]"],
    ["= 1", "expected key = value"],
    ["name", "1 missing-value: 'name' has no value"],
    ["ratio = 1,5", "write it with no comma"],
    ["db = x", "1 invalid-value: invalid value for 'db': expected keys with values"],
    ["[name]\na=1", "expected a single value"],
    ["define=a=1\ndefine=b", "2 invalid-value: invalid value 'b' for 'define': expected key=value"],
  ]);
});

describe("JSON", () => {
  reads("json", [
    ['// a\n{ /* b */ "name": "x", }', "name", "x"],
    ["// nothing yet", "name", "none"],
    ['{"id": 9007199254740993}', "id", 9007199254740993n],
    ['{"name": 1.10}', "name", "1.10"],
    ['{"note": null, "db": null}', "note", undefined],
    ['{"tags": "a,b"}', "tags", ["a,b"]],
    ['{"extra": "1"}', "extra", "1"],
    ['{"extra": {"a": [1, null, true]}}', "extra", { a: [1, null, true] }],
    ['{"shape": {"n": 2}}', "shape", { n: 2 }],
  ]);
  refuses("json", [
    ['{\n"ratio": 1,5\n}', "2 file: invalid JSON: expected a key in double quotes; write it with no comma"],
    ['{"name": "C:\\dir"}', "a backslash starts no known escape"],
    ["{“name”: 1}", "use straight quotes"],
    ['{"name": x}', "expected a value; text needs double quotes"],
    ['{"name": "a"\n"note": "b"}', "2 file: invalid JSON: expected ','"],
    ['{"name": "a"\n', "1 file: invalid JSON: '{' is not closed"],
    ["[1]", "expected keys with values"],
    ["{} {}", "expected the end of the file"],
    ['{"ratio": null}', "missing-value: 'ratio' has no value"],
    ['{"ratio": 9007199254740993}', "too large to hold exactly"],
    ['{"ratio": [1]}', "expected a single value"],
    ['{"tags": ["a", null]}', "expected a single value"],
    ['{"tags": {"a": 1}}', "expected a list"],
  ]);
});

describe("YAML", () => {
  reads("yaml", [
    ["name: 00070", "name", "00070"],
    ["name: no", "name", "no"],
    ["fast: yes", "fast", true],
    ["ratio: -.inf", "ratio", -Infinity],
    ["---\nname: |\n  a\n  b\n...\n", "name", "a\nb\n"],
    ["name: !!str null", "name", "null"],
    ["name: &n x\ntags: [*n, *n]", "tags", ["x", "x"]],
    ["extra: {a: [0x10, ~, True, '1']}", "extra", { a: [16, null, true, "1"] }],
    ["db: &db {host: a, pool: 2}\nreplica:\n  host: b\n  <<: *db", "replica", { host: "b", pool: 2 }],
  ]);
  refuses("yaml", [
    ["db:\n\thost: a", "2 file: invalid YAML: tabs are not allowed as indentation"],
    ["name: a\n---\nname: b", "3 file: invalid YAML: the file holds more than one document"],
    ["name: *a", "an alias has no anchor before it"],
    ["extra: &a [*a]", "an alias has no anchor before it"],
    ["name: !env HOME", "tags are not supported"],
    ["name:\u00a0x\nfast: true", "the line holds a no-break space"],
    ["```yaml\nname: x\n```", "remove the ``` lines"],
    ["name=x", "expected keys with values"],
    ["ratio:", "'ratio' has no value"],
    ["ratio: 1,5", "write it with no comma"],
  ]);
});

describe("TOML", () => {
  reads("toml", [
    ["id = 9_007_199_254_740_993", "id", 9007199254740993n],
    ["ratio = 0x10", "ratio", 16],
    ["ratio = -inf", "ratio", -Infinity],
    ["since = 2024-01-31 09:30:00Z", "since", new Date("2024-01-31T09:30Z")],
    [`name = '''${"[.".repeat(70)}'''`, "name", "[.".repeat(70)],
    ["db.host = 'a'\ndb.pool = 2", "db", { host: "a", pool: 2 }],
    ["extra = { a.x = 1, a.y = 2 }", "extra", { a: { x: 1, y: 2 } }],
    ["[extra.a]\nx = 1\n[extra]\nb = 2", "extra", { a: { x: 1 }, b: 2 }],
  ]);
  refuses("toml", [
    ["name = 'a'\nname = 'b'", "2 file: invalid TOML: defining a key multiple times"],
    ["name =\u00a0'x'", "the line holds a no-break space"],
    ["name = plain", "text needs double quotes"],
    ['name = "C:\\dir"', "a backslash starts no known escape"],
    ["ratio = 1,5", "write it with no comma"],
  ]);
});

const utf16 = (contents) => Buffer.from(contents, "utf16le");

const AS_SAVED = {
  "a UTF-8 byte order mark": (contents) => `\ufeff${contents}`,
  "UTF-16": (contents) => utf16(`\ufeff${contents}`),
  "UTF-16, big-endian": (contents) => utf16(`\ufeff${contents}`).swap16(),
  "UTF-16 with no mark": utf16,
  "CRLF line ends": (contents) => contents.replaceAll("\n", "\r\n"),
  "CR line ends": (contents) => contents.replaceAll("\n", "\r"),
  "no final line end": (contents) => contents.trimEnd(),
  "stray spaces": (contents) => contents.replace(/$/gm, " \t").replace(/^(?=.)/gm, "  "),
  "blank lines": (contents) => `\n${contents.replaceAll("\n", "\n\n")}`,
  "keys in capitals": (contents) =>
    contents.replace(/port|cache(?=\W*[\]:])|ttl|value-size/g, (key) => key.toUpperCase()),
};

for (const extension of EXTENSIONS) {
  describe(`the sample's ${extension} file`, () => {
    const clean = readFileSync(join(ROOT, "samples/service", `example.${extension}`), "utf8");

    for (const [name, resave] of Object.entries(AS_SAVED)) {
      it(`reads the same with ${name}`, () => {
        const service = load(Service, extension, resave(clean));
        expectSame(service, load(Service, extension, clean));
        expect([service.port, service.cache.ttl]).to.deep.equal([9000, 900_000]);
      });
    }

    it("reads Windows-1252, and refuses to guess at other code pages", () => {
      const withName = (bytes) =>
        Buffer.from(
          { ini: "name=@", json: '{"name":"@"}', yaml: "name: @", toml: 'name="@"' }[extension].replace(
            "@",
            bytes,
          ),
          "latin1",
        );
      expect(load(Values, extension, withName("caf\xe9 \x80 \x93x\x94")).name).to.equal("café € “x”");
      const [cyrillic, shiftJis, korean] = ["\xcf\xf0\xe8\xe2", "\x83Q\x83P", "\xb1\xb1\xb0\xb4\xbd\xc0"];
      for (const bytes of [cyrillic, shiftJis, korean, "caf\xc3\xa9 caf\xe9"])
        expect(withFile(Values, extension, withName(bytes)).summary.join()).to.include("save it as UTF-8");
    });
  });
}
