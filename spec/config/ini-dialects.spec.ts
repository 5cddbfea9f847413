// INI as other tools write it: tox, npm, MySQL, the shell, configparser and EditorConfig.
import { expect } from "chai";
import { Group, Option, t } from "argclass";
import { App, load, saved, withFile } from "./support";

class Db {
  @Option({ persist: true }) host = "";
  @Option({ persist: true }) tags: string[] = [];
}

@App()
class Tool {
  @Option({ persist: true }) port = 80;
  @Option({ persist: true }) name = "none";
  @Option() verbose = false;
  @Option({ persist: true }) deps: string[] = [];
  @Option({ persist: true, type: t.list(t.int()) }) ids = [];
  @Option({ persist: true, type: t.map(t.string()) }) env = new Map();
  @Group(Db, { prefix: "db-" }) db = new Db();
}

const mapOf = (object) => new Map(Object.entries(object));

function reads(rows) {
  for (const [contents, expected, warning] of rows) {
    it(`reads ${JSON.stringify(contents)}`, () => {
      const { value, warnings, text } = withFile(Tool, "ini", contents);
      expect(value, text).to.deep.include(expected);
      expect(warnings.match(/^warning: .*/gm) ?? []).to.have.length(warning ? 1 : 0, warnings);
      expect(warnings).to.include(warning ?? "");
    });
  }
}

function saves(rows) {
  for (const [contents, change, expected] of rows) {
    it(`saves into ${JSON.stringify(contents)}`, () => {
      expect(saved(Tool, "ini", contents, change)).to.equal(expected);
      expect(withFile(Tool, "ini", expected).value).to.deep.include(change);
    });
  }
}

describe("an INI value on several lines", () => {
  reads([
    [
      "env =\n    PORT=5432\n    A = b c ; note\nname = x",
      { env: mapOf({ PORT: "5432", A: "b c" }), port: 80 },
    ],
    ["env = A=1\n  env = B=2", { env: mapOf({ A: "1", B: "2" }) }, "read as a key"],
    ["env = A=1\n\tPORT=5432", { env: mapOf({ A: "1", PORT: "5432" }), port: 80 }],
    ["deps =\n  PORT=5432\n\n  # off\n  django>=3,<4\n", { deps: ["PORT=5432", "django>=3,<4"], port: 80 }],
    ["deps = a\r\n  b==1.0\r\n  'c #d'\r\n", { deps: ["a", "b==1.0", "c #d"] }],
    ['deps =\n  a, "b, c",\n  d,e,\n  [::1]\n[db]\nhost = h', { deps: ["a", "b, c", "d", "e", "[::1]"] }],
    ["name =\n  one\n  two words", { name: "one\ntwo words" }],
    ["name = one\n  and two", { name: "one\nand two" }],
    ["setenv =\n  PORT=5432", { port: 80 }, "unknown key 'setenv'"],
    ["[env]\nPATH =\n  /a\n  /b\nX = 1\n  Y = 2", { env: mapOf({ PATH: "/a\n/b", X: "1", Y: "2" }) }],
    ["deps =\n  #f00\n  red", { deps: ["red"] }, "starts a comment"],
  ]);

  describe("is not seen in keys that are only indented", () =>
    reads([
      ["  deps =\n  port = 1", { deps: [], port: 1 }],
      ["\tdeps =\n    port = 1", { deps: [], port: 1 }],
      ["name = x\n  port = 1\n    verbose", { name: "x", port: 1, verbose: true }],
      ["deps =\n  [db]\n  host = h", { deps: [], db: { host: "h", tags: [] } }],
      ["deps = a\n  port = 1", { deps: ["a"], port: 1 }, "which is read as a key"],
      ["name =\n  port = 1", { name: "", port: 1 }, "which is read as a key"],
    ]));

  it("blames the line of a bad item", () =>
    expect(withFile(Tool, "ini", "ids =\n  1\n  x").summary.join()).to.match(/^3 invalid-value/));

  it("is not made of a YAML list", () =>
    expect(withFile(Tool, "ini", "deps:\n  - a").summary.join()).to.include("2 file: invalid INI"));

  saves([
    ["deps =\n  a\n  b ; why\n", { deps: ["a", "b", "c>=1,<2"] }, "deps =\n  a\n  b ; why\n  c>=1,<2\n"],
    ["deps =\n  a\n  b\n  c\n", { deps: ["a", "c"] }, "deps =\n  a\n  c\n"],
    ["deps =\n  a\n  b\n", { deps: ["z", "a", "b"] }, "deps =\n  z\n  a\n  b\n"],
    ["deps =\n  a\n  b\n", { deps: ["a", "x, y"] }, 'deps =\n  a\n  "x, y"\n'],
    ["deps =\n  a, b,\n  c\n", { deps: ["b", "c"] }, "deps =\n  b,\n  c\n"],
    ["deps = a\n  b\n", { deps: ["a", "port=1"] }, 'deps = a\n  "port=1"\n'],
    ["deps = a\n  b\n  verbose\n", { deps: ["a", "verbose"] }, 'deps = a\n  "verbose"\n'],
    ["deps =\n  a\n", { deps: ["a", "b"], port: 1 }, "deps =\n  a\n  b\nport = 1\n"],
    ["deps =\n  a\n  b\nport = 1\n", { deps: [] }, 'deps = ""\nport = 1\n'],
    ["env =\n  A = 1\n  B = 2\n", { env: mapOf({ B: "3", C: "4" }) }, "env =\n  B = 3\n  C = 4\n"],
    ["env=\n  A=1\n", { env: mapOf({ B: "x #y" }) }, 'env=\n  "B=x #y"\n'],
    ["name =\n  one\n  two\n", { name: "x" }, "name =\n  x\n"],
    ["other=\n  PORT=5432\n", { port: 1 }, "other=\n  PORT=5432\nport=1\n"],
  ]);
});

describe("an INI list on one line", () =>
  reads([
    ["deps = #f00, #0f0, #00f ; note", { deps: ["#f00", "#0f0", "#00f"] }],
    ["deps = red, #00ff00", { deps: ["red", "#00ff00"] }],
    ["deps = #general, #random", { deps: ["#general", "#random"] }],
    ['deps = a, "b #c"', { deps: ["a", "b #c"] }],
    ["deps = a, b,", { deps: ["a", "b"] }],
    ["deps = a, b, # c", { deps: ["a", "b"] }],
    ["deps = a, #b", { deps: ["a"] }, "starts a comment"],
    ["deps = 'a', 'b, c', 'd'", { deps: ["a", "b, c", "d"] }],
  ]));

describe("the INI of other tools", () => {
  reads([
    ["deps[]=a\ndeps[]=b,c\nport=1\ndeps[] = d", { deps: ["a", "b,c", "d"] }],
    ["[db]\ntags[] = 'a'", { db: { host: "", tags: ["a"] } }],
    ["export PORT=81\nexport NAME='a b'", { port: 81, name: "a b" }],
    ["[env]\nexport A=1\nb[]=2", { env: mapOf({ "export A": "1", "b[]": "2" }) }],
    ["[db]\nhost = h\n[DEFAULT]\nport = 1", { port: 1, db: { host: "h", tags: [] } }],
    ['editor = "C:/a b/np.exe" -w\nport = 1', { port: 1 }, "unknown key 'editor'"],
    ['alias = "say \\"hi\\""\nport = 1', { port: 1 }, "unknown key 'alias'"],
    ["!includedir /etc/x\nport = 1", { port: 1 }, "a line that is not key = value is ignored"],
    ["port = 1\n[*.[ch]]\nport = 2", { port: 1 }, "unknown key '*.[ch]'"],
    ["port = 1\n[other]\nany text at all\n= 'x\nport = \"2", { port: 1 }, "unknown key 'other'"],
    ["name = “UTC”", { name: "“UTC”" }, "keeps its curly quotes"],
    ["deps = a, ‘b’", { deps: ["a", "‘b’"] }, "keeps its curly quotes"],
    ['name = "“UTC”"', { name: "“UTC”" }],
  ]);

  it("is still refused where the program needs the line", () => {
    for (const contents of ['name = "a" b', "[db]\nhost h", "[db] x", "port = 1\n  and more", 'deps[] = "a'])
      expect(withFile(Tool, "ini", contents).summary.join(), contents).to.include("file: invalid INI");
  });

  it("leaves [DEFAULT] to a program that has such a section", () => {
    @App()
    class Own {
      @Group(Db, { prefix: "default-" }) default = new Db();
    }
    expect(load(Own, "ini", "[DEFAULT]\nhost = h").default.host).to.equal("h");
  });

  saves([
    ["deps[]=a\ndeps[]=b\n", { deps: ["b", "c,d"] }, "deps[]=b\ndeps[]=c,d\n"],
    ["deps[]=a\ndeps[]=b\nport=1\n", { deps: ["b"] }, "deps[]=b\nport=1\n"],
    ["deps[]=a\ndeps[]=b\n", { deps: [] }, 'deps=""\n'],
    ["deps[]=\n", { deps: ["a"] }, "deps[]=\ndeps[]=a\n"],
    ["other =\n  A=1\n", { name: "“x”" }, 'other =\n  A=1\nname = "“x”"\n'],
    ["export PORT=81\n", { port: 82 }, "export PORT=82\n"],
    ["[DEFAULT]\nport = 1\n\n[db]\n", { port: 2, name: "x" }, "[DEFAULT]\nport = 2\nname = x\n\n[db]\n"],
    ['!include x\ne = "a" b\n[*.[ch]]\nk\n', { port: 1 }, '!include x\ne = "a" b\nport = 1\n[*.[ch]]\nk\n'],
    ["deps = #f00, #0f0\n", { deps: ["#f00"] }, "deps = #f00\n"],
  ]);
});
