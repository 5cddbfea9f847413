import { spawnSync } from "node:child_process";
import { basename, join } from "node:path";
import { projectWith } from "./programs";

const REPORT = `process.on("exit", () => require("fs").writeSync(3, JSON.stringify(Object.keys(require.cache))));`;

/** Starts a CommonJS program on the built package. `paths` are the other files that it has loaded by its end. */
export function started(program, line, files = {}) {
  const cwd = projectWith({ ...files, "app.cjs": `${REPORT}\n${program}` });
  const { output, status } = spawnSync(process.execPath, ["app.cjs", ...line.split(" ")], {
    cwd,
    env: { HOME: join(cwd, "home") },
    stdio: ["ignore", "pipe", "pipe", "pipe"],
    encoding: "utf8",
  });
  const paths = JSON.parse(output[3]).filter((path) => basename(path) !== "app.cjs");
  return { status, stdout: output[1], stderr: output[2], paths };
}
