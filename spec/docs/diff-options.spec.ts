import { t } from "argclass";
import { argument, breaks, command, commands, flag, keeps, option, program } from "./programs";

const port = (...parts) => program({ port: option(80, ...parts) });
const color = (settings) => program({ color: option("auto", settings), file: argument("-") });

describe("diffCommands: options and subcommands", () => {
  const app = (own, below) =>
    program({ ...own, command: commands([command("list", below), command("show")]) });
  const depth = { depth: option(0) };
  breaks(
    "a shadowing option",
    app(depth, {}),
    app(depth, depth),
    "list --depth 3",
    "app list: '--depth' was the option '--depth' of 'app', and is now the option '--depth' of 'app list'",
  );
  breaks(
    "an option that stops shadowing",
    app(depth, depth),
    app(depth, {}),
    "--depth 1 list --depth 3",
    "app list: '--depth' and a parent's option of that name now set the same value",
  );
  breaks(
    "an option made local",
    app(depth, {}),
    app({ depth: option(0, { local: true }) }, {}),
    "list --depth 3",
    "app list: '--depth' was the option '--depth', and is no longer accepted after a subcommand",
  );
  breaks(
    "an option moved down",
    app(depth, {}),
    app({}, depth),
    "--depth 3 list",
    "app: the option '--depth' was removed",
  );
  breaks(
    "a lost name, said once",
    app({ all: flag("-a", "--all") }, {}),
    app({ all: flag() }, {}),
    "show -a",
    "app: '-a' was the option '--all', and is no longer accepted",
  );
  keeps(
    "a parent's option that a command shadows",
    app({}, depth),
    app(depth, depth),
    ["list --depth 3"],
    "app: the option '--depth' was added",
  );

  const withDefault = (own) => {
    const serve = command("serve", { port: option(80) });
    return program({ ...own, command: commands([serve], { default: serve }) });
  };
  breaks(
    "a parent's option that the default command had",
    withDefault({}),
    withDefault({ port: option(80) }),
    "--port 1",
    "app: '--port' was the option '--port' of 'app serve', and is now the option '--port' of 'app'",
  );
});

describe("diffCommands: how an option takes its value", () => {
  breaks(
    "a flag that takes a value",
    program({ color: flag() }),
    program({ color: option("auto") }),
    "--color",
    [
      "app: '--color' was a flag, and is now an option that takes a value",
      "app: '--no-color' was the negation of '--color', and is no longer accepted",
    ],
  );
  breaks(
    "a counter that becomes a flag",
    program({ v: option(0, "-v", { count: true }) }),
    program({ v: flag("-v") }),
    "-vv",
    "app: '-v' was a counter, and is now a flag",
  );
  breaks(
    "a value that must be attached",
    color({}),
    color({ valueFrom: "attached" }),
    "--color no",
    "app: '--color' now takes its value only in the same word",
  );
  breaks(
    "a value that may no longer be any word",
    color({ valueFrom: "any" }),
    color({}),
    "--color --color",
    "app: '--color' now takes its value from the next word too, unless that is an option",
  );
  keeps(
    "a value that may be the next word",
    color({ valueFrom: "attached" }),
    color({}),
    ["--color=no a"],
    "app: '--color' now takes its value from the next word too, unless that is an option",
  );
  breaks(
    "an optional value that may be the next word",
    color({ implicit: "yes" }),
    color({ implicit: "yes", valueFrom: "next" }),
    "--color a",
    "app: '--color' now takes its value from the next word too, unless that is an option",
  );
  breaks(
    "a value that is no longer optional",
    color({ implicit: "yes" }),
    color({ valueFrom: "attached" }),
    "--color",
    "app: '--color' now needs a value",
  );
  keeps(
    "a number made optional",
    port(),
    port({ implicit: 1, valueFrom: "next" }),
    ["--port 5", "--port -5"],
    "app: the value of '--port' is now optional",
  );
  breaks(
    "a text made optional",
    color({}),
    color({ implicit: "yes", valueFrom: "next" }),
    "--color -x",
    "app: the value of '--color' is now optional, so the next word is not taken if it starts with '-'",
  );
  breaks(
    "another implicit value",
    color({ implicit: "yes" }),
    color({ implicit: "no" }),
    "--color",
    "app: what '--color' stores changed from 'yes' to 'no'",
  );
  breaks(
    "another constant",
    port({ type: t.int(), value: 1 }),
    port({ type: t.int(), value: 2 }),
    "--port",
    "app: what '--port' stores changed from '1' to '2'",
  );
  breaks(
    "a limit of one use",
    port(),
    port({ once: true }),
    "--port 1 --port 2",
    "app: '--port' is now limited to one use",
  );
  keeps(
    "a lifted limit",
    port({ once: true }),
    port(),
    ["--port 1"],
    "app: '--port' is no longer limited to one use",
  );
  breaks(
    "a read-only option",
    port(),
    port({ readOnly: true }),
    "--port 1",
    "app: '--port' is now read-only",
  );
  breaks(
    "a new check",
    port(),
    port({ validate: (value) => (value < 10 ? "too low" : undefined) }),
    "--port 1",
    "app: '--port' has a new check, which may refuse values",
  );
});

describe("diffCommands: defaults and the environment", () => {
  breaks(
    "another default",
    port(),
    program({ port: option(81) }),
    "",
    "app: the default of '--port' changed from '80' to '81'",
  );
  breaks(
    "a default for a list",
    program({ tag: option([]) }),
    program({ tag: option(["a", "b"]) }),
    "",
    "app: the default of '--tag' changed from none to 'a' 'b'",
  );
  keeps("a secret", port(), port({ secret: true }), [""], "app: '--port' is now secret");

  const env = { env: { PORT: "1", APP_PORT: "2" } };
  breaks(
    "a renamed variable",
    port({ env: "PORT" }),
    port({ env: "APP_PORT" }),
    "",
    "app: the variable 'PORT' no longer sets '--port'",
    env,
  );
  breaks(
    "another prefix",
    program({ port: option(80) }, { envPrefix: "APP" }),
    program({ port: option(80) }, { envPrefix: "WEB" }),
    "",
    "app: the variable 'APP_PORT' no longer sets '--port'",
    env,
  );
  keeps(
    "an added variable",
    port(),
    port({ env: "PORT" }),
    [""],
    "app: the variable 'PORT' now sets '--port'",
  );
  keeps(
    "a prefix that gives the same name",
    port({ env: "APP_PORT" }),
    program({ port: option(80) }, { envPrefix: "APP" }),
    [""],
    [],
    env,
  );
});
