// npm run bench [-- cold configured exits plugins transform cache warm scale size files]
import { cpus } from "node:os";
import { basename } from "node:path";
import { LOADERS, measureCold } from "./cold.mjs";
import { WORDS, WORDS_BESIDE_FILE } from "./line.mjs";
import { inBench, LAST_RELEASE, NODES, prepare, withEmptyEntry, withPlugin } from "./prepare.mjs";
import { bundledSize, measureScale } from "./scale.mjs";
import { buildTransformed, measureLoaders } from "./transform.mjs";
import { measureWarm } from "./warm.mjs";

const { plain, configured, again } = prepare();

function printRatios(title, times, unit, baseline) {
  console.log(`\n${title}, against ${basename(baseline)}`);
  for (const [name, time] of Object.entries(times).sort(([, a], [, b]) => a - b)) {
    const ratio = (time / times[baseline]).toFixed(2);
    console.log(`  ${name.padEnd(34)}${time.toFixed(2).padStart(9)} ${unit}${ratio.padStart(9)}`);
  }
}

async function coldEverywhere(title, programs, baseline, settings, nodes = NODES) {
  for (const [version, node] of Object.entries(nodes)) {
    for (const loader of Object.keys(LOADERS)) {
      const times = await measureCold(programs, { node, loader, ...settings });
      printRatios(`${title}, Node ${version}, ${loader}`, times, "ms", baseline);
    }
  }
}

const EXITS = {
  "--help": { words: ["serve", "--help"], prints: /^Usage: site serve/m },
  "An error": { words: ["serve", "--prot", "80"], prints: /did you mean '--port'/ },
  "One Tab": {
    words: ["--argclass-complete=1", "--help", "fish", "serve", "--po"],
    prints: /^reply\t--port/m,
  },
};

const PARTS = {
  cold: () => coldEverywhere("A plain program", plain, "plain/commander", { words: WORDS }),
  configured: () =>
    coldEverywhere("With a config file", configured, "configured/commander-cosmiconfig", {
      words: WORDS_BESIDE_FILE,
    }),
  async exits() {
    const releases = ["configured/argclass", `configured/${LAST_RELEASE}`];
    for (const [title, settings] of Object.entries(EXITS))
      await coldEverywhere(title, releases, releases[1], settings);
  },
  plugins() {
    const programs = [
      "plain/argclass",
      withEmptyEntry(),
      withPlugin("json", "jsonOutput"),
      withPlugin("mcp", "mcp"),
    ];
    return coldEverywhere("With an idle plugin", programs, programs[0], { words: WORDS });
  },
  async transform() {
    const programs = ["plain/argclass", await buildTransformed()];
    await coldEverywhere("Transformed", programs, programs[0], { words: WORDS });
    for (const [version, node] of Object.entries(NODES))
      printRatios(`A loader's whole process, Node ${version}`, await measureLoaders(node), "ms", "tsx");
  },
  cache() {
    const settings = { words: WORDS, env: { NODE_COMPILE_CACHE: inBench("dist", "compile-cache") } };
    const programs = ["plain/argclass", "plain/commander"];
    return coldEverywhere("With the compile cache", programs, programs[1], settings, { 24: NODES[24] });
  },
  async warm() {
    printRatios("Warm", await measureWarm([...plain, ...again]), "µs", "plain/mri");
  },
  async scale() {
    const { small, large, megabytes } = await measureScale();
    console.log(`\nPositional words\n  100,000: ${small.toFixed(1)} ms; 1,000,000: ${large.toFixed(1)} ms`);
    console.log(
      `  ratio: ${(large / small).toFixed(1)}, where linear is 10; peak memory: ${megabytes.toFixed(0)} MB`,
    );
  },
  size() {
    console.log("\nBundled by esbuild, minified and gzipped");
    for (const program of [
      "plain/argclass",
      `plain/${LAST_RELEASE}`,
      "plain/commander",
      "configured/argclass",
    ])
      console.log(`  ${program.padEnd(34)}${bundledSize(program).toFixed(1).padStart(9)} KB`);
  },
  async files() {
    await (await import("./files.mjs")).measureFiles();
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = chosen.find((part) => !Object.hasOwn(PARTS, part));
if (unknown) {
  console.error(`There is no part '${unknown}'. Choose from: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}. Medians of interleaved runs.`);
for (const part of chosen) await PARTS[part]();
