import { expect } from "chai";
import fc from "fast-check";
import { Argument, Command, createRegistry, Group, Option, SubCommand, t, tryParse } from "argclass";
import { hardText, holds } from "../support/arbitraries";
import { machine, USER, WithCommands } from "./commands-support";
import { EXTENSIONS } from "./support";

class ByFile {
  @Option({ type: t.string(), required: true }) keyFile;
}

class ByName {
  @Option({ type: t.string(), required: true }) keyName;
}

@Command({ name: "" })
class Main {
  @Argument() target = "all";
}

class Cache {
  @Option() size = 1;
}

class Logging {
  @Option() colour = false;
}

const registry = createRegistry();
registry.add(Logging);

@WithCommands({}, registry)
class Odd {
  @Option("--no-cache") cache = true;
  @Option("--log.level") level = "info";
  @Option("-v", { count: true }) verbose = 0;
  @Option({ hidden: true }) trace = false;
  @Option() text = "";
  @Option({ type: t.list(t.string()) }) items = [];
  @Option({ type: t.map(t.string()) }) env = new Map();
  @Group([ByFile, ByName], { optional: true }) auth;
  @SubCommand([Main, Cache], { default: Main }) command;
}

describe("the keys of the config commands", () => {
  const values = {
    cache: "false",
    "cache.size": "2",
    "log.level": "debug",
    verbose: "2",
    trace: "true",
    "auth.key-name": "k",
    target: "docs",
    colour: "true",
  };
  for (const [key, value] of Object.entries(values)) {
    it(`include ${key}`, async () => {
      const { app } = machine({}, Odd);
      expect(await app(["config", "set", key, value])).to.include({ code: 0, err: "" });
      expect(await app(["config", "get", key])).to.deep.equal({ code: 0, out: `${value}\n`, err: "" });
      expect((await app("config list --user")).out.split("\n")[1].split(/ +/, 2)).to.deep.equal([key, value]);
    });
  }

  it("leave out a flag's negative name, which would set the opposite", async () => {
    const { app, read } = machine({}, Odd);
    expect((await app("config set no-cache true")).err).to.equal(
      "error: unknown key 'no-cache'; did you mean 'cache'?\n",
    );
    expect(read(USER)).to.equal(undefined);
  });

  for (const extension of EXTENSIONS) {
    it(`hold any text that is set, in ${extension}`, () => {
      const { io, read } = machine();
      let count = 0;
      const text = hardText("#", ";", "[", "null", "1");
      const property = fc.property(
        text,
        fc.array(text, { minLength: 2, maxLength: 3 }),
        text,
        (one, many, entry) => {
          const name = `${count++}.${extension}`;
          for (const words of [
            ["text", one],
            ["items", ...many],
            ["env.a.b", entry],
            ["env.c", one],
          ]) {
            const result = tryParse(Odd, ["config", "set", "--config", name, "--", ...words], io());
            expect(result.exitCode, result.text).to.equal(0);
          }
          const { value } = tryParse(Odd, ["--config", name], io());
          const env = new Map([
            ["a.b", entry],
            ["c", one],
          ]);
          expect(value, read(`work/${name}`)).to.deep.include({ text: one, items: many, env });
        },
      );
      holds(property, 25);
    });
  }
});
