import { Option, t, Unmatched } from "argclass";
import { argument, breaks, flag, group, keeps, option, program } from "./programs";

const port = (...parts) => program({ port: option(80, ...parts) });

describe("diffCommands: the names of options", () => {
  breaks("a removed option", port(), program(), "--port 1", "app: the option '--port' was removed");
  breaks(
    "a removed name",
    port("-p", "--port"),
    port("--port"),
    "-p 1",
    "app: '-p' was the option '--port', and is no longer accepted",
  );
  breaks(
    "a name given to another option",
    program({ port: option(80, "-p", "--port") }),
    program({ port: option(80), pid: option(0, "-p", "--pid") }),
    "-p 1",
    "app: '-p' was the option '--port', and is now the option '--pid'",
  );
  breaks(
    "a removed negation",
    program({ color: option(true) }),
    program({ color: option(true, { negatable: false }) }),
    "--no-color",
    "app: '--no-color' was the negation of '--color', and is no longer accepted",
  );
  breaks(
    "a declared name that hides a negation",
    program({ cache: option(true) }),
    program({ cache: option(true), noCache: flag() }),
    "--no-cache",
    "app: '--no-cache' was the negation of '--cache', and is now the option '--no-cache'",
  );
  breaks(
    "an option named -h",
    program(),
    program({ human: flag("-h") }),
    "-h",
    "app: '-h' was a request for help, and is now the option '-h'",
  );
  breaks(
    "a removed version",
    program({}, { version: "1" }),
    program(),
    "--version",
    "app: '--version' was a request for the version, and is no longer accepted",
  );
  breaks(
    "two options on one field",
    program({ a: option(0, "-a"), b: option(0, "-b") }),
    program({ a: [0, Option("-a"), Option("-b")] }),
    "-a 1 -b 2",
    "app: '-a' and '-b' now set the same value",
  );
  breaks(
    "a field split in two",
    program({ a: [0, Option("-a"), Option("-b")] }),
    program({ a: option(0, "-a"), b: option(0, "-b") }),
    "-a 1 -b 2",
    "app: '-a' and '-b' no longer set the same value",
  );

  keeps(
    "an added option",
    port(),
    program({ port: option(80), all: flag("-a", "--all") }),
    ["", "--port 1"],
    "app: the option '--all' was added",
  );
  keeps("an added name", port(), port("-p", "--port"), ["--port 1"], "app: '--port' is now also named '-p'");
  keeps(
    "a hidden, deprecated option",
    port(),
    port({ hidden: true, deprecated: true }),
    ["--port 1"],
    ["app: '--port' is now hidden", "app: '--port' is now deprecated"],
  );
  keeps(
    "new wording and a new version",
    program({ port: option(80) }, { version: "1" }),
    program(
      { port: option(80, { description: "Where", valueName: "n" }) },
      { version: "2", description: "Serve" },
    ),
    ["--port 1"],
    [],
  );
});

describe("diffCommands: new names that change old words", () => {
  const abbreviating = (fields) => program({ verbose: flag(), ...fields }, { abbreviations: true });
  breaks("a spoilt abbreviation", abbreviating({}), abbreviating({ verify: flag() }), "--ver", [
    "app: '--ver' was the option '--verbose', and is now ambiguous: '--verbose', '--verify'",
  ]);
  breaks(
    "an abbreviation that is now a name",
    abbreviating({}),
    abbreviating({ verb: flag() }),
    "--verb",
    "app: '--verb' was the option '--verbose', and is now the option '--verb'",
  );
  breaks(
    "hiding an option that was abbreviated",
    abbreviating({}),
    abbreviating({ verbose: flag({ hidden: true }) }),
    "--verb",
    "app: '--verbos' was the option '--verbose', and is no longer accepted",
  );
  breaks(
    "the end of abbreviations",
    abbreviating({}),
    program({ verbose: flag() }),
    "--verb",
    "app: abbreviations are no longer accepted",
  );
  keeps(
    "a name with another first letter",
    abbreviating({}),
    abbreviating({ quiet: flag({ negatable: false }) }),
    ["--v", "--no-v"],
    "app: the option '--quiet' was added",
  );

  const letters = { all: flag("-a"), long: flag("-l"), out: option("", "-o"), n: option(0, "-n") };
  breaks(
    "a name that spells a cluster",
    program(letters),
    program({ ...letters, al: flag("-al") }),
    "-al",
    "app: '-al' was the option '-a' then the option '-l', and is now the option '-al'",
  );
  breaks(
    "a name that spells a letter and its value",
    program(letters),
    program({ ...letters, old: flag("-old") }),
    "-old",
    "app: '-old' was the option '-o' with the value 'ld', and is now the option '-old'",
  );
  keeps(
    "a name whose tail the letter refused",
    program(letters),
    program({ ...letters, new: flag("-new") }),
    ["-n5"],
    "app: the option '-new' was added",
  );

  const numbers = { values: argument([], { type: t.list(t.int()) }) };
  const files = { files: argument([], { type: t.list(t.path()) }) };
  breaks(
    "a digit as a name",
    program(numbers),
    program({ ...numbers, one: flag("-1") }),
    "-1",
    "app: '-1' was a value of '<values>', and is now the option '-1'",
  );
  breaks(
    "a name with no dash",
    program(files),
    program({ ...files, trace: flag("+x") }),
    "+x",
    "app: '+x' was a value of '<files>', and is now the option '+x'",
  );
  keeps(
    "a name with no dash, where no argument took it",
    program(numbers),
    program({ ...numbers, trace: flag("+x") }),
    ["1 -2"],
    "app: the option '+x' was added",
  );
  breaks(
    "slash options",
    program({ ...files, tmp: flag() }),
    program({ ...files, tmp: flag() }, { slashOptions: true }),
    "/tmp",
    "app: '/h' was a value of '<files>', and is now a request for help",
  );
  breaks(
    "the end of slash options",
    program({ all: flag() }, { slashOptions: true }),
    program({ all: flag() }),
    "/all",
    "app: options that start with '/' are no longer accepted",
  );

  const editors = (joinable) =>
    program({ editors: group({ vim: flag(":vim"), ed: flag(":ed") }, { joinable }) });
  breaks("flags that no longer join", editors(true), editors(false), ":vim:ed", [
    "app: ':vim:vim' was the option ':vim' then the option ':vim', and is no longer accepted",
  ]);

  const rest = (match?) => ({ rest: [[], Unmatched({ match })] });
  breaks(
    "an option that was collected",
    program(rest()),
    program({ ...rest(), all: flag("-a") }),
    "-a",
    "app: '-a' was a value of '<rest>', and is now the option '-a'",
  );
  keeps(
    "an option that the collector refused",
    program(rest(/^-D/)),
    program({ ...rest(/^-D/), all: flag("-a") }),
    ["-Dx"],
    "app: the option '-a' was added",
  );
  breaks(
    "an option whose values were collected",
    program(rest(/^-D./)),
    program({ ...rest(/^-D./), d: option("", "-D") }),
    "-Dx",
    "app: '-Dx' was a value of '<rest>', and is now the option '-D' with the value 'x'",
  );
  breaks(
    "abbreviations beside a collector",
    program({ ...rest(), all: flag() }),
    program({ ...rest(), all: flag() }, { abbreviations: true }),
    "--al",
    "app: '--hel' was a value of '<rest>', and is now a request for help",
  );
  breaks(
    "another pattern for a collector",
    program(rest(/^-D/)),
    program(rest(/^-X/)),
    "-Dx",
    "app: '<rest>' now collects other words",
  );
  breaks(
    "a removed collector",
    program(rest()),
    program(),
    "--any",
    "app: the collector '<rest>' was removed",
  );

  const passing = {
    image: argument(undefined, { type: t.string() }),
    rest: argument([], { passthrough: true }),
  };
  keeps(
    "an option before a passthrough",
    program(passing),
    program({ ...passing, long: flag("-l") }),
    ["ubuntu ls -l", "ubuntu -l"],
    "app: the option '-l' was added",
  );
});
