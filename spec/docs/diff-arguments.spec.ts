import { t, Unmatched } from "argclass";
import { argument, breaks, command, commands, flag, keeps, program } from "./programs";

const needed = (settings = {}) => argument(undefined, { type: t.string(), ...settings });
const beforeCommand = (fields) =>
  program({ ...fields, command: commands([command("run")], { optional: true }) });

describe("diffCommands: arguments", () => {
  breaks(
    "a removed argument",
    program({ a: argument("") }),
    program(),
    "x",
    "app: the argument '<a>' was removed",
  );
  breaks("an added required argument", program(), program({ a: needed() }), "", "app: '<a>' is now required");
  breaks(
    "swapped arguments",
    program({ from: needed(), to: needed() }),
    program({ to: needed(), from: needed() }),
    "a b",
    [
      "app: the argument '<from>' moved from position 1 to 2",
      "app: the argument '<to>' moved from position 2 to 1",
    ],
  );
  breaks(
    "an argument put before another",
    program({ b: argument("") }),
    program({ a: argument(""), b: argument("") }),
    "x",
    "app: the argument '<b>' moved from position 1 to 2",
  );
  keeps(
    "an optional argument at the end",
    program({ a: needed() }),
    program({ a: needed(), b: argument("") }),
    ["x"],
    "app: the argument '<b>' was added",
  );
  keeps(
    "another name for an argument",
    program({ a: needed() }),
    program({ a: needed({ valueName: "file" }) }),
    ["x"],
    [],
  );
  keeps(
    "an argument made optional",
    program({ a: needed() }),
    program({ a: argument("") }),
    ["x"],
    "app: '<a>' is no longer required",
  );
  breaks(
    "an argument made optional before a command",
    beforeCommand({ a: needed() }),
    beforeCommand({ a: argument("") }),
    "run",
    [
      "app: 'run' was a value of '<a>', and is now the command 'run'",
      "app: 'help' was a value of '<a>', and is now a request for help",
    ],
  );

  const others = { others: [[], Unmatched()] };
  breaks(
    "an argument that takes a collected word",
    program({ a: argument(""), ...others }),
    program({ a: argument(""), b: argument(""), ...others }),
    "x y",
    "app: an undeclared word was a value of '<others>', and is now a value of '<b>'",
  );

  const rest = (settings) => program({ all: flag("-a"), rest: argument([], settings) });
  breaks(
    "a passthrough",
    rest({}),
    rest({ passthrough: true }),
    "ls -a",
    "app: '<rest>' is now a passthrough",
  );
  breaks(
    "the end of a passthrough",
    rest({ passthrough: true }),
    rest({}),
    "ls -a",
    "app: '<rest>' is no longer a passthrough",
  );
  breaks(
    "a list for the words after '--' only",
    rest({}),
    rest({ afterDashes: true }),
    "a",
    "app: '<rest>' is now only for the words after '--'",
  );
  const paths = { paths: argument([], { afterDashes: true }) };
  breaks(
    "an added list after '--'",
    program({ revisions: argument([]) }),
    program({ revisions: argument([]), ...paths }),
    "-- a",
    "app: the argument '<paths>' now takes the words after '--'",
  );
  keeps(
    "an added list after '--', where there were no arguments",
    program(),
    program(paths),
    ["--"],
    "app: the argument '<paths>' was added",
  );
});
