import fc from "fast-check";

/** The same cases on every run. To look further, set SEED, and EFFORT to multiply the number of cases. */
export const seeded = (runs) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: runs * Number(process.env.EFFORT ?? 1),
});

export const holds = (property, runs = 500) => fc.assert(property, seeded(runs));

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
