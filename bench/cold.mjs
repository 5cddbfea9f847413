// Load, declare and parse once, in a fresh process. The clock starts inside it, so Node's own start is left out.
import { deepStrictEqual, match } from "node:assert";
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { CONFIG_FILE, EXPECTED } from "./line.mjs";
import { inBench } from "./prepare.mjs";
import { interleaved } from "./statistics.mjs";

const ROUNDS = Number(process.env.ROUNDS ?? 41);
export const LOADERS = { import: "mjs", require: "cjs" };

// The clock stops at the result, or at the exit of a program that prints and ends.
const starter = (loader) => `(async () => {
  const start = process.hrtime.bigint();
  let end, result;
  process.on("exit", () => {
    const milliseconds = Number((end ?? process.hrtime.bigint()) - start) / 1e6;
    process.getBuiltinModule("fs").writeSync(3, JSON.stringify({ result, milliseconds }));
  });
  const { parse } = ${loader === "import" ? "await import" : loader}("./" + process.argv[2] + ".${LOADERS[loader]}");
  result = await parse(process.argv.slice(3));
  end = process.hrtime.bigint();
})();`;

/** Milliseconds for each program. One that `prints` must do so; any other must give the expected result. */
export function measureCold(programs, { node, loader, words, prints, env }) {
  const script = inBench("dist", `start.${LOADERS[loader]}`);
  writeFileSync(script, starter(loader));
  const home = inBench("dist", "home");
  mkdirSync(home, { recursive: true });
  for (const [name, text] of Object.entries(CONFIG_FILE)) writeFileSync(`${home}/${name}`, text);

  return interleaved(programs, ROUNDS, (program) => {
    const { output } = spawnSync(node, [script, program, ...words], {
      cwd: home,
      env: { HOME: inBench("dist"), ...env },
      stdio: ["ignore", "pipe", "pipe", "pipe"],
      encoding: "utf8",
    });
    const { result, milliseconds } = JSON.parse(output[3]);
    if (prints) match(output[1] + output[2], prints);
    else deepStrictEqual(result, EXPECTED, `${program} gave ${output.join("\n")}`);
    return milliseconds;
  });
}
