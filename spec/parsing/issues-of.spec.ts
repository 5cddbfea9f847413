import { expect } from "chai";
import { z } from "zod";
import { Argument, Command, createRegistry, Group, issuesOf, Option, SubCommand, t } from "argclass";
import { Dd } from "../../samples/dd";
import { Docker } from "../../samples/docker";
import { Git } from "../../samples/git";
import { Naval } from "../../samples/naval";
import { make, parse, problems } from "../support/parse";

class Tls {
  @Option({ type: t.string(), required: true }) cert;
}
class Host {
  @Option({ type: t.string(), required: true }) host;
  @Option({ type: t.int({ min: 1 }) }) weight = 1;
}
@Command({ name: "serve" })
class Serve {
  @Argument({ type: t.string() }) root;
  @Option({ type: t.int({ max: 99 }), env: "PORT" }) port = 80;
  @Option({ type: t.string(), conflicts: "port" }) socket?;
  @Option({ type: t.list(t.choice(["a", "b"]), { max: 2 }) }) tags = [];
  @Option({ validate: (name) => (name === "root" ? "it is taken" : undefined) }) user = "me";
  @Option({ type: t.string({ minLength: 12 }), secret: true }) token?;
  @Group(Tls, { optional: true }) tls?;
  @Group(Host, { repeat: true, optional: true }) hosts = [];
  validate() {
    return this.root === this.user ? `${this.token} cannot serve its own folder` : undefined;
  }
}
class App {
  @Option({ type: t.int({ min: 1 }) }) jobs = 1;
  @SubCommand([Serve]) command;
}

const summary = (...parts) =>
  issuesOf(...(parts as [object])).map(
    ({ path = [], code, message }) => `${path.join(".")} ${code}: ${message}`,
  );

describe("issuesOf", () => {
  const CASES = {
    "port invalid-value: invalid value '100' for '--port': expected at most 99": { port: 100 },
    "port invalid-value: invalid value '1.5' for '--port': expected a whole number": { port: 1.5 },
    "root missing-required: missing required argument '<root>'": { root: undefined },
    "port conflict: '--socket' and '--port' cannot be used together": { port: 1, socket: "s" },
    "tags invalid-value: invalid value 'c' for '--tags': expected a or b": { tags: ["a", "c"] },
    "tags invalid-value: invalid value for '--tags': expected at most 2 values": { tags: ["a", "a", "a"] },
    "user invalid-value: invalid value for '--user': it is taken": { user: "root" },
    "token invalid-value: invalid value for '--token': expected at least 12 characters": { token: "hunter2" },
    "tls.cert missing-required: missing required option '--cert'": { tls: new Tls() },
    "hosts.1.host missing-required: '--weight' needs '--host'": {
      hosts: [make(Host, { host: "a" }), make(Host, { weight: 2 })],
    },
    " invalid-value: *** cannot serve its own folder": { root: "me", token: "hunter2-hunter2" },
  };
  for (const [expected, change] of Object.entries(CASES)) {
    it(`finds ${expected.split(":")[0]} after a change to ${Object.keys(change).join(" and ")}`, () => {
      expect(summary(Object.assign(parse(Serve, "www"), change))).to.deep.equal([expected]);
      expect(summary(make(Serve, { root: "www", ...change }))).to.deep.equal([expected]);
    });
  }

  it("finds nothing in what was just parsed", () => {
    class Odd {
      @Option({
        type: t.schema(
          z
            .string()
            .regex(/:/)
            .transform((text) => text.split(":")),
        ),
      })
      path;
      @Option("--off", { value: 0 }) @Option("--level", { type: t.int({ min: 1 }) }) level = 1;
      @Option({ type: t.int({ min: 1 }), required: true }) size = 5;
      @Group(Tls, { optional: true }) tls = new Tls();
    }
    for (const [type, line] of [
      [Odd, "--path a:b --off --size 5"],
      [App, "serve www --port 80 --host a --host b --cert c"],
      [Dd, "if=a bs=1k conv=sync"],
      [Docker, "run -e A=1 image ls -l"],
      [Git, "commit -m text"],
      [Naval, "ship Guardian move 10 20"],
    ])
      expect(summary(parse(type, line), { deep: true }), `${line}`).to.deep.equal([]);
  });

  it("sees a list that was changed in place", () => {
    const serve = parse(Serve, "www --tags a");
    serve.tags.push("z");
    expect(issuesOf(serve).map(({ path }) => path)).to.deep.equal([["tags"]]);
  });

  it("goes below the command only if it is deep", () => {
    const app = Object.assign(parse(App, "serve www"), { jobs: 0 });
    app.command.port = 100;
    expect(issuesOf(app).map(({ path }) => path)).to.deep.equal([["jobs"]]);
    expect(issuesOf(app, { deep: true }).map(({ path }) => path)).to.deep.equal([
      ["jobs"],
      ["serve", "port"],
    ]);
    expect(issuesOf(new App()).map(({ code }) => code)).to.deep.equal(["missing-required"]);
  });

  it("keeps the origin of a value that is unchanged, and changes nothing", () => {
    const serve = Object.assign(parse(Serve, "www", { env: { PORT: "1" } }), {
      socket: "s",
      root: undefined,
    });
    const before = JSON.stringify(serve);
    expect(issuesOf(serve).map(({ origin, related = [] }) => [origin, ...related])).to.deep.equal([
      [
        { kind: "env", name: "PORT" },
        { kind: "source", name: "program" },
      ],
      [{ kind: "default" }],
    ]);
    expect(JSON.stringify(serve)).to.equal(before);
  });

  it("checks the settings of a registry, in the given wording", () => {
    const registry = createRegistry();
    const tls = registry.add(Tls);
    @Command({ use: [registry] })
    class Modular {}
    const app = parse(Modular, "--cert c");
    expect(issuesOf(app)).to.deep.equal([]);
    tls.cert = undefined;
    const messages = { missingOption: (name) => `il manque ${name}` };
    expect(summary(app, { messages })).to.deep.equal(["cert missing-required: il manque '--cert'"]);
  });

  it("says that it cannot wait", () => {
    class Slow {
      @Option({ validate: async () => undefined }) name = "";
    }
    expect(problems(() => issuesOf(make(Slow, { name: "x" })))).to.deep.equal([
      "issuesOf cannot wait for an asynchronous type or validate.",
    ]);
  });
});
