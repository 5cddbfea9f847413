// Parses its arguments once, and prints the outcome and the time taken. Loading a format's library is not counted.
import { createRequire } from "node:module";

// This folder is a package of its own, so `argclass` is looked up from the one above.
const load = createRequire(new URL("../package.json", import.meta.url));
const { Argument, Command, decorate, Option, t, tryParse } = load("argclass");
const { configFile, ini, json, responseFiles } = load("argclass/config");
const formats = [ini, json, load("argclass/yaml").yaml, load("argclass/toml").toml];
for (const library of ["yaml", "toml-eslint-parser"]) load(library);

class Settings {
  define = new Map();
  files = [];
}
decorate(
  Settings,
  { define: Option({ type: t.map(t.string()) }), files: Argument({ type: t.list(t.string()) }) },
  Command({ use: [configFile({ formats }), responseFiles()] }),
);

const start = performance.now();
const { kind, value, issues } = tryParse(Settings);
const milliseconds = performance.now() - start;
console.log(
  JSON.stringify({
    outcome: issues?.map(({ code }) => code).join() ?? kind,
    entries: value?.define.size,
    milliseconds,
  }),
);
