// The files in stored/ are what a release saved. Every later release must read them whole: never edit them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { Group, Option, SubCommand, t } from "argclass";
import { expectSame, make } from "../support/parse";
import { App, EXTENSIONS, load, saved } from "./support";

const persist = true;

class Host {
  @Option({ persist }) host = "";
}
class Tls {
  @Option({ persist }) verify = true;
}
class Serve {
  @Option({ persist, type: t.duration() }) idleTimeout = 0;
}

@App()
class Stored {
  @Option({ persist }) share = "";
  @Option({ persist }) empty = "x";
  @Option({ persist }) lines = "";
  @Option({ persist }) id = 0n;
  @Option({ persist, type: t.int({ base: 8 }) }) mode = 0;
  @Option({ persist, type: t.bytes() }) size = 0;
  @Option({ persist }) since = new Date(0);
  @Option({ persist }) tags = [];
  @Option({ persist, type: t.tuple([t.number(), t.string()]) }) pair;
  @Option({ persist, type: t.map(t.int()) }) limits = new Map();
  @Option({ persist, type: t.json() }) extra;
  @Group(Tls, { prefix: "tls-" }) tls;
  @Group(Host, { repeat: true }) hosts;
  @SubCommand([Serve], { default: Serve }) command;
}

const values = {
  share: "\\\\nas\\share",
  empty: "",
  lines: `it's\n"grüß" ; 😀`,
  id: 9007199254740993n,
  mode: 0o644,
  size: 4096,
  since: new Date("2024-02-29T09:30Z"),
  tags: ["a,b", "", "no"],
  pair: [-0.5, "007"],
  limits: new Map([["a.b c", 1]]),
  extra: { list: [1, "two"] },
  tls: make(Tls, { verify: false }),
  hosts: [make(Host, { host: "a" }), make(Host, { host: "b" })],
  command: make(Serve, { idleTimeout: 90_000 }),
};

describe("a saved config file", () => {
  const names = readdirSync(join(__dirname, "stored"));

  it("is kept for each format", () =>
    expect(names).to.include.members(EXTENSIONS.map((extension) => `1.0.0.${extension}`)));

  for (const name of names) {
    it(`opens whole, and needs no rewriting: ${name}`, () => {
      const [extension, contents] = [
        name.split(".").at(-1),
        readFileSync(join(__dirname, "stored", name), "utf8"),
      ];
      expectSame(load(Stored, extension, contents), make(Stored, values));
      expect(saved(Stored, extension, contents, {})).to.equal(contents);
    });
  }
});
