// The promise of diffCommands, on random programs: where it finds nothing breaking, every old line parses alike.
import { isDeepStrictEqual } from "node:util";
import { expect } from "chai";
import fc from "fast-check";
import { DefinitionError, t, tryParse, Unmatched } from "argclass";
import { diffCommands } from "argclass/docs";
import { seeded } from "../support/arbitraries";
import { quiet } from "../support/parse";
import { argument, commands, group, meaningOf, option, program, saved } from "./programs";

const NAMES = ["-a", "-b", "-ab", "-1", "+x", "--all", "--also", "--no-all", "--by"];
const COMMANDS = ["go", "up"];
const WORDS = [
  ...NAMES,
  ...COMMANDS,
  "x",
  "y",
  "1",
  "7",
  "--",
  "--al",
  "--b",
  "-ba",
  "-a1",
  "--all=1",
  "help",
];

const TYPES = [
  () => t.string(),
  () => t.int(),
  () => t.int({ max: 5 }),
  () => t.choice(["x"]),
  () => t.choice(["x", "go"]),
];
const OPTIONS = [
  ...Array(4).fill((name) => option(false, name)),
  (name) => option(false, name, { local: true }),
  (name) => option(false, name, { negatable: false, once: true }),
  (name) => option(0, name, { count: true }),
  (name, type) => option(undefined, name, { type }),
  (name, type) => option(undefined, name, { type, required: true }),
  (name, type) => option(undefined, name, { type, valueFrom: "any" }),
  (name, type) => option(undefined, name, { type, valueFrom: "attached" }),
  (name, type) => option(undefined, name, { type, valueFrom: "next", implicit: "x" }),
  (name, type) => option([], name, { type: t.list(type, { variadic: true }) }),
];
const ARGUMENTS = [
  (type) => argument(undefined, { type }),
  (type) => argument(undefined, { type, optional: true }),
  (type) => argument([], { type: t.list(type) }),
  () => argument([], { passthrough: true }),
  () => argument([], { afterDashes: true }),
  () => [[], Unmatched()],
];

/** A program from a row of numbers. Each has a fixed meaning, so that changing one changes one thing. */
function build(genes, name = "app") {
  const pick = (choices, absent = 0) => choices[genes.shift() % (choices.length + absent)];
  const options = (...keys) =>
    Object.fromEntries(
      keys.flatMap((key) => {
        const [make, word, type] = [pick(OPTIONS), pick(NAMES, 8), pick(TYPES)];
        return word ? [[key, make(word, type())]] : [];
      }),
    );
  const fields = {
    ...options("o1"),
    group: group(options("o2", "o3"), { rule: pick(["atMostOne", "exactlyOne"], 8) }),
  };
  for (const key of ["a1", "a2"]) {
    const [make, type] = [pick(ARGUMENTS, 10), pick(TYPES)];
    if (make) fields[key] = make(type());
  }
  if (name !== "app") return program(fields, { name });
  const list = COMMANDS.map((word) => [pick([true], 1), build(genes, word)]).flatMap(([isThere, type]) =>
    isThere ? [type] : [],
  );
  const settings = pick([{}, { optional: true }, { optional: true }, { default: list[0] }, { repeat: true }]);
  if (list.length) fields.command = commands(list, settings);
  return program(fields, { abbreviations: pick([true], 2) });
}

const GENES = 46;
const gene = fc.nat(100_000);

describe("diffCommands on random programs", () => {
  it("finds a breaking change wherever an old line fails or means something else", async function () {
    this.timeout(600_000);
    const { seed, numRuns: runs } = seeded(2500);
    const tails = fc.sample(fc.array(fc.constantFrom(...WORDS), { minLength: 2, maxLength: 3 }), {
      numRuns: 100,
      seed,
    });
    const lines = [[], ...COMMANDS.map((name) => [name])].flatMap((start) =>
      [[], ...WORDS.map((word) => [word]), ...tails].map((tail) => [...start, ...tail]),
    );
    const samples = fc.sample(
      fc.tuple(fc.array(gene, { minLength: GENES, maxLength: GENES }), fc.nat(GENES - 1), gene),
      {
        numRuns: runs,
        seed,
        unbiased: true,
      },
    );
    const counts = { breaking: 0, compatible: 0, lines: 0 };
    for (const [genes, at, other] of samples) {
      const [before, after] = [build([...genes]), build(genes.with(at, other))];
      const descriptions = await Promise.all([saved(before), saved(after)]).catch((error) => {
        if (!(error instanceof DefinitionError)) throw error;
      });
      if (!descriptions || isDeepStrictEqual(...descriptions)) continue;
      const changes = diffCommands(...descriptions);
      const isBreaking = changes.some(({ breaking }) => breaking);
      if (changes.length) counts[isBreaking ? "breaking" : "compatible"]++;
      for (const line of isBreaking ? [] : lines) {
        const was = meaningOf(before, line);
        if (was.outcome !== "ok" || takesOptionAsValue(before, line)) continue;
        counts.lines++;
        const about = `'${line.join(" ")}' after ${JSON.stringify({ changes, genes, at, other })}`;
        expect(given(meaningOf(after, line)), about).to.deep.equal(given(was));
      }
    }
    expect(Math.min(counts.breaking, counts.compatible, counts.lines / 50)).to.be.above(runs / 200);
  });
});

/** What a line gave, whatever the fields and the place in a chain. */
const given = (meaning) =>
  Object.entries(meaning)
    .filter(([, value]) => ![undefined, false, 0, ""].includes(value))
    .map(([path, value]) => `${path.replace("/0/", "/")}=${value}`)
    .sort();

/** The one exception, which the manual states: any new name takes itself away from `--label --new`. */
function takesOptionAsValue(type, line) {
  const { matches } = tryParse(type, line, quiet());
  return matches.some(
    ({ word, field }, index) =>
      /^[-+]/.test(word) && /o\d$/.test(field) && matches[index - 1]?.field === field,
  );
}
