import { statSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import fc from "fast-check";
import { parseTOML } from "toml-eslint-parser";
import { parse as parseYaml } from "yaml";
import { Command, decorate, Group, Option, SubCommand, t, tryParse } from "argclass";
import { hardText, holds } from "../support/arbitraries";
import { expectSame, text } from "../support/parse";
import { machine, USER, WithCommands } from "./commands-support";
import { EXTENSIONS } from "./support";

describe("config init", () => {
  it("writes the defaults as comments, in a private file if there are secrets", async () => {
    const { app, read, root } = machine();
    expect(await app("config init")).to.deep.equal({ code: 0, out: `Created ${USER}\n`, err: "" });
    expect(read(USER)).to.equal(text`
      ## Settings for app. Uncomment a line to change its default.

      ## Where to listen
      # port = 8080

      ## (required)
      # region = <region>

      # token = <token>

      ## (debug or info)
      # log = info

      # dry-run = false

      # timeout = 1s

      # tags = ""

      # motd = <motd>

      # [limit]

      [tls]
      ## The certificate
      # cert = <cert>

      # [proxy]
      # host = ""

      # weight = 1

      [serve]
      # workers = 2

      [push]
      # remote = origin
    `);
    expect(statSync(join(root, USER)).mode & 0o777).to.equal(0o600);
  });

  for (const format of EXTENSIONS) {
    it(`changes no setting in ${format}, and set then fills the file in`, async () => {
      const { app } = machine({ [USER]: "port = 1\n[limit]\na = 1\n[proxy]\nhost = h\n" });
      const before = await app("config list");
      expect((await app(`config init --project --format ${format}`)).out).to.include(
        `work/app.config.${format}`,
      );
      expect(await app("config list")).to.deep.equal(before);
      const values = {
        port: "2",
        "tls.cert": "/c",
        "limit.b": "3",
        "proxy[0].host": "x",
        "push.remote": "r",
      };
      for (const entry of Object.entries(values)) await app(["config", "set", ...entry]);
      for (const [key, value] of Object.entries(values))
        expect(await app(`config get ${key} --project`)).to.deep.equal({
          code: 0,
          out: `${value}\n`,
          err: "",
        });
    });
  }

  it("never overwrites a file, nor writes through a link", async () => {
    const { app, read, root } = machine({ [USER]: "", "work/.apprc": "port = 1", "work/a.toml": "x" });
    symlinkSync("missing.ini", join(root, "work/link.ini"));
    for (const options of ["", "--user", "--user --format yaml", "--config a.toml", "--config link.ini"]) {
      const { code, err } = await app(`config init ${options}`);
      expect([code, err], options).to.satisfy(() => code === 2 && err.includes("exists already"));
    }
    const files = [USER, "work/.apprc", "work/a.toml", "work/missing.ini"];
    expect(files.map(read)).to.deep.equal(["", "port = 1", "x", undefined]);
  });

  it("puts its file beside a shared one, whose settings still count", async () => {
    const { app } = machine({ "work/a/package.json": '{"app": {"port": 1}}', "work/a/b/.keep": "" });
    expect((await app("config init", {}, "work/a/b")).out).to.equal("Created work/a/app.config.ini\n");
    expect((await app("config get port", {}, "work/a/b")).out).to.equal("1\n");
  });

  const words = hardText(
    "\nport = 1",
    "\r[x]",
    "\u2028a: 1",
    "\x85",
    "*/",
    "#",
    "//",
    "\ufeff",
    "\uffff",
    "${A}",
    "]",
    "\0",
  );
  const declaration = fc.oneof(
    words.map((value) => ({ type: t.string(), value })),
    fc.array(words, { maxLength: 3 }).map((value) => ({ type: t.list(t.string()), value })),
    fc
      .array(fc.tuple(fc.constantFrom("a", "b.c", "d e", "#"), words), { maxLength: 3 })
      .map((pairs) => ({ type: t.map(t.string()), value: new Map(pairs) })),
    fc
      .jsonValue({ maxDepth: 2 })
      .map((value) => ({ type: t.json(), value: JSON.parse(JSON.stringify(value)) })),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => ({ type: t.number(), value })),
    fc.boolean().map((value) => ({ type: t.boolean(), value })),
    fc.constant({ type: t.int(), value: undefined }),
  );
  const fields = fc
    .array(fc.tuple(declaration, words), { maxLength: 3 })
    .map((all) => [[{ type: t.int(), value: 1 }, ""], ...all]);

  function classOf(prefix, declared, more = {}, command?) {
    const keys = declared.map((_, index) => prefix + "abcd"[index]);
    class Declared {
      constructor() {
        declared.forEach(([{ value }], index) => (this[keys[index]] = structuredClone(value)));
      }
    }
    const options = declared.map(([{ type }, description], index) => [
      keys[index],
      Option({ type, description }),
    ]);
    return decorate(Declared, { ...Object.fromEntries(options), ...more }, command);
  }

  const OTHER_READERS = { yaml: parseYaml, toml: parseTOML };

  for (const extension of EXTENSIONS) {
    it(`writes ${extension} that sets nothing, and gives the defaults once uncommented, whatever is declared`, () => {
      const { root, io, read } = machine();
      let count = 0;
      const property = fc.property(fields, fields, fields, fields, words, (top, group, rows, sub, about) => {
        const groups = {
          group: Group(classOf("g", group), { optional: true, heading: about }),
          rows: Group(classOf("r", rows), { optional: true, repeat: true }),
          command: SubCommand([classOf("s", sub, {}, Command({ name: "sub", description: about }))]),
        };
        const App = classOf("t", top, groups, WithCommands());
        const path = `work/${count++}.${extension}`;
        const open = (...argv) => {
          const streams = io();
          const result = tryParse(App, argv, streams);
          expect([result.kind, streams.stderr.text], `${result.text}\n${read(path)}`).to.deep.equal([
            "ok",
            "",
          ]);
          return result.value;
        };
        const named = `--config=${join(root, path)}`;
        expect(tryParse(App, ["config", "init", named], io())).to.include({ exitCode: 0 });
        OTHER_READERS[extension]?.(read(path));
        expectSame(open(named, "sub"), open("sub"));

        const uncommented = read(path).replace(/^( *)(#|\/\/) (?!.*<[tgrs][a-d]>)/gm, "$1");
        writeFileSync(join(root, path), uncommented);
        const { group: filled, rows: [row] = [], command, ...own } = open(named, "sub");
        const values = [own, filled, row, command].map((holder) => Object.values(holder ?? {}));
        expect(values, uncommented).to.deep.equal(
          [top, group, rows, sub].map((all) => all.map(([{ value }]) => value)),
        );
      });
      holds(property, 40);
    });
  }
});
