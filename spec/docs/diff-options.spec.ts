import { Option, t, Unmatched } from "argclass";
import { argument, breaks, command, commands, flag, group, keeps, option, program } from "./programs";

const port = (...parts) => program({ port: option(80, ...parts) });
const color = (settings) => program({ color: option("auto", settings), file: argument("-") });

describe("diffCommands: the names of options", () => {
  breaks("a removed option", port(), program(), "--port 1", "app: the option '--port' was removed");
  breaks("a removed name", port("-p", "--port"), port("--port"), "-p 1",
    "app: '-p' was the option '--port', and is no longer accepted");
  breaks("a name given to another option", program({ port: option(80, "-p", "--port") }),
    program({ port: option(80), pid: option(0, "-p", "--pid") }), "-p 1",
    "app: '-p' was the option '--port', and is now the option '--pid'");
  breaks("a removed negation", program({ color: option(true) }), program({ color: option(true, { negatable: false }) }),
    "--no-color", "app: '--no-color' was the negation of '--color', and is no longer accepted");
  breaks("a declared name that hides a negation", program({ cache: option(true) }),
    program({ cache: option(true), noCache: flag() }), "--no-cache",
    "app: '--no-cache' was the negation of '--cache', and is now the option '--no-cache'");
  breaks("an option named -h", program(), program({ human: flag("-h") }), "-h",
    "app: '-h' was a request for help, and is now the option '-h'");
  breaks("a removed version", program({}, { version: "1" }), program(), "--version",
    "app: '--version' was a request for the version, and is no longer accepted");
  breaks("two options on one field", program({ a: option(0, "-a"), b: option(0, "-b") }),
    program({ a: [0, Option("-a"), Option("-b")] }), "-a 1 -b 2", "app: '-a' and '-b' now set the same value");
  breaks("a field split in two", program({ a: [0, Option("-a"), Option("-b")] }),
    program({ a: option(0, "-a"), b: option(0, "-b") }), "-a 1 -b 2", "app: '-a' and '-b' no longer set the same value");

  keeps("an added option", port(), program({ port: option(80), all: flag("-a", "--all") }), ["", "--port 1"],
    "app: the option '--all' was added");
  keeps("an added name", port(), port("-p", "--port"), ["--port 1"], "app: '--port' is now also named '-p'");
  keeps("a hidden, deprecated option", port(), port({ hidden: true, deprecated: true }), ["--port 1"],
    ["app: '--port' is now hidden", "app: '--port' is now deprecated"]);
  keeps("new wording and a new version", program({ port: option(80) }, { version: "1" }),
    program({ port: option(80, { description: "Where", valueName: "n" }) }, { version: "2", description: "Serve" }),
    ["--port 1"], []);
});

describe("diffCommands: new names that change old words", () => {
  const abbreviating = (fields) => program({ verbose: flag(), ...fields }, { abbreviations: true });
  breaks("a spoilt abbreviation", abbreviating({}), abbreviating({ verify: flag() }), "--ver", [
    "app: '--ver' was the option '--verbose', and is now ambiguous: '--verbose', '--verify'",
  ]);
  breaks("an abbreviation that is now a name", abbreviating({}), abbreviating({ verb: flag() }), "--verb",
    "app: '--verb' was the option '--verbose', and is now the option '--verb'");
  breaks("hiding an option that was abbreviated", abbreviating({}), abbreviating({ verbose: flag({ hidden: true }) }),
    "--verb", "app: '--verbos' was the option '--verbose', and is no longer accepted");
  breaks("the end of abbreviations", abbreviating({}), program({ verbose: flag() }), "--verb",
    "app: abbreviations are no longer accepted");
  keeps("a name with another first letter", abbreviating({}), abbreviating({ quiet: flag({ negatable: false }) }),
    ["--v", "--no-v"], "app: the option '--quiet' was added");

  const letters = { all: flag("-a"), long: flag("-l"), out: option("", "-o"), n: option(0, "-n") };
  breaks("a name that spells a cluster", program(letters), program({ ...letters, al: flag("-al") }), "-al",
    "app: '-al' was the option '-a' then the option '-l', and is now the option '-al'");
  breaks("a name that spells a letter and its value", program(letters), program({ ...letters, old: flag("-old") }), "-old",
    "app: '-old' was the option '-o' with the value 'ld', and is now the option '-old'");
  keeps("a name whose tail the letter refused", program(letters), program({ ...letters, new: flag("-new") }), ["-n5"],
    "app: the option '-new' was added");

  const numbers = { values: argument([], { type: t.list(t.int()) }) };
  const files = { files: argument([], { type: t.list(t.path()) }) };
  breaks("a digit as a name", program(numbers), program({ ...numbers, one: flag("-1") }), "-1",
    "app: '-1' was a value of '<values>', and is now the option '-1'");
  breaks("a name with no dash", program(files), program({ ...files, trace: flag("+x") }), "+x",
    "app: '+x' was a value of '<files>', and is now the option '+x'");
  keeps("a name with no dash, where no argument took it", program(numbers), program({ ...numbers, trace: flag("+x") }),
    ["1 -2"], "app: the option '+x' was added");
  breaks("slash options", program({ ...files, tmp: flag() }), program({ ...files, tmp: flag() }, { slashOptions: true }),
    "/tmp", "app: '/h' was a value of '<files>', and is now a request for help");
  breaks("the end of slash options", program({ all: flag() }, { slashOptions: true }), program({ all: flag() }), "/all",
    "app: options that start with '/' are no longer accepted");

  const editors = (joinable) => program({ editors: group({ vim: flag(":vim"), ed: flag(":ed") }, { joinable }) });
  breaks("flags that no longer join", editors(true), editors(false), ":vim:ed", [
    "app: ':vim:vim' was the option ':vim' then the option ':vim', and is no longer accepted",
  ]);

  const rest = (match?) => ({ rest: [[], Unmatched({ match })] });
  breaks("an option that was collected", program(rest()), program({ ...rest(), all: flag("-a") }), "-a",
    "app: '-a' was a value of '<rest>', and is now the option '-a'");
  keeps("an option that the collector refused", program(rest(/^-D/)), program({ ...rest(/^-D/), all: flag("-a") }),
    ["-Dx"], "app: the option '-a' was added");
  breaks("an option whose values were collected", program(rest(/^-D./)), program({ ...rest(/^-D./), d: option("", "-D") }), "-Dx",
    "app: '-Dx' was a value of '<rest>', and is now the option '-D' with the value 'x'");
  breaks("abbreviations beside a collector", program({ ...rest(), all: flag() }), program({ ...rest(), all: flag() }, { abbreviations: true }), "--al",
    "app: '--hel' was a value of '<rest>', and is now a request for help");
  breaks("another pattern for a collector", program(rest(/^-D/)), program(rest(/^-X/)), "-Dx",
    "app: '<rest>' now collects other words");
  breaks("a removed collector", program(rest()), program(), "--any", "app: the collector '<rest>' was removed");

  const passing = { image: argument(undefined, { type: t.string() }), rest: argument([], { passthrough: true }) };
  keeps("an option before a passthrough", program(passing), program({ ...passing, long: flag("-l") }), ["ubuntu ls -l", "ubuntu -l"],
    "app: the option '-l' was added");
});

describe("diffCommands: options and subcommands", () => {
  const app = (own, below) => program({ ...own, command: commands([command("list", below), command("show")]) });
  const depth = { depth: option(0) };
  breaks("a shadowing option", app(depth, {}), app(depth, depth), "list --depth 3",
    "app list: '--depth' was the option '--depth' of 'app', and is now the option '--depth' of 'app list'");
  breaks("an option that stops shadowing", app(depth, depth), app(depth, {}), "--depth 1 list --depth 3",
    "app list: '--depth' and a parent's option of that name now set the same value");
  breaks("an option made local", app(depth, {}), app({ depth: option(0, { local: true }) }, {}), "list --depth 3",
    "app list: '--depth' was the option '--depth', and is no longer accepted after a subcommand");
  breaks("an option moved down", app(depth, {}), app({}, depth), "--depth 3 list", "app: the option '--depth' was removed");
  breaks("a lost name, said once", app({ all: flag("-a", "--all") }, {}), app({ all: flag() }, {}), "show -a",
    "app: '-a' was the option '--all', and is no longer accepted");
  keeps("a parent's option that a command shadows", app({}, depth), app(depth, depth), ["list --depth 3"],
    "app: the option '--depth' was added");

  const withDefault = (own) => {
    const serve = command("serve", { port: option(80) });
    return program({ ...own, command: commands([serve], { default: serve }) });
  };
  breaks("a parent's option that the default command had", withDefault({}), withDefault({ port: option(80) }), "--port 1",
    "app: '--port' was the option '--port' of 'app serve', and is now the option '--port' of 'app'");
});

describe("diffCommands: how an option takes its value", () => {
  breaks("a flag that takes a value", program({ color: flag() }), program({ color: option("auto") }), "--color",
    ["app: '--color' was a flag, and is now an option that takes a value", "app: '--no-color' was the negation of '--color', and is no longer accepted"]);
  breaks("a counter that becomes a flag", program({ v: option(0, "-v", { count: true }) }), program({ v: flag("-v") }), "-vv",
    "app: '-v' was a counter, and is now a flag");
  breaks("a value that must be attached", color({}), color({ valueFrom: "attached" }), "--color no",
    "app: '--color' now takes its value only in the same word");
  breaks("a value that may no longer be any word", color({ valueFrom: "any" }), color({}), "--color --color",
    "app: '--color' now takes its value from the next word too, unless that is an option");
  keeps("a value that may be the next word", color({ valueFrom: "attached" }), color({}), ["--color=no a"],
    "app: '--color' now takes its value from the next word too, unless that is an option");
  breaks("an optional value that may be the next word", color({ implicit: "yes" }), color({ implicit: "yes", valueFrom: "next" }),
    "--color a", "app: '--color' now takes its value from the next word too, unless that is an option");
  breaks("a value that is no longer optional", color({ implicit: "yes" }), color({ valueFrom: "attached" }), "--color",
    "app: '--color' now needs a value");
  keeps("a number made optional", port(), port({ implicit: 1, valueFrom: "next" }), ["--port 5", "--port -5"],
    "app: the value of '--port' is now optional");
  breaks("a text made optional", color({}), color({ implicit: "yes", valueFrom: "next" }), "--color -x",
    "app: the value of '--color' is now optional, so the next word is not taken if it starts with '-'");
  breaks("another implicit value", color({ implicit: "yes" }), color({ implicit: "no" }), "--color",
    "app: what '--color' stores changed from 'yes' to 'no'");
  breaks("another constant", port({ type: t.int(), value: 1 }), port({ type: t.int(), value: 2 }), "--port", "app: what '--port' stores changed from '1' to '2'");
  breaks("a limit of one use", port(), port({ once: true }), "--port 1 --port 2", "app: '--port' is now limited to one use");
  keeps("a lifted limit", port({ once: true }), port(), ["--port 1"], "app: '--port' is no longer limited to one use");
  breaks("a read-only option", port(), port({ readOnly: true }), "--port 1", "app: '--port' is now read-only");
  breaks("a new check", port(), port({ validate: (value) => (value < 10 ? "too low" : undefined) }), "--port 1",
    "app: '--port' has a new check, which may refuse values");
});

describe("diffCommands: defaults and the environment", () => {
  breaks("another default", port(), program({ port: option(81) }), "", "app: the default of '--port' changed from '80' to '81'");
  breaks("a default for a list", program({ tag: option([]) }), program({ tag: option(["a", "b"]) }), "",
    "app: the default of '--tag' changed from none to 'a' 'b'");
  keeps("a secret", port(), port({ secret: true }), [""], "app: '--port' is now secret");

  const env = { env: { PORT: "1", APP_PORT: "2" } };
  breaks("a renamed variable", port({ env: "PORT" }), port({ env: "APP_PORT" }), "",
    "app: the variable 'PORT' no longer sets '--port'", env);
  breaks("another prefix", program({ port: option(80) }, { envPrefix: "APP" }), program({ port: option(80) }, { envPrefix: "WEB" }),
    "", "app: the variable 'APP_PORT' no longer sets '--port'", env);
  keeps("an added variable", port(), port({ env: "PORT" }), [""], "app: the variable 'PORT' now sets '--port'");
  keeps("a prefix that gives the same name", port({ env: "APP_PORT" }), program({ port: option(80) }, { envPrefix: "APP" }),
    [""], [], env);
});
