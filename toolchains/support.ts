import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "chai";
import { folderWith, ROOT } from "../spec/support/files";

export const tool = (path) => join(__dirname, "node_modules", path);

/** Runs a program, which must succeed, and returns what it printed. */
export function outputOf(cwd, program, ...words) {
  // The variables of the npm script that started the specs would steer ts-node and npm.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(TS_NODE_|npm_config_local_prefix)/.test(name)),
  );
  const { status, stdout, stderr, error } = spawnSync(program, words, {
    cwd,
    encoding: "utf8",
    env: { ...env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" },
  });
  expect(status, `${program} ${words.join(" ")}\n${error ?? stdout + stderr}`).to.equal(0);
  return stdout;
}

let packed;
export function tarball() {
  if (!packed) {
    const folder = folderWith();
    packed = join(
      folder,
      JSON.parse(outputOf(ROOT, "npm", "pack", "--json", "--pack-destination", folder))[0].filename,
    );
  }
  return packed;
}

/** An empty project outside the checkout, with the files and the packages installed. */
export function installed(files, ...packages) {
  const folder = folderWith({ "package.json": "{}", ...files });
  outputOf(folder, "npm", "install", "--no-audit", "--no-fund", ...packages);
  return folder;
}
