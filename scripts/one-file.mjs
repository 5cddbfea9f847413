// The core as one module and one declaration file, for copying into a project.
import { rollup } from "rollup";
import { dts } from "rollup-plugin-dts";
import { ownLicence, thirdPartyLicences } from "./licences.mjs";
import { typescript } from "./sources.mjs";

const comment = (text) => `/*!\n${text.replace(/^/gm, " * ").replace(/ +$/gm, "")}\n */`;

/** Needs the declarations in dist/types. */
export async function buildOneFile(version) {
  const code = await rollup({ input: "lib/index.ts", plugins: [typescript()] });
  await code.write({
    file: "dist/one-file/argclass.mjs",
    banner: [ownLicence(version), thirdPartyLicences()].map(comment).join("\n"),
    generatedCode: "es2015",
  });

  const declarations = await rollup({
    input: "dist/types/index.d.ts",
    external: ["reflect-metadata/lite"],
    treeshake: { moduleSideEffects: false },
    plugins: [dts()],
  });
  await declarations.write({ file: "dist/one-file/argclass.d.mts" });
}
