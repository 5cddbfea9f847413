// Parses as many positional words as asked for, and prints the time and the process's peak memory.
const { strictEqual } = require("node:assert");
const { Argument, createParser, decorate } = require("argclass");

class Files {
  paths = [];
}
const parser = createParser(decorate(Files, { paths: Argument() }));
// Short, since V8 keeps a longer joined string as a tree of parts, which a real argv never holds.
const words = Array.from({ length: Number(process.argv[2]) }, (_, index) => `${index}.txt`);

// Otherwise the smaller run would mostly measure the compiler.
for (let round = 0; round < 20; round++) parser.parseInto(words.slice(0, 2000));

const start = performance.now();
const { paths } = parser.parseInto(words);
const milliseconds = performance.now() - start;
strictEqual(paths.length, words.length);
strictEqual(paths.at(-1), words.at(-1));
console.log(JSON.stringify({ milliseconds, megabytes: process.resourceUsage().maxRSS / 1024 }));
