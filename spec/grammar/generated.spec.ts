import { expect } from "chai";
import fc from "fast-check";
import { toArgv } from "argclass";
import { completion } from "argclass/completion";
import { diffCommands } from "argclass/docs";
import { offered } from "../completion/ask";
import { saved } from "../docs/programs";
import { seeded } from "../support/arbitraries";
import { readingsOf } from "./backtracking";
import { grammarFrom, linesOf, namesIn, plain, programOf, WORDS } from "./generated";

const GENES = 50;
const gene = fc.nat(100_000);
const rows = (runs) =>
  fc.sample(fc.tuple(fc.array(gene, { minLength: GENES, maxLength: GENES }), fc.nat(GENES - 1), gene), {
    ...seeded(runs),
    unbiased: true,
  });

/** The backtracking matcher knows of no group inside a repeated one. */
const isShallow = (members, isRepeated = false) =>
  members.every(
    ({ classes, repeat }) => !classes || (!isRepeated && classes.every((inner) => isShallow(inner, repeat))),
  );

function programs(runs, settings?) {
  const found = rows(runs).flatMap(([genes]) => {
    const grammar = grammarFrom(genes);
    const program = programOf(grammar, settings);
    return program
      ? { ...program, grammar, usage: program.parser.usage(), about: JSON.stringify(grammar) }
      : [];
  });
  expect(found.length).to.be.above(runs / 4);
  return found;
}

const hasPreferences = (members) =>
  members.some(({ kind, match, required, variadic, repeat, classes = [] }) =>
    kind === "argument"
      ? match || (!required && !variadic)
      : classes.some((inner) => hasPreferences(inner) || (repeat && namesIn(inner).length)),
  );

const linesFor = (grammar, length) => linesOf([...namesIn(grammar), "1", "x"], length);

function meaning({ parser }, line) {
  const result = parser.tryParse(line);
  return result.kind === "ok" ? plain(result.value) : undefined;
}

describe("a generated grammar", function () {
  this.timeout(600_000);

  it("reads every short line as a backtracking matcher does", () => {
    let accepted = 0;
    for (const program of programs(120).filter(({ grammar }) => isShallow(grammar))) {
      for (const line of linesFor(program.grammar, 4)) {
        const [first, second] = readingsOf(program.grammar, line);
        // With nothing that a rule could prefer, a second reading is one that the builder should have refused.
        if (second && !hasPreferences(program.grammar))
          expect.fail(`'${line.join(" ")}' is ambiguous for ${program.usage}`);
        expect(
          meaning(program, line),
          `'${line.join(" ")}' for ${program.usage} ${program.about}`,
        ).to.deep.equal(first && plain(first));
        if (first) accepted++;
      }
    }
    expect(accepted).to.be.above(500);
  });

  it("writes back every line that it accepts", () => {
    for (const program of programs(80)) {
      for (const line of linesFor(program.grammar, 4)) {
        const { kind, value } = program.parser.tryParse(line);
        if (kind !== "ok") continue;
        const about = `'${line.join(" ")}' for ${program.usage} ${program.about}`;
        expect(() => toArgv(value), about).not.to.throw();
        expect(meaning(program, toArgv(value)), about).to.deep.equal(plain(value));
      }
    }
  });

  it("completes only words that lead to a line which parses, and each argument that does", async () => {
    for (const { type, grammar, usage, about } of programs(80, { use: [completion()] })) {
      if (!isShallow(grammar)) continue;
      const tails = linesFor(grammar, 4).sort((a, b) => a.length - b.length);
      const leadsOn = (line) => tails.some((tail) => readingsOf(grammar, [...line, ...tail]).length > 0);
      // Where even the shortest line is long, a short tail proves nothing.
      if (!tails.some((line) => line.length < 3 && readingsOf(grammar, line).length > 0)) continue;
      for (const line of linesFor(grammar, 1).filter(leadsOn)) {
        const offers = [...(await offered(type, [...line, ""])), ...(await offered(type, [...line, "-"]))];
        for (const word of [...WORDS, ...namesIn(grammar)]) {
          const where = `'${word}' after '${line.join(" ")}' for ${usage} ${about}`;
          if (offers.includes(word)) expect(leadsOn([...line, word]), where).to.equal(true);
          else if (WORDS.includes(word)) expect(leadsOn([...line, word]), `no ${where}`).to.equal(false);
        }
      }
    }
  });

  it("has a breaking change wherever an old line fails or means something else", async () => {
    const counts = { breaking: 0, compatible: 0 };
    for (const [genes, at, other] of rows(400)) {
      const grammars = [genes, genes.with(at, other)].map(grammarFrom);
      const [before, after] = grammars.map((grammar) => programOf(grammar));
      if (!before || !after) continue;
      const [was, now] = [await saved(before.type), await saved(after.type)];
      expect(diffCommands(was, was), before.parser.usage()).to.deep.equal([]);
      if (JSON.stringify(was) === JSON.stringify(now)) continue;
      const isBreaking = diffCommands(was, now).some(({ breaking }) => breaking);
      counts[isBreaking ? "breaking" : "compatible"]++;
      // Keys may differ, so only the values are compared, each with its place.
      const values = (data) =>
        JSON.stringify(data)
          ?.match(/"[1x]"|true/g)
          ?.sort() ??
        (data && []);
      for (const line of isBreaking ? [] : linesFor(grammars[0], 4)) {
        const old = meaning(before, line);
        const about = `'${line.join(" ")}' from ${before.parser.usage()} to ${after.parser.usage()} ${JSON.stringify(grammars)}`;
        if (old) expect(values(meaning(after, line)), about).to.deep.equal(values(old));
      }
    }
    expect(Math.min(counts.breaking, counts.compatible)).to.be.above(5);
  });
});
