// A tool that searches and measures a folder. It shows subcommands, inherited options, value types and exit codes,
// and how commands that return their data serve people, scripts and agents alike.
import { readFile } from "node:fs/promises";
import { extname } from "node:path";
import { Argument, Command, Group, Option, SubCommand, t, type RunContext } from "argclass";
import { jsonOutput } from "argclass/json";
import { mcp } from "argclass/mcp";
import { inert, Walk, warn } from "./walk";

const paths = t.list(t.path({ exists: true }));
const pattern = t.custom({ parse: (text) => new RegExp(text), format: (value) => value.source });

type Hit = { path: string; line: number; text: string } | { path: string; count: number };

interface Sizes {
  rows: { name: string; bytes: number }[];
  total: number;
}

@Command({
  description: "Print the lines that match a pattern\nExits with 1 if there are none.",
  aliases: ["grep"],
  effect: "read",
  examples: [{ command: "sift find -i 'todo|fixme' .", description: "List unfinished work" }],
})
class Find {
  @Argument({ type: pattern, description: "A regular expression" })
  pattern!: RegExp;

  @Argument({ type: paths, description: "Where to look" })
  paths = ["."];

  @Option("-i", "--ignore-case", { description: "Let capitals match small letters" })
  ignoreCase = false;

  @Option("-c", "--count", { description: "Print only the number of matching lines in each file" })
  count = false;

  @Option({ type: t.bytes(), description: "Skip larger files" })
  maxSize = 10_000_000;

  async *run(context: RunContext): AsyncGenerator<Hit, number> {
    const { walk } = context.parent(Sift);
    const pattern = new RegExp(this.pattern, this.ignoreCase ? "i" : "");
    let found = false;
    for (const root of this.paths) {
      for (const { path, size } of walk.files(root, context.stderr)) {
        const lines = size <= this.maxSize ? await textLines(path, context) : [];
        const hits = lines.flatMap((text, index) =>
          pattern.test(text) ? { path, line: index + 1, text } : [],
        );
        if (!hits.length) continue;
        found = true;
        yield* this.count ? [{ path, count: hits.length }] : hits;
      }
    }
    return found ? 0 : 1;
  }

  text(hit: Hit): string {
    return inert(`${hit.path}:${"count" in hit ? hit.count : `${hit.line}:${hit.text}`}`);
  }
}

async function textLines(path: string, context: RunContext): Promise<string[]> {
  try {
    const bytes = await readFile(path);
    return bytes.includes(0)
      ? []
      : bytes
          .toString()
          .replace(/\r?\n$/, "")
          .split(/\r?\n/);
  } catch (error) {
    warn(context.stderr, error);
    return [];
  }
}

@Command({
  description: "Show what takes the most space",
  effect: "read",
  examples: ["sift size --by type --top 5"],
})
class Size {
  @Argument({ type: paths, description: "What to measure" })
  paths = ["."];

  @Option({ type: t.choice(["file", "type"]), description: "What to add up" })
  by: "file" | "type" = "file";

  @Option("-n", "--top", { type: t.int({ min: 1 }), valueName: "n", description: "How many rows to show" })
  top = 10;

  run(context: RunContext): Sizes {
    const { walk } = context.parent(Sift);
    const sizes = new Map<string, number>();
    for (const root of this.paths) {
      for (const { path, size } of walk.files(root, context.stderr)) {
        const key = this.by === "file" ? path : extname(path) || "(none)";
        sizes.set(key, (sizes.get(key) ?? 0) + size);
      }
    }
    const rows = Array.from(sizes, ([name, bytes]) => ({ name, bytes })).sort((a, b) => b.bytes - a.bytes);
    return { rows: rows.slice(0, this.top), total: rows.reduce((sum, { bytes }) => sum + bytes, 0) };
  }

  text({ rows, total }: Sizes): string {
    return [...rows, { name: "total", bytes: total }]
      .map(({ name, bytes }) => `${readable(bytes).padStart(9)}  ${inert(name)}`)
      .join("\n");
  }
}

function readable(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
  return power ? `${(bytes / 1000 ** power).toFixed(1)} ${"kMGT".charAt(power - 1)}B` : `${bytes} B`;
}

@Command({
  name: "sift",
  version: "1.0.0",
  description: "Search and measure the files in a folder",
  use: [
    jsonOutput({ text: (data, { command }) => (command as Find | Size).text(data as Hit & Sizes) }),
    mcp(),
  ],
})
export class Sift {
  @Group(Walk) walk!: Walk;
  @SubCommand([Find, Size]) command!: Find | Size;
}
