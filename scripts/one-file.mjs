// The core as one module and one declaration file, for copying into a project.
import { readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";

const comment = (text) =>
  `/*!\n${text.trim().replaceAll("\r", "").replace(/^/gm, " * ").replace(/ +$/gm, "")}\n */`;

/** Needs the declarations in dist/types. */
export async function buildOneFile(version) {
  const read = (path) => readFileSync(path, "utf8");
  const notices = [
    comment(`argclass ${version}\n\n${read("LICENSE")}`),
    comment(
      `Holds reflect-metadata, under this licence:\n\n${read("node_modules/reflect-metadata/LICENSE")}`,
    ),
  ];
  await build({
    entryPoints: ["lib/index.ts"],
    outfile: "dist/one-file/argclass.mjs",
    format: "esm",
    bundle: true,
    platform: "node",
    target: "es2022",
    tsconfig: "tsconfig.build.json",
    banner: { js: notices.join("\n") },
    legalComments: "inline",
  });

  const declarations = await rollup({
    input: "dist/types/index.d.ts",
    external: ["reflect-metadata/lite"],
    treeshake: { moduleSideEffects: false },
    plugins: [dts()],
  });
  const { output } = await declarations.generate({ format: "es" });
  writeFileSync("dist/one-file/argclass.d.mts", output[0].code);
}
