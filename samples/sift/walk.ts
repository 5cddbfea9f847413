import { lstatSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { Option, type Output } from "argclass";

export interface FoundFile {
  path: string;
  size: number;
}

/** Which files the commands look at. */
export class Walk {
  @Option("-x", "--exclude", { valueName: "name", description: "Skip files and folders with this name" })
  exclude = ["node_modules"];

  @Option("-a", "--all", { description: "Include hidden files and folders" })
  all = false;

  /** Links below a root are not followed, so no file is counted twice. */
  *files(path: string, errors: Output, isRoot = true): Generator<FoundFile> {
    let names: string[] = [];
    try {
      const stats = isRoot ? statSync(path) : lstatSync(path);
      if (stats.isFile()) yield { path, size: stats.size };
      else if (stats.isDirectory()) names = readdirSync(path).sort();
    } catch (error) {
      warn(errors, error);
    }
    for (const name of names) {
      const isSkipped = this.exclude.includes(name) || (name.startsWith(".") && !this.all);
      if (!isSkipped) yield* this.files(join(path, name), errors, false);
    }
  }
}

/** File names and contents may hold characters that a terminal would act on. */
export const inert = (text: string): string => text.replace(/[^\P{Cc}\t]/gu, "?");

export function warn(errors: Output, error: unknown): void {
  errors.write(`sift: ${inert((error as Error).message)}\n`);
}
