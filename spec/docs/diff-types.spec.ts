import { t } from "argclass";
import { ROOT } from "../support/files";
import { argument, breaks, keeps, option, program } from "./programs";

const of = (type, settings = {}) =>
  program({ x: option(undefined, "-x", { type, ...settings }), rest: argument([]) });
const narrows = (title, before, after, value, message) =>
  breaks(title, of(before), of(after), `-x ${value}`, `app: ${message}`, { cwd: ROOT });
const widens = (title, before, after, value, message) =>
  keeps(title, of(before), of(after), [`-x ${value}`], `app: ${message}`, { cwd: ROOT });

describe("diffCommands: types", () => {
  narrows("another type", t.string(), t.int(), "a", "the type of '-x' changed from string to int");
  narrows(
    "another item type",
    t.list(t.number()),
    t.list(t.int()),
    "1.5",
    "the type of '-x' changed from number to int",
  );
  narrows(
    "a list for a scalar",
    t.int(),
    t.list(t.int()),
    "1 -x 2",
    "the type of '-x' changed from int to list(int)",
  );

  narrows(
    "a folder read as one file",
    t.fromDirectory(t.string()),
    t.fromDirectory(t.string(), { join: true }),
    "samples",
    "'-x' now reads its folder as one file",
  );
  narrows(
    "comments that are kept",
    t.fromFile(t.string()),
    t.fromFile(t.string(), { comments: false }),
    "README.md",
    "'-x' now keeps the lines that start with '#'",
  );

  narrows("a new bound", t.int(), t.int({ min: 1 }), "0", "the range of '-x' was any, and is now at least 1");
  narrows(
    "a shifted range",
    t.int({ min: 1, max: 5 }),
    t.int({ min: 2, max: 9 }),
    "1",
    "the range of '-x' was 1 to 5, and is now 2 to 9",
  );
  narrows(
    "a bigint bound one lower",
    t.bigint({ max: 2n ** 64n }),
    t.bigint({ max: 2n ** 64n - 1n }),
    2n ** 64n,
    `the range of '-x' was at most ${2n ** 64n}, and is now at most ${2n ** 64n - 1n}`,
  );
  widens(
    "a wider range",
    t.int8(),
    t.int16(),
    "127",
    "the range of '-x' was -128 to 127, and is now -32768 to 32767",
  );
  narrows(
    "a wider range that clamps",
    t.int({ max: 5, clamp: true }),
    t.int({ max: 9, clamp: true }),
    "7",
    "the range of '-x' was at most 5, and is now at most 9",
  );
  narrows(
    "the end of clamping",
    t.int({ max: 5, clamp: true }),
    t.int({ max: 5 }),
    "7",
    "'-x' no longer clamps values that are out of range",
  );
  narrows(
    "the end of Infinity",
    t.number({ nonFinite: true }),
    t.number(),
    "inf",
    "'-x' no longer accepts Infinity and NaN",
  );
  narrows("another base", t.int(), t.int({ base: 8 }), "10", "the base of '-x' changed from none to '8'");
  narrows(
    "another unit",
    t.duration(),
    t.duration({ unit: "s" }),
    "1m",
    "the unit of '-x' changed from 'ms' to 's'",
  );

  narrows(
    "a shorter text",
    t.string(),
    t.string({ maxLength: 2 }),
    "abc",
    "the length of '-x' was any, and is now at most 2",
  );
  narrows("a new pattern", t.string(), t.string({ pattern: /^a/ }), "b", "'-x' must now match /^a/");
  widens(
    "a dropped pattern",
    t.string({ pattern: /^a/ }),
    t.string(),
    "a",
    "'-x' no longer has to match a pattern",
  );
  narrows(
    "a path that must exist",
    t.path(),
    t.path({ exists: true }),
    "nothing",
    "'-x' must now be an existing path",
  );
  narrows(
    "a path that must be a file",
    t.path({ exists: true }),
    t.path({ exists: "file" }),
    "lib",
    "'-x' must now be an existing file",
  );
  widens(
    "a file that may be a folder",
    t.path({ exists: "file" }),
    t.path({ exists: true }),
    "LICENSE",
    "'-x' may now be an existing path",
  );

  narrows(
    "a removed choice",
    t.choice(["a", "b", "c"]),
    t.choice(["a"]),
    "b",
    "'-x' no longer accepts 'b' or 'c'",
  );
  narrows(
    "a renamed member of an enum",
    t.choice({ Low: "low" }),
    t.choice({ Least: "low" }),
    "Low",
    "'-x' no longer accepts 'Low'",
  );
  narrows(
    "the end of ignoring case",
    t.choice(["a"], { ignoreCase: true }),
    t.choice(["a"]),
    "A",
    "'-x' no longer ignores case",
  );
  widens("an added choice", t.choice(["a"]), t.choice(["b", "a"]), "a", "'-x' now also accepts 'b'");
  const optional = (choices) => of(t.choice(choices), { implicit: "a", valueFrom: "next" });
  breaks(
    "an added choice for an optional value",
    optional(["a"]),
    optional(["a", "b"]),
    "-x b",
    "app: '-x' now also accepts 'b', so it may take a word that was not its value",
  );

  const [int, text] = [t.int(), t.string()];
  narrows(
    "a longer tuple",
    t.tuple([int, int]),
    t.tuple([int, int, int]),
    "1 2",
    "the number of values of '-x' was 2, and is now 3",
  );
  narrows(
    "an optional member for a tuple",
    t.tuple([int]),
    t.tuple([int, int], { min: 1 }),
    "1 2",
    "the number of values of '-x' was 1, and is now 1 to 2",
  );
  widens(
    "an optional member in one word",
    t.tuple([int], { separator: ":" }),
    t.tuple([int, int], { separator: ":", min: 1 }),
    "1 2",
    "the number of values of '-x' was 1, and is now 1 to 2",
  );
  narrows(
    "a variadic list",
    t.list(text),
    t.list(text, { variadic: true }),
    "a b",
    "'-x' now takes every word up to the next option",
  );
  narrows(
    "a separator",
    t.list(text),
    t.list(text, { separator: "," }),
    "a,b",
    "the separator of '-x' changed from none to ','",
  );
  narrows(
    "a shorter list",
    t.list(text),
    t.list(text, { max: 1 }),
    "a -x b",
    "the number of values of '-x' was any, and is now at most 1",
  );
  narrows(
    "a bound inside a map",
    t.map(int),
    t.map(t.int({ max: 1 })),
    "a=2",
    "the range of '-x' was any, and is now at most 1",
  );
});
