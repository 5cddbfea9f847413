import { expect } from "chai";
import fc from "fast-check";
import { Argument, createParser, Group, Option, t } from "argclass";
import { declarationsOf } from "../../lib/decorators/metadata";
import { modelOf } from "../../lib/model/build";
import { isPlain } from "../../lib/model/rules/plain";
import { review } from "../../lib/model/rules/review";
import { argument, command, commands, option, program } from "../docs/programs";

describe("the quick test for a plain class", () => {
  it("passes options, arguments, a simple group and subcommands", () => {
    const type = program({
      verbose: option(0, "-v", { count: true }),
      port: option(80, "-p", "--port", { type: t.int(), env: "PORT", description: "Port" }),
      tls: Group(program({ cert: option("") }), { prefix: "tls-" }),
      source: Argument({ type: t.string() }),
      targets: argument([]),
      next: commands([command("go")], { optional: true }),
    });
    expect(isPlain(modelOf(type), declarationsOf(type))).to.equal(true);
  });

  it("passes no class in which a rule finds anything", () => {
    const some = (...values) =>
      fc.oneof({ arbitrary: fc.constant({}), weight: 4 }, fc.constantFrom(...values));
    const settings = fc
      .array(
        some(
          ...["required", "optional", "cliOnly", "persist", "count", "readOnly", "passthrough"].map(
            (name) => ({ [name]: true }),
          ),
          { env: "A" },
          { type: t.string() },
          { type: t.tuple([t.int(), t.int()], { min: 1 }) },
          { required: true, optional: true },
          { cliOnly: true, env: "A" },
        ),
        { maxLength: 4 },
      )
      .map((parts) => Object.assign({}, ...parts));
    const names = fc.array(fc.constantFrom("-x", "--y", "--no-z", "--", "Port", "n="), { maxLength: 1 });
    const decorator = fc.oneof(
      settings.map((given) => Argument(given)),
      fc.tuple(names, settings).map(([list, given]) => Option(...list, given)),
    );
    const field = fc.tuple(fc.constantFrom(undefined, 0, "", true, []), decorator);
    let sound = 0;
    const agrees = fc.property(fc.dictionary(fc.constantFrom("a", "b", "c"), field), (fields) => {
      const type = program(fields);
      try {
        createParser(type);
      } catch {
        return;
      }
      sound++;
      expect(review(modelOf(type), []).warnings).to.deep.equal(modelOf(type).warnings);
    });
    fc.assert(agrees, { seed: 1, numRuns: 2000 });
    expect(sound).to.be.above(500);
  });
});
