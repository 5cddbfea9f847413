// A tool that searches and measures a folder. It shows subcommands, inherited options, value types and exit codes.
import { readFileSync } from "node:fs";
import { extname } from "node:path";
import { Argument, Command, Group, Option, SubCommand, t, type RunContext } from "argclass";
import { inert, Walk, warn } from "./walk";

const paths = t.list(t.path({ exists: true }));
const pattern = t.custom({ parse: (text) => new RegExp(text), format: (value) => value.source });

@Command({
  description: "Print the lines that match a pattern\nExits with 1 if there are none.",
  aliases: ["grep"],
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

  run(context: RunContext): number {
    const { walk } = context.parent(Sift);
    const pattern = new RegExp(this.pattern, this.ignoreCase ? "i" : "");
    let found = false;
    for (const root of this.paths) {
      for (const { path, size } of walk.files(root, context.stderr)) {
        const lines = size <= this.maxSize ? textLines(path, context) : [];
        const hits = lines.flatMap((line, index) => (pattern.test(line) ? `${index + 1}:${line}` : []));
        if (!hits.length) continue;
        found = true;
        for (const hit of this.count ? [hits.length] : hits)
          context.stdout.write(`${inert(`${path}:${hit}`)}\n`);
      }
    }
    return found ? 0 : 1;
  }
}

function textLines(path: string, context: RunContext): string[] {
  try {
    const bytes = readFileSync(path);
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

@Command({ description: "Show what takes the most space", examples: ["sift size --by type --top 5"] })
class Size {
  @Argument({ type: paths, description: "What to measure" })
  paths = ["."];

  @Option({ type: t.choice(["file", "type"]), description: "What to add up" })
  by: "file" | "type" = "file";

  @Option("-n", "--top", { type: t.int({ min: 1 }), valueName: "n", description: "How many rows to show" })
  top = 10;

  run(context: RunContext): void {
    const { walk } = context.parent(Sift);
    const sizes = new Map<string, number>();
    for (const root of this.paths) {
      for (const { path, size } of walk.files(root, context.stderr)) {
        const key = this.by === "file" ? path : extname(path) || "(none)";
        sizes.set(key, (sizes.get(key) ?? 0) + size);
      }
    }
    const rows = [...sizes].sort(([, a], [, b]) => b - a);
    const total = rows.reduce((sum, [, size]) => sum + size, 0);
    for (const [name, size] of [...rows.slice(0, this.top), ["total", total] as const]) {
      context.stdout.write(`${readable(size).padStart(9)}  ${inert(name)}\n`);
    }
  }
}

function readable(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
  return power ? `${(bytes / 1000 ** power).toFixed(1)} ${"kMGT".charAt(power - 1)}B` : `${bytes} B`;
}

@Command({ name: "sift", version: "1.0.0", description: "Search and measure the files in a folder" })
export class Sift {
  @Group(Walk) walk!: Walk;
  @SubCommand([Find, Size]) command!: Find | Size;
}
