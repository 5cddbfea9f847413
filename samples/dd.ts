// The command line of dd, whose options are words that end in "=". Prints what it parsed.
import { Command, Option, parseOrExit, t } from "argclass";

const UNITS: Record<string, number> = { c: 1, w: 2, b: 512 };
const bytes = t.bytes();

/** Like `t.bytes`, plus dd's own units and products such as `2x512`. */
const size = t.custom({
  hint: "bytes",
  parse: (text) =>
    text.split("x").reduce((product, factor) => {
      const unit = /^\d+[cwb]$/.test(factor) ? UNITS[factor.slice(-1)] : undefined;
      return product * (unit ? parseInt(factor, 10) * unit : (bytes.parse(factor) as number));
    }, 1),
});

const CONVERSIONS = [
  "lcase",
  "ucase",
  "swab",
  "sync",
  "sparse",
  "notrunc",
  "noerror",
  "fdatasync",
  "fsync",
] as const;
const FLAGS = ["append", "direct", "dsync", "sync", "fullblock", "nonblock", "nocache"] as const;
const flags = t.list(t.choice(FLAGS), { separator: "," });

@Command({
  name: "dd",
  description: "Copy and convert blocks",
  examples: ["dd if=/dev/zero of=blank.img bs=1M count=64"],
})
export class Dd {
  @Option("if=", { type: t.path(), valueName: "file", description: "Read this, not standard input" })
  input?: string;

  @Option("of=", { type: t.path(), valueName: "file", description: "Write this, not standard output" })
  output?: string;

  @Option("bs=", { type: size, description: "The size of a block" })
  blockSize = 512;

  @Option("count=", { type: size, valueName: "n", description: "Copy only this many blocks" })
  count?: number;

  @Option("skip=", "iseek=", { type: size, valueName: "n", description: "Blocks to skip in the input" })
  skip = 0;

  @Option("seek=", "oseek=", { type: size, valueName: "n", description: "Blocks to skip in the output" })
  seek = 0;

  @Option("conv=", { type: t.list(t.choice(CONVERSIONS), { separator: "," }), description: "How to convert" })
  conversions: (typeof CONVERSIONS)[number][] = [];

  @Option("iflag=", { type: flags, valueName: "flag", description: "How to read" })
  inputFlags: (typeof FLAGS)[number][] = [];

  @Option("oflag=", { type: flags, valueName: "flag", description: "How to write" })
  outputFlags: (typeof FLAGS)[number][] = [];

  @Option("status=", { type: t.choice(["none", "noxfer", "progress"]), description: "How much to report" })
  status?: "none" | "noxfer" | "progress";
}

if (require.main === module) console.dir(parseOrExit(Dd), { depth: null });
