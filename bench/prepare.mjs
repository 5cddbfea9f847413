// Installs this build and the last release beside the other parsers, and compiles each program for both loaders.
import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { join, parse } from "node:path";
import typescript from "typescript";

export const inBench = (...parts) => join(import.meta.dirname, ...parts);

const RELEASE = { version: "1.0.0", commit: "89c13eb" };
export const LAST_RELEASE = `argclass-${RELEASE.version}`;

export const NODES = { 20: process.execPath, 24: inBench("node_modules", "node-24", "bin", "node") };

function install(source, name) {
  const installed = inBench("node_modules", name);
  rmSync(installed, { recursive: true, force: true });
  for (const part of ["package.json", "dist"])
    cpSync(join(source, part), join(installed, part), { recursive: true });
}

function buildLastRelease() {
  const folder = inBench("dist", "release");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const archive = execFileSync("git", ["archive", RELEASE.commit], {
    cwd: inBench(".."),
    maxBuffer: 2 ** 28,
  });
  execFileSync("tar", ["-x"], { cwd: folder, input: archive });
  symlinkSync(inBench("..", "node_modules"), join(folder, "node_modules"));
  execFileSync(process.execPath, [join(folder, "scripts", "build.mjs")], { cwd: folder });
  return folder;
}

function compile(source, path) {
  for (const [extension, module] of Object.entries({ mjs: "es2022", cjs: "commonjs" })) {
    const { outputText } = typescript.transpileModule(source, {
      compilerOptions: { target: "es2022", module },
    });
    writeFileSync(inBench("dist", `${path}.${extension}`), outputText);
  }
}

/** Compiles a folder of programs, and returns their paths in dist/. `argclass.ts` also runs on the last release. */
function compileFolder(folder) {
  mkdirSync(inBench("dist", folder), { recursive: true });
  return readdirSync(inBench(folder)).flatMap((file) => {
    const source = readFileSync(inBench(folder, file), "utf8");
    const programs = { [parse(file).name]: source };
    if (file === "argclass.ts") programs[LAST_RELEASE] = source.replaceAll('"argclass', `"${LAST_RELEASE}`);
    for (const [name, text] of Object.entries(programs)) compile(text, `${folder}/${name}`);
    return Object.keys(programs).map((name) => `${folder}/${name}`);
  });
}

const plainSource = () => readFileSync(inBench("plain", "argclass.ts"), "utf8");

/** The plain program with a second import, of an entry point that is empty: the part of a plugin's cost that is Node's. */
export function withEmptyEntry() {
  const installed = (path) => inBench("node_modules", "argclass", path);
  const manifest = JSON.parse(readFileSync(installed("package.json"), "utf8"));
  manifest.exports["./empty"] = { import: "./dist/empty.mjs", require: "./dist/empty.js" };
  writeFileSync(installed("package.json"), JSON.stringify(manifest, undefined, 2));
  for (const file of ["dist/empty.mjs", "dist/empty.js"]) writeFileSync(installed(file), "");
  compile(`import "argclass/empty";\n${plainSource()}`, "plain/with-empty-entry");
  return "plain/with-empty-entry";
}

/** Compiles the plain program with one plugin in `use`, and returns its path in dist/. */
export function withPlugin(entry, name) {
  const source = plainSource().replace('{ name: "site" }', `{ name: "site", use: [${name}()] }`);
  compile(`import { ${name} } from "argclass/${entry}";\n${source}`, `plain/with-${name}`);
  return `plain/with-${name}`;
}

export function prepare() {
  install(inBench(".."), "argclass");
  if (!existsSync(inBench("node_modules", LAST_RELEASE))) install(buildLastRelease(), LAST_RELEASE);
  return Object.fromEntries(
    ["plain", "configured", "again"].map((folder) => [folder, compileFolder(folder)]),
  );
}
