// Installs the built package beside the others, and compiles each contender for `import` and for `require`.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, parse } from "node:path";
import typescript from "typescript";

export const inBench = (...parts) => join(import.meta.dirname, ...parts);

export function prepare() {
  const installed = inBench("node_modules", "argclass");
  rmSync(installed, { recursive: true, force: true });
  for (const name of ["package.json", "dist"])
    cpSync(inBench("..", name), join(installed, name), { recursive: true });

  const files = readdirSync(inBench("contenders"));
  mkdirSync(inBench("dist"), { recursive: true });
  for (const file of files) {
    const source = readFileSync(inBench("contenders", file), "utf8");
    for (const [extension, module] of Object.entries({ mjs: "es2022", cjs: "commonjs" })) {
      const compilerOptions = { target: "es2022", module };
      const { outputText } = typescript.transpileModule(source, { compilerOptions });
      writeFileSync(inBench("dist", `${parse(file).name}.${extension}`), outputText);
    }
  }
  return files.map((file) => parse(file).name);
}
