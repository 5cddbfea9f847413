/** Compiled files, kept on disk, so that a program whose sources have not changed loads no compiler. */
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { version } from "../../package.json";
import { readFile } from "../transform/source/files";
import { compile, type Compiled, type Format } from "./compile";

interface Entry extends Compiled {
  readonly compiler: string;
  /** Every file that the result depends on, with its text, or with `null` if it was looked for in vain. */
  readonly inputs: Record<string, string | null>;
}

const COMPILER = `argclass ${version}, Node ${process.version}`;

export function compiled(path: string, format?: Format): Compiled {
  const file = entryFileFor(path, format);
  const kept = file && readEntry(file);
  const isUnchanged = ([input, text]: [string, string | null]) => (readFile(input) ?? null) === text;
  if (
    kept &&
    kept.compiler === COMPILER &&
    path in kept.inputs &&
    Object.entries(kept.inputs).every(isUnchanged)
  )
    return kept;

  const inputs: Entry["inputs"] = {};
  const result = compile(path, format, (input) => {
    const text = readFile(input);
    inputs[input] = text ?? null;
    return text;
  });
  if (file) writeEntry(file, { ...result, compiler: COMPILER, inputs });
  return result;
}

/** In the project's own `node_modules`, which no other user can write to, as they can to the temporary folder. */
function entryFileFor(path: string, format = "", folder = dirname(path)): string | undefined {
  const modules = join(folder, "node_modules");
  if (!existsSync(modules))
    return folder === dirname(folder) ? undefined : entryFileFor(path, format, dirname(folder));
  return join(modules, ".cache", "argclass", `${path.slice(folder.length)}.${format}json`);
}

function readEntry(file: string): Entry | undefined {
  try {
    return JSON.parse(readFile(file) ?? "") as Entry;
  } catch {
    return undefined;
  }
}

function writeEntry(file: string, entry: Entry): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, JSON.stringify(entry));
  } catch {
    // A project that cannot be written to is compiled at every start.
  }
}
