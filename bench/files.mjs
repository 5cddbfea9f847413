// How reading time grows with a file's size, and how soon input past a limit is refused in a small heap.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { interleaved } from "./statistics.mjs";

const READER = fileURLToPath(new URL("read-file.mjs", import.meta.url));
const SMALL_HEAP = "--max-old-space-size=256";
const ENTRIES = 10_000;

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("");

const GROWING = {
  ini: (count) => `[define]\n${lines(count, (n) => `key${n} = value ${n}\n`)}`,
  json: (count) => `{ "define": {\n${lines(count, (n) => `  "key${n}": "value ${n}",\n`)}} }\n`,
  yaml: (count) => `define:\n${lines(count, (n) => `  key${n}: value ${n}\n`)}`,
  toml: (count) => `[define]\n${lines(count, (n) => `key${n} = "value ${n}"\n`)}`,
  args: (count) => lines(count, (n) => `--define "key${n}=value ${n}"\n`),
};

const tooLarge = () => "# a comment\n".repeat(1_500_000);
const deep = (before) => () => before + "[".repeat(8_000_000);
const wide = (before) => () => `${before}[${"1,".repeat(8_000_000)}]`;
const aliases = (n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]\n`;
const nestedFiles = (count, width, last) => () =>
  Array.from({ length: count }, (_, n) => (n < count - 1 ? `@${n + 1}.args `.repeat(width) : last));

/** What each case is, its extension, and its file, or its files in the order in which they name each other. */
const PAST_A_LIMIT = [
  ...Object.keys(GROWING).map((extension) => ["over 16 MiB", extension, tooLarge]),
  ["deep nesting", "ini", () => `[${"a.".repeat(8_000_000)}a]`],
  ["deep nesting", "json", deep('{ "a": ')],
  ["deep nesting", "yaml", deep("a: ")],
  ["deep nesting", "toml", deep("a = ")],
  ["deep nesting", "args", nestedFiles(100, 1, "")],
  ["too many values", "ini", () => "a=1\n".repeat(4_000_000)],
  ["too many values", "json", wide('{ "a": ')],
  ["too many keys", "json", () => `{${'"a":1,'.repeat(2_700_000)}}`],
  ["too many values", "yaml", wide("a: ")],
  ["too many values", "toml", wide("a = ")],
  ["too many words", "args", () => "x ".repeat(8_000_000)],
  ["alias explosion", "yaml", () => `a0: &a0 x\n${lines(30, aliases)}`],
  ["explosion of files", "args", nestedFiles(30, 10, "")],
  ["explosion of words", "args", nestedFiles(30, 10, "x ".repeat(1000))],
];

export async function measureFiles() {
  const cwd = mkdtempSync(join(tmpdir(), "argclass-bench-"));
  const read = (name, ...flags) => {
    const word = name.endsWith(".args") ? `@${name}` : `--config=${name}`;
    const { stdout, status } = spawnSync(process.execPath, [...flags, READER, word], {
      cwd,
      encoding: "utf8",
    });
    return status === 0 ? JSON.parse(stdout) : { outcome: "a crash", milliseconds: NaN };
  };
  try {
    await measureGrowth(cwd, read);
    measureRefusals(cwd, read);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

async function measureGrowth(cwd, read) {
  const counts = [ENTRIES, ENTRIES * 10];
  console.log(
    `\nFiles of ${counts.map((count) => count.toLocaleString("en")).join(" and ")} entries; linear is 10`,
  );
  for (const [extension, contents] of Object.entries(GROWING)) {
    for (const count of counts) writeFileSync(join(cwd, `${count}.${extension}`), contents(count));
    const times = await interleaved(counts, 3, (count) => {
      const { outcome, entries, milliseconds } = read(`${count}.${extension}`);
      if (entries !== count)
        throw new Error(`${count}.${extension} gave ${outcome}, with ${entries} entries.`);
      return milliseconds;
    });
    const [small, large] = counts.map((count) => times[count]);
    console.log(
      `  ${extension.padEnd(6)}${inMilliseconds(small)}${inMilliseconds(large)}  ratio ${(large / small).toFixed(1)}`,
    );
  }
}

function measureRefusals(cwd, read) {
  console.log("\nPast a limit, in a heap of 256 MB");
  for (const [what, extension, contents] of PAST_A_LIMIT) {
    [contents()].flat().forEach((text, index) => writeFileSync(join(cwd, `${index}.${extension}`), text));
    const { outcome, milliseconds } = read(`0.${extension}`, SMALL_HEAP);
    const verdict = outcome === "limit" ? "refused" : `MISSED: ${outcome}`;
    console.log(`  ${extension.padEnd(6)}${what.padEnd(20)}${inMilliseconds(milliseconds)}  ${verdict}`);
  }
}

const inMilliseconds = (time) => `${time.toFixed(0).padStart(7)} ms`;
