// The plain program, written with argclass/auto: built by the plugin, and run by the loader.
import { strictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { EXPECTED, WORDS } from "./line.mjs";
import { inBench } from "./prepare.mjs";
import { interleaved } from "./statistics.mjs";

const EXPLICIT = readFileSync(inBench("plain", "argclass.ts"), "utf8");
const AUTO = EXPLICIT.replace('"argclass"', '"argclass/auto"');

function save(name, source) {
  mkdirSync(inBench("dist", "auto"), { recursive: true });
  writeFileSync(inBench("dist", "auto", name), source);
  return inBench("dist", "auto", name);
}

/** Returns the program's name in dist/. */
export async function buildTransformed() {
  const { default: argclass } = await import("argclass/unplugin");
  for (const [extension, format] of Object.entries({ mjs: "esm", cjs: "cjs" })) {
    const outfile = inBench("dist", "auto", `transformed.${extension}`);
    const settings = { format, outfile, target: "es2022", tsconfigRaw: {}, plugins: [argclass.esbuild()] };
    await build({ entryPoints: [save("program.ts", AUTO)], ...settings });
  }
  return "auto/transformed";
}

/** Milliseconds for the whole process, with each loader's cache filled. */
export function measureLoaders(node) {
  const print = "console.log(JSON.stringify(parse(process.argv.slice(2))));";
  const cwd = inBench("dist", "auto");
  const commands = {
    "argclass/register": ["--import", "argclass/register", save("auto.mts", AUTO + print)],
    tsx: ["--import", "tsx", save("explicit.mts", EXPLICIT + print)],
    "compiled by tsc": [save("compiled.mjs", readFileSync(inBench("dist", "plain", "argclass.mjs")) + print)],
  };
  save("tsconfig.json", "{}");
  return interleaved(Object.keys(commands), 15, (name) => {
    const start = performance.now();
    const output = execFileSync(node, [...commands[name], ...WORDS], { cwd, encoding: "utf8" });
    strictEqual(output, `${JSON.stringify(EXPECTED)}\n`);
    return performance.now() - start;
  });
}
