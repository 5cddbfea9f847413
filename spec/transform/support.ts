import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { transformSync } from "esbuild";
import { withInlineMap } from "../../lib/transform/edits";
import { transform } from "../../lib/transform/transform";
import { folderWith } from "../support/files";
import { problems } from "../support/parse";

export const AUTO =
  'import { Argument, Around, Command, Group, Option, SubCommand, t } from "argclass/auto";';

/**
 * Transforms `main.ts` and the other files, and returns what `main.ts` exports. Only types are stripped after that,
 * so a decorator that is left is a syntax error, unless a `dialect` is given to compile it with.
 */
export function load(main, others = {}, dialect = undefined) {
  const files = { ...others, "main.ts": main };
  const folder = folderWith(files);
  for (const [name, source] of Object.entries(files).filter(([name]) => /(?<!\.d)\.ts$/.test(name))) {
    const path = join(folder, name);
    const rewritten = transform(path, source);
    const { code } = transformSync(rewritten ? withInlineMap(rewritten) : source, {
      loader: "ts",
      format: "cjs",
      sourcefile: path,
      target: dialect ? "es2022" : "esnext",
      tsconfigRaw: { compilerOptions: { experimentalDecorators: dialect === "legacy" } },
    });
    writeFileSync(path.replace(/ts$/, "js"), code);
  }
  return createRequire(join(folder, "main.js"))("./main.js");
}

/** The class `App` with the given members, below the `declarations`. */
export const appWith = (members, declarations = "", others = {}) =>
  load(`${AUTO} ${declarations}\nexport class App {\n${members}\n}`, others).App;

/** Why the build fails, without the temporary folder. */
export const buildErrors = (action) =>
  problems(action).map((problem) => problem.replace(/^.*?argclass-\w+\//, ""));
