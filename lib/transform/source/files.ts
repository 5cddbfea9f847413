import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** Gives a file's text, if there is such a file. All reading goes through one of these, so that it can be watched. */
export type ReadFile = (path: string) => string | undefined;

export const readFile: ReadFile = (path) => {
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    if (/^(ENOENT|ENOTDIR|EISDIR)$/.test(String((error as NodeJS.ErrnoException).code))) return undefined;
    throw error;
  }
};

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

/** The files that a relative import may mean, in the order that TypeScript tries them. */
export function candidatesFor(specifier: string, importer: string): string[] {
  const path = resolve(dirname(importer), specifier);
  if (/\.[cm]?tsx?$/.test(path)) return [path];
  const [, stem, format = ""] = /^(.*)\.([cm]?)jsx?$/.exec(path) ?? [];
  if (stem) return [...[`.${format}ts`, ".tsx", `.d.${format}ts`].map((ending) => stem + ending), path];
  const isFolder = /(^|\/)\.{0,2}$/.test(specifier);
  const stems = [...(isFolder ? [] : [path]), join(path, "index")];
  return stems.flatMap((start) => [".ts", ".tsx", ".d.ts", ".js"].map((ending) => start + ending));
}
