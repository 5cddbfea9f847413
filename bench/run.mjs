// npm run bench [-- cold warm scale size files]
import { cpus } from "node:os";
import { measureCold } from "./cold.mjs";
import { prepare } from "./prepare.mjs";
import { bundledSize, measureScale } from "./scale.mjs";
import { measureWarm } from "./warm.mjs";

const names = prepare();

function printRatios(title, times, unit, baseline, goal) {
  console.log(`\n${title}`);
  for (const [name, time] of Object.entries(times).sort(([, a], [, b]) => a - b)) {
    const ratio = (time / times[baseline]).toFixed(2);
    console.log(
      `  ${name.padEnd(11)}${time.toFixed(2).padStart(9)} ${unit}${ratio.padStart(9)} of ${baseline}`,
    );
  }
  printGoal(`argclass against ${baseline}`, times.argclass / times[baseline], goal);
}

function printGoal(what, value, goal) {
  console.log(
    `  ${what}: ${value.toFixed(2)}; the goal of at most ${goal} is ${value <= goal ? "met" : "MISSED"}`,
  );
}

const PARTS = {
  async cold() {
    printRatios("Cold, with import", await measureCold(names, "mjs"), "ms", "commander", 0.75);
    printRatios("Cold, with require", await measureCold(names, "cjs"), "ms", "commander", 0.75);
  },
  async warm() {
    printRatios("Warm", await measureWarm(names), "µs", "mri", 0.5);
  },
  async scale() {
    const { small, large, megabytes } = await measureScale();
    console.log(`\nPositional words\n  100,000: ${small.toFixed(1)} ms; 1,000,000: ${large.toFixed(1)} ms`);
    console.log(`  ratio: ${(large / small).toFixed(1)}, where linear is 10`);
    printGoal("peak memory in MB", megabytes, 300);
  },
  size() {
    console.log("\nSize, minified and gzipped");
    printGoal("the core in KB", bundledSize('export * from "argclass"'), 20);
    console.log(
      `  the benchmark's program in KB: ${bundledSize('export * from "./dist/argclass.mjs"').toFixed(2)}`,
    );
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
