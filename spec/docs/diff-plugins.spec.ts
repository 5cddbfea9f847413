import { exit } from "argclass";
import { configFile, ini, json } from "argclass/config";
import { folderWith } from "../support/files";
import { argument, breaks, flag, group, keeps, option, program } from "./programs";

describe("diffCommands: plugins", () => {
  const using = (plugin, fields = {}) => program(fields, { use: [{ name: "extra", ...plugin }] });
  const file = { file: argument("-") };
  const hello = {
    commands: [{ name: "hello" }],
    intercept: ([word]) => (word === "hello" ? exit(0) : undefined),
  };
  const expand = { expand: ({ text, origin }) => (text === "@all" ? [{ text: "all", origin }] : undefined) };
  const load = {
    load: () => [{ values: [{ path: ["n"], value: "2", origin: { kind: "source", name: "extra" } }] }],
  };

  breaks(
    "a removed plugin's option",
    using({ options: [program({ trace: flag() })] }),
    program(),
    "--trace",
    "app: the option '--trace' was removed",
  );
  breaks("a removed plugin's command", using(hello), program(), "hello", [
    "app: the plugin 'extra' no longer answers lines",
    "app: 'hello' was a plugin's command, and is no longer accepted",
  ]);
  breaks(
    "a plugin's command where an argument stood",
    program(file),
    using(hello, file),
    "hello",
    "app: 'hello' was a value of '<file>', and is now a plugin's command",
  );
  breaks(
    "a plugin that rewrites words",
    program(file),
    using(expand, file),
    "@all",
    "app: the plugin 'extra' may now rewrite words",
  );
  breaks(
    "a plugin that no longer rewrites words",
    using(expand, file),
    program(file),
    "@all",
    "app: the plugin 'extra' no longer rewrites words",
  );
  breaks(
    "a plugin that no longer supplies values",
    using(load, { n: option(1) }),
    program({ n: option(1) }),
    "",
    "app: the plugin 'extra' no longer supplies values",
  );
  keeps(
    "a plugin's added option",
    program(),
    using({ options: [program({ trace: flag() })] }),
    [""],
    "app: the option '--trace' was added",
  );
});

describe("diffCommands: config files", () => {
  const reading = (fields) => program(fields, { use: [configFile({ paths: ["app.json"] })] });
  const file = (data) => ({ cwd: folderWith({ "app.json": JSON.stringify(data) }) });
  const port = { port: option(80) };

  breaks(
    "a renamed field whose name was a key",
    reading({ jobs: option(1, "-j") }),
    reading({ threads: option(1, "-j") }),
    "",
    "app: the config key 'jobs' no longer sets '-j'",
    file({ jobs: 4 }),
  );
  breaks(
    "a renamed section",
    reading({ net: group(port) }),
    reading({ web: group(port) }),
    "",
    "app: the config key 'net.port' no longer sets '--port'",
    file({ net: { port: 1 } }),
  );
  breaks(
    "an option for the command line only",
    reading(port),
    reading({ port: option(80, { cliOnly: true }) }),
    "",
    "app: the config key 'port' no longer sets '--port'",
    file({ port: 1 }),
  );
  breaks(
    "the end of config files",
    reading(port),
    program(port),
    "",
    ["app: the plugin 'configFile' no longer supplies values", "app: the option '--config' was removed"],
    file({ port: 1 }),
  );
  keeps(
    "the start of config files",
    program(port),
    reading(port),
    ["--port 1"],
    ["app: the plugin 'configFile' now supplies values", "app: the option '--config' was added"],
    { cwd: folderWith() },
  );
});

describe("diffCommands: where values come from", () => {
  const using = (...use) => program({ port: option(80) }, { use });
  const reading = (settings) => using(configFile(settings));
  const folder = (files) => ({ cwd: folderWith(files) });
  const source = (name, value) => ({
    name,
    load: () => [{ values: [{ path: ["port"], value, origin: { kind: "source", name } }] }],
  });

  breaks(
    "another name for the files",
    reading({ name: "a" }),
    reading({ name: "b" }),
    "",
    ["~/.arc", "~/.arc.*", "$XDG_CONFIG_HOME/a/config.*", "./.arc", "./.arc.*", "./a.config.*"].map(
      (path) => `app: '${path}' is no longer read`,
    ),
    folder({ ".arc": "port = 1" }),
  );
  breaks(
    "a removed format",
    reading({}),
    reading({ formats: [ini] }),
    "--config a.json",
    ["app: '.json' files are no longer read as JSON", "app: '.jsonc' files are no longer read as JSON"],
    folder({ "a.json": '{"port": 1}' }),
  );
  breaks(
    "another first format",
    reading({}),
    reading({ formats: [json, ini] }),
    "--config rc",
    "app: files with no extension are no longer read as INI",
    folder({ rc: "port = 1" }),
  );
  breaks(
    "files in another order",
    reading({ paths: ["a.ini", "b.ini"] }),
    reading({ paths: ["b.ini", "a.ini"] }),
    "",
    "app: the config files now rank in another order",
    folder({ "a.ini": "port = 1", "b.ini": "port = 2" }),
  );
  breaks(
    "sources in another order",
    using(source("a", "1"), source("b", "2")),
    using(source("b", "2"), source("a", "1")),
    "",
    "app: the plugins that supply values now rank in another order",
  );
  keeps(
    "an added file and extension",
    reading({ paths: ["b.ini"], formats: [ini] }),
    reading({ paths: ["a.rc", "b.ini"], formats: [{ ...ini, extensions: [".rc", ...ini.extensions] }] }),
    [""],
    ["app: 'a.rc' is now read", "app: '.rc' files are now read"],
    folder({ "b.ini": "port = 2" }),
  );
});
