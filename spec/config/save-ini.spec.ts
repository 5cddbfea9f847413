import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import fc from "fast-check";
import { Group, Option, t } from "argclass";
import { saveConfig } from "argclass/config";
import { holds } from "../support/arbitraries";
import { expectSame } from "../support/parse";
import { App, inFolder, saved, withFile } from "./support";

const persist = true;

class Db {
  @Option({ persist, type: t.string() }) host;
  @Option({ persist, type: t.list(t.string()) }) replicas;
}

@App()
class Tox {
  @Option({ persist, type: t.string() }) name;
  @Option({ persist, type: t.string() }) note;
  @Option({ persist, type: t.int() }) port;
  @Option({ persist, type: t.list(t.string()) }) deps;
  @Option({ persist, type: t.map(t.string()) }) env;
  @Option({ persist, type: t.fromFile(t.string()) }) motd;
  @Option({ persist, type: t.input() }) source;
  @Group(Db) db = new Db();
}

describe("saving a path that starts at home", () => {
  it("leads to the same file", () => {
    const { cwd } = inFolder(Tox, { "home/token": "abc" });
    const io = { env: { HOME: join(cwd, "home") } };
    const { value } = inFolder(Tox, {}, "--motd=~/token --source=~/token", io);
    saveConfig(value, join(cwd, "a.ini"));
    expect(readFileSync(join(cwd, "a.ini"), "utf8")).to.equal(`motd = ~/token\nsource = ${cwd}/home/token\n`);
    expect(inFolder(Tox, {}, [`--config=${cwd}/a.ini`], io).value.motd).to.equal("abc");
  });
});

describe("saving a map that is written as dotted keys", () => {
  const add = ({ env }) => env.set("B", "2");

  it("adds a key in the same form", () => {
    expect(saved(Tox, "ini", "ENV.A = 1 ; one\n", add)).to.equal("ENV.A = 1 ; one\nENV.B = 2\n");
    expect(saved(Tox, "json", '{"env.A": "1"}', add)).to.equal('{"env.A": "1", "env.B": "2"}');
    expect(saved(Tox, "yaml", "env.A: a\n", add)).to.equal('env.A: a\nenv.B: "2"\n');
    expect(saved(Tox, "toml", 'env.A = "1"\n', add)).to.equal('env.A = "1"\nenv.B = "2"\n');
  });

  it("keeps the form when every key is replaced", () => {
    expect(saved(Tox, "ini", "env.A = 1\nport = 1\n", { env: new Map([["B", "2"]]) })).to.equal(
      "port = 1\nenv.B = 2\n",
    );
  });
});

describe("saving into INI with indented keys", () => {
  it("unindents a key that a removal would leave inside the value above it", () => {
    const before = "deps =\n    a\nport = 1\n  name = x\n  note = y\n[db]\n\thost = h\n";
    expect(saved(Tox, "ini", before, { port: undefined })).to.equal(
      "deps =\n    a\nname = x\nnote = y\n[db]\n\thost = h\n",
    );
  });

  it("unindents a key that a new value would take for its item", () => {
    expect(saved(Tox, "ini", "deps = a\n  port = 1\n", { deps: ["a=1"] })).to.equal("deps = a=1\nport = 1\n");
  });

  it("unindents a header that would then continue an unindented key", () => {
    const before = "name = a\nport = 1\n  other =\n    x\n  [foreign]\n";
    expect(saved(Tox, "ini", before, { port: undefined })).to.equal("name = a\nother =\n    x\n[foreign]\n");
  });

  it("leaves other indentation alone", () => {
    expect(saved(Tox, "ini", "name = a\n  port = 1\n", { name: "b" })).to.equal("name = b\n  port = 1\n");
  });

  it("gives back what was saved, and keeps other tools' keys", () => {
    const indent = fc.constantFrom("", "", " ", "  ", "    ", "\t");
    const forms = (...all) =>
      fc
        .tuple(fc.constantFrom("", ...all), indent, indent)
        .map(
          ([form, one, other]) =>
            form && `${one}${form.replaceAll("\n>", `\n${one}  `).replaceAll("\n<", `\n${other}`)}\n`,
        );
    const listForms = (key) =>
      forms(
        `${key} = a, b`,
        `${key} =\n>a\n>b`,
        `${key} =`,
        `${key}[] = a\n<${key}[] = b`,
        `${key} = a\n<${key} = b`,
      );
    const lines = (...entries) =>
      fc.tuple(...entries).chain((all) => fc.shuffledSubarray(all, { minLength: all.length }));
    const file = fc
      .tuple(
        lines(
          forms("name = x", "name =", "name = x ; why"),
          forms("note = one\n>two words", "note =\n>one"),
          forms("port = 1", "; about\n<port = 1"),
          listForms("deps"),
          forms("env = A=1", "env =\n>A=1\n>B = 2", "env.A = 1\n<env.B = 2"),
          forms("other = 1", "other =\n>x"),
        ),
        forms("[foreign]\n<k = v"),
        indent,
        lines(forms("host = h"), listForms("replicas")),
        fc.constantFrom("\n", "\r\n"),
      )
      .map(([top, foreign, gap, db, end]) =>
        `${top.join("")}${foreign}${gap}[db]\n${db.join("")}`.replaceAll("\n", end),
      );
    const item = fc.constantFrom("a", "b", "c=1", "port = 2", "[x]", "two words");
    const maybe = (value) => fc.option(value, { nil: undefined, freq: 2 });
    const [text, list] = [
      maybe(fc.constantFrom("", "y", "one\nname", "a=1")),
      maybe(fc.array(item, { maxLength: 3 })),
    ];
    const env = maybe(
      fc
        .array(fc.tuple(fc.constantFrom("A", "B", "port"), item), { maxLength: 3 })
        .map((pairs) => new Map(pairs)),
    );
    const some = (model) => fc.record(model, { requiredKeys: [] });
    const changes = some({ name: text, note: text, port: maybe(fc.nat(9)), deps: list, env });
    const unknownKeys = ({ warnings }) => warnings.match(/unknown key '[^']*'/g) ?? [];

    const property = fc.property(file, changes, some({ host: text, replicas: list }), (contents, top, db) => {
      const before = withFile(Tox, "ini", contents);
      fc.pre(before.kind === "ok");
      Object.assign(Object.assign(before.value, top).db, db);
      saveConfig(before.value);
      const written = readFileSync(join(before.cwd, "app.ini"), "utf8");
      const after = withFile(Tox, "ini", written);
      expect(after.kind, written).to.equal("ok");
      expectSame(after.value, before.value);
      expect(unknownKeys(after), written).to.deep.equal(unknownKeys(before));
    });
    holds(property, 100);
  });
});
