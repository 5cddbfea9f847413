import fc from "fast-check";

/** The same cases on every run. Set SEED and RUNS to look further. */
export const holds = (property) =>
  fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 500) });

const HARD_PARTS = [
  "",
  "-",
  "--",
  "-x",
  "--help",
  "help",
  "-1",
  ",",
  ":",
  "=",
  '"',
  "'",
  "\\",
  " ",
  "\n",
  "@a",
  "\x1b",
];

/** Text that is easily taken for something else, such as one of `names`. */
export const hardText = (...names) =>
  fc.oneof(
    fc.constantFrom(...HARD_PARTS, ...names),
    fc.string({ unit: fc.constantFrom(...HARD_PARTS, ...names, "a"), maxLength: 4 }),
    fc.string({ unit: "binary" }),
  );
