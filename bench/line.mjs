// The one program that every contender declares: two commands, five options and an argument.
export const WORDS = "serve -v --port=3000 --host example.org --tag a --tag b public --dry-run".split(" ");

export const EXPECTED = {
  command: "serve",
  verbose: true,
  port: 3000,
  host: "example.org",
  tags: ["a", "b"],
  dryRun: true,
  root: "public",
};

// The same result, with the host from a config file.
export const CONFIG_FILE = { ".siterc.json": '{\n  "serve": { "host": "example.org" }\n}\n' };
export const WORDS_BESIDE_FILE = WORDS.filter((word) => word !== "--host" && word !== "example.org");
