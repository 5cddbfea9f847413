// One process may hold this release and 1.0.0, which is built here from its commit.
import { execFileSync, spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect } from "chai";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { createParser } from "argclass";
import { classOf, grammarFrom, linesOf, namesIn, plain } from "../grammar/generated";
import { seeded } from "../support/arbitraries";
import { folderWith, ROOT } from "../support/files";
import { quiet } from "../support/parse";
import { requireTools } from "../support/tools";

const COMMIT = "89c13eb";

describe("beside a copy of 1.0.0", () => {
  const paths = { current: join(ROOT, "dist", "index.js") };

  before(function () {
    requireTools(this, "git", "tar");
    const archive = spawnSync("git", ["archive", COMMIT, "lib"], { cwd: ROOT, maxBuffer: Infinity });
    if (archive.status !== 0) {
      if (process.env.ARGCLASS_REQUIRE_TOOLS === "1")
        throw new Error(`ARGCLASS_REQUIRE_TOOLS is set, and this clone lacks the commit ${COMMIT}`);
      this.skip();
    }
    const folder = folderWith();
    execFileSync("tar", ["-x"], { cwd: folder, input: archive.stdout });
    paths.released = join(folder, "released.cjs");
    buildSync({
      entryPoints: [join(folder, "lib", "index.ts")],
      outfile: paths.released,
      bundle: true,
      platform: "node",
      target: "es2022",
      nodePaths: [join(ROOT, "node_modules")],
    });
  });

  function answerOf(steps) {
    const load = (name) => `const ${name} = require(${JSON.stringify(paths[name] ?? name)});`;
    const script = `(async () => { ${steps(load)} })().then((answer) => console.log(JSON.stringify(answer)));`;
    return JSON.parse(execFileSync(process.execPath, ["-e", script], { encoding: "utf8" }));
  }

  it("reads every short line as that does, for each generated grammar that it accepts", () => {
    const released = createRequire(paths.current)(paths.released);
    const outcome = ({ kind, value, issues }) =>
      kind === "ok" ? plain(value) : issues.map(({ code, origin }) => [code, origin]);
    let compared = 0;
    for (const genes of fc.sample(fc.array(fc.nat(100_000), { minLength: 50 }), {
      ...seeded(200),
      unbiased: true,
    })) {
      const grammar = grammarFrom(genes);
      // 1.0.0 ignores these settings, and its compiler refuses them.
      if (/"match"|"after"/.test(JSON.stringify(grammar))) continue;
      const type = classOf(grammar);
      let before;
      try {
        before = released.createParser(type, quiet());
      } catch (error) {
        expect(error).to.be.instanceOf(released.DefinitionError);
        continue;
      }
      const now = createParser(type, quiet());
      expect(now.usage()).to.equal(before.usage());
      for (const line of linesOf([...namesIn(grammar), "1", "x"], 3))
        expect(outcome(now.tryParse(line)), `'${line.join(" ")}' for ${now.usage()}`).to.deep.equal(
          outcome(before.tryParse(line)),
        );
      compared++;
    }
    expect(compared).to.be.above(15);
  });

  const pairs = [
    ["released", "current"],
    ["current", "released"],
  ];
  for (const [first, second] of pairs) {
    for (const [one, other] of pairs) {
      it(`with the ${first} one loaded first, a class of the ${one} one parses through the ${other} one`, () => {
        const answer = answerOf(
          (load) => `${load(first)} ${load(second)}
          const [one, other] = [${one}, ${other}];
          class Tls { cert = ""; }
          class Serve { port = 1; tags = []; tls; }
          class Site { verbose = false; command; }
          one.decorate(Tls, { cert: one.Option() });
          one.decorate(Serve, {
            port: one.Option({ type: one.t.int({ min: 1 }), env: "PORT" }),
            tags: one.Option({ type: one.t.list(one.t.string()) }),
            tls: one.Group(Tls),
          });
          one.decorate(
            Site,
            { verbose: one.Option(), command: one.SubCommand([one.lazy({ name: "serve" }, async () => Serve)]) },
            one.Command({ name: "site" }),
          );
          const line = ["--verbose", "serve", "--tags=a", "--cert=c"];
          // Each copy parses after the other has built its models.
          await one.parseAsync(Site, line);
          const site = await other.parseAsync(Site, line, { env: { PORT: "2" } });
          const failure = (argv) => other.parseAsync(Site, argv).catch((thrown) => thrown);
          const [usage, help, faulty] = await Promise.all([["serve", "--port=0"], ["-h"], "-h"].map(failure));
          return {
            words: one.toArgv(site),
            origins: ["port", "tags", "tls"].map((key) => one.sourceOf(site.command, key)),
            isActive: one.activeCommand(site) === site.command,
            errors: [usage instanceof one.UsageError, help instanceof one.ExitRequest, faulty instanceof one.DefinitionError],
            issue: usage.issues[0].message,
          };`,
        );
        expect(answer).to.deep.equal({
          words: ["--verbose", "serve", "--port=2", "--tags=a", "--cert=c"],
          origins: [
            { kind: "env", name: "PORT" },
            { kind: "argv", index: 2 },
            { kind: "argv", index: 3 },
          ],
          isActive: true,
          errors: [true, true, true],
          issue: "invalid value '0' for '--port': expected at least 1",
        });
      });
    }

    it(`with the ${first} one loaded first, each reads a class by its own rules`, () => {
      const answer = answerOf(
        (load) => `${load(first)} ${load(second)}
        const Build = ${first}.decorate(class { cache = true; }, { cache: ${first}.Option("--no-cache") });
        const cacheOf = (copy) => copy.parseInto(Build, ["--no-cache"]).cache;
        return { ${first}: cacheOf(${first}), ${second}: cacheOf(${second}) };`,
      );
      expect(answer).to.deep.equal({ released: true, current: false });
    });
  }

  it("shares declarations with it, though @abraham/reflection came before both", () => {
    const reflection = JSON.stringify(require.resolve("@abraham/reflection"));
    const answer = answerOf(
      (load) => `require(${reflection}); ${load("current")} ${load("released")}
      const declare = (copy) => copy.decorate(class { port = 1; }, { port: copy.Option() });
      return [current.parseInto(declare(released), ["--port=2"]).port, released.parseInto(declare(current), ["--port=3"]).port];`,
    );
    expect(answer).to.deep.equal([2, 3]);
  });
});
