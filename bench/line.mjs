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
