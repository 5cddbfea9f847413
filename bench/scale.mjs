// How time and memory grow with the number of words, and how large a bundle is.
import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { inBench } from "./prepare.mjs";
import { interleaved } from "./statistics.mjs";

export async function measureScale() {
  let peak = 0;
  const times = await interleaved([100_000, 1_000_000], 9, (count) => {
    const output = execFileSync(process.execPath, [inBench("many-words.cjs"), String(count)], {
      encoding: "utf8",
    });
    const { milliseconds, megabytes } = JSON.parse(output);
    peak = Math.max(peak, megabytes);
    return milliseconds;
  });
  return { small: times[100_000], large: times[1_000_000], megabytes: peak };
}

/** Kilobytes, minified and gzipped, of what a bundler keeps for a program. */
export function bundledSize(program) {
  const { outputFiles } = buildSync({
    entryPoints: [inBench("dist", `${program}.mjs`)],
    bundle: true,
    minify: true,
    format: "esm",
    platform: "node",
    tsconfigRaw: {},
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
}
