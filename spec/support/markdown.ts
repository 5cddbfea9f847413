import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./files";

export const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)].filter(
  (path) => path.endsWith(".md"),
);

export const readPage = (page) => readFileSync(join(ROOT, page), "utf8");

/** A page's fenced blocks. A fence such as "```ts file=site.ts" names the file that the block is saved as. */
export function blocksOf(page) {
  const source = readPage(page);
  return [...source.matchAll(/^(`{3,})(\w*)(?: file=(\S+))?\n(.*?)^\1$/gms)].map((found) => ({
    language: found[2],
    file: found[3],
    code: found[4],
    line: source.slice(0, found.index).split("\n").length,
  }));
}

/** The commands of a transcript, each with the output shown for it. */
export function stepsOf(transcript) {
  return transcript
    .split(/^\$ /m)
    .slice(1)
    .map((step) => ({
      command: step.slice(0, step.indexOf("\n")),
      output: step.slice(step.indexOf("\n") + 1),
    }));
}
