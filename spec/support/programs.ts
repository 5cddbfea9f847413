import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { folderWith, ROOT } from "./files";

/** A folder in which `argclass` resolves to this checkout's built package, as it would once installed. */
export function projectWith(files = {}) {
  const folder = folderWith({ ...files, "node_modules/.keep": "" });
  symlinkSync(ROOT, join(folder, "node_modules", "argclass"));
  return folder;
}

/** Compiles TypeScript source, or a file of this checkout, to a script named `name` that Node can run. */
export function compileProgram(name, { source = undefined, file = undefined }) {
  const outfile = join(projectWith(), name);
  buildSync({
    ...(file
      ? { entryPoints: [join(ROOT, file)] }
      : { stdin: { contents: source, loader: "ts", resolveDir: ROOT } }),
    outfile,
    bundle: true,
    packages: "external",
    platform: "node",
    target: "es2022",
    tsconfigRaw: {},
    banner: { js: "#!/usr/bin/env node" },
  });
  return outfile;
}
