import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import fc from "fast-check";
import { Group, Option, SubCommand, t, tryParse } from "argclass";
import { saveConfig } from "argclass/config";
import { holds } from "../support/arbitraries";
import { folderWith } from "../support/files";
import { expectSame, make, quiet } from "../support/parse";
import { App, EXTENSIONS, stored } from "./support";

const persist = true;

class Auth {
  @Option({ persist }) user = "";
}

class Proxy {
  @Option({ persist, type: t.string(), required: true }) host;
  @Option({ persist }) weight = 1;
  @Group(Auth) auth = new Auth();
}

class Tls {
  @Option({ persist }) cert = "";
  @Option({ persist, type: t.list(t.int()) }) ports = [443];
}

class Serve {
  @Option({ persist }) root = ".";
}

@App()
class Everything {
  @Option({ persist }) name = "none";
  @Option({ persist, type: t.string() }) note;
  @Option({ persist, type: t.number({ nonFinite: true }) }) ratio = 1;
  @Option({ persist }) big = 0n;
  @Option({ persist, type: t.int({ base: 8 }) }) mode = 0o644;
  @Option({ persist }) color = true;
  @Option({ persist, type: t.duration() }) wait = 0;
  @Option({ persist }) since = new Date(0);
  @Option({ persist }) tags = ["default"];
  @Option({ persist, type: t.list(t.tuple([t.string(), t.int()])) }) pairs = [];
  @Option({ persist, type: t.map(t.string()) }) define = new Map([["a", "b"]]);
  @Option({ persist, type: t.map(t.list(t.string())) }) routes = new Map();
  @Option({ persist, type: t.json() }) extra;
  @Group(Tls, { prefix: "tls-" }) tls = new Tls();
  @Group(Proxy, { prefix: "proxy-", repeat: true, optional: true }) proxies;
  @SubCommand(Serve) serve;
}

const AWKWARD = [
  ..."\"'\\#;=:,[]{}.-&*!|>%@` \t\n\r\0\u00a0\u2028\ufeffé😀ae1",
  "\r\n",
  "null",
  "yes",
  "<<",
  "[x]",
];
const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(...AWKWARD), maxLength: 6 }),
  fc.string({ unit: "binary", maxLength: 8 }),
  fc.constantFrom("a", "b", "c", "__proto__", "0x1f", "1e3", "1h"),
);
const list = (item) => fc.array(item, { maxLength: 3 });
const map = (value, key = text) => list(fc.tuple(key, value)).map((pairs) => new Map(pairs));
// TOML has no null.
const data = fc
  .letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      text,
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.boolean(),
      list(tie("value")),
      fc.dictionary(text, tie("value"), { maxKeys: 3 }),
    ),
  }))
  .value.map((value) => JSON.parse(JSON.stringify(value)));
const group = (type, fields) => fc.record(fields).map((values) => make(type, values));

const FIELDS = {
  name: text,
  note: fc.option(text, { nil: undefined }),
  ratio: fc.double(),
  big: fc.bigInt(),
  mode: fc.nat(0o7777),
  color: fc.boolean(),
  wait: fc.nat(),
  since: fc.date({ noInvalidDate: true }),
  tags: list(text),
  pairs: list(fc.tuple(text, fc.integer())),
  define: map(text),
  routes: map(list(text)),
  extra: fc.option(data, { nil: undefined }),
  tls: group(Tls, { cert: text, ports: list(fc.nat(5)) }),
  proxies: list(group(Proxy, { host: text, weight: fc.nat(2), auth: group(Auth, { user: text }) })).map(
    (all) => (all.length ? all : undefined),
  ),
  serve: group(Serve, { root: text }),
};
const changes = fc.record(FIELDS, { requiredKeys: [] });

const COMMENTED = {
  ini: `; top\nname = "x" ; why\nunknown = 1\ncolor\ntags = a\ntags = b\ntls.cert = c\n\n; mid\n[define]\na = 1\n\n[proxies]\nhost = h\n[Serve]\n; end`,
  json: `// top\n{\n  "name": "x", // why\n  "unknown": 1,\n  "tags": [\n    "a",\n    "b"\n  ],\n  "tls-cert": "c",\n  /* mid */ "define": { "a": "1" },\n  "proxies": [{ "host": "h" }],\n  "Serve": {}\n  // end\n}`,
  yaml: `# top\nname: "x" # why\nunknown: |\n  1\ntags:\n- a\n- b\ntls: { cert: c }\n# mid\ndefine:\n    a: 1\nproxies:\n  - host: h\n    auth:\nServe:\n# end`,
  toml: `# top\nname = "x" # why\nunknown = 1\ntags = [\n  "a",\n  "b",\n]\ntls.cert = 'c'\n\n# mid\n[define]\na = "1"\n\n[[proxies]]\nhost = "h"\n[Serve]\n# end`,
};

for (const extension of EXTENSIONS) {
  describe(`any values in ${extension}`, () => {
    const starts = fc.constantFrom(
      "",
      COMMENTED[extension],
      `${COMMENTED[extension]}\n`.replaceAll("\n", "\r\n"),
    );

    it("load as they were saved, save after save, and the comments stay", () => {
      holds(
        fc.property(starts, fc.array(changes, { minLength: 1, maxLength: 3 }), (start, steps) => {
          const file = stored(Everything, extension, start, "serve");
          for (const step of steps) {
            const instance = Object.assign(file.open(), step);
            saveConfig(instance);
            expectSame(file.open(), instance);
            expect(saveConfig(instance), "a second save").to.equal(false);
          }
          for (const kept of start ? ["top", "why", "unknown", "mid", "end"] : [])
            expect(file.text()).to.include(kept);
        }),
        60,
      );
    });

    it("change only the line of their own key", () => {
      holds(
        fc.property(fc.constantFrom("name", "note", "ratio"), changes, (key, values) => {
          fc.pre(values[key] !== undefined);
          const file = stored(Everything, extension, COMMENTED[extension], "serve");
          saveConfig(Object.assign(file.open(), { [key]: values[key] }));
          // A new key in JSON needs a comma on the line before it.
          const others = (whole) =>
            whole
              .replace('"Serve": {},', '"Serve": {}')
              .split("\n")
              .filter((line) => !new RegExp(`^ *"?${key}\\b`).test(line));
          expect(others(file.text())).to.deep.equal(others(COMMENTED[extension]));
        }),
        60,
      );
    });
  });
}

describe("any bytes", () => {
  const cwd = folderWith();
  const pieces = fc.constantFrom(
    ...AWKWARD,
    "name",
    "tags",
    "tls",
    "define",
    "proxies",
    "extra",
    "serve",
    "@",
    " = ",
    ": ",
    "- ",
    "? ",
    "--name",
  );
  const bytes = fc.oneof(fc.uint8Array({ maxLength: 60 }), fc.string({ unit: pieces, maxLength: 14 }));

  for (const [name, word] of [
    ...EXTENSIONS.map((extension) => [`a.${extension}`, "--config="]),
    ["a.args", "@"],
  ]) {
    it(`in ${name} give an instance or issues that are safe to print`, () => {
      holds(
        fc.property(bytes, (contents) => {
          writeFileSync(join(cwd, name), contents);
          const io = quiet({ cwd });
          const result = tryParse(Everything, [word + name], io);
          for (const { origin } of result.issues ?? []) expect(origin.kind).to.be.oneOf(["file", "argv"]);
          expect(`${result.text}${io.stderr.text}`).not.to.match(/(?!\n)\p{Cc}/u);
        }),
        600,
      );
    });
  }
});
