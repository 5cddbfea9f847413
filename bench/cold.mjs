// Load, declare and parse once, in a fresh process. The clock starts inside it, so Node's own start is left out.
import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { EXPECTED, WORDS } from "./line.mjs";
import { inBench } from "./prepare.mjs";
import { interleaved } from "./statistics.mjs";

const LOADERS = { mjs: "await import", cjs: "require" };

const starter = (extension) => `(async () => {
  const start = process.hrtime.bigint();
  const { parse } = ${LOADERS[extension]}("./" + process.argv[2] + ".${extension}");
  const result = await parse(process.argv.slice(3));
  const milliseconds = Number(process.hrtime.bigint() - start) / 1e6;
  console.log(JSON.stringify({ result, milliseconds }));
})();`;

export function measureCold(names, extension) {
  const script = inBench("dist", `start.${extension}`);
  writeFileSync(script, starter(extension));
  return interleaved(names, 41, (name) => {
    const output = execFileSync(process.execPath, [script, name, ...WORDS], { encoding: "utf8" });
    const { result, milliseconds } = JSON.parse(output);
    deepStrictEqual(result, EXPECTED, `${name} gave ${output}`);
    return milliseconds;
  });
}
