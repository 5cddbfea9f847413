// The command line of GNU tar, in its traditional style too (tar xzf a.tgz). Prints what it parsed.
import { Argument, Command, Group, Option, parseOrExit, t, type Plugin, type PluginContext } from "argclass";

const lettersAwaitingValues = new WeakMap<PluginContext, string[]>();

/** A first word with no dash is a bundle of letters, whose values follow in the same order. */
const traditionalStyle: Plugin = {
  name: "traditional-style",
  expand({ text, origin }, context) {
    const option = (word: string) => ({ text: `-${word}`, origin, final: true });
    if (origin.kind === "argv" && origin.index === 0 && /^[a-z]+$/i.test(text)) {
      lettersAwaitingValues.set(context, text.match(/[fCbT]/g) ?? []);
      return (text.match(/[^fCbT]/g) ?? []).map(option);
    }
    const letter = lettersAwaitingValues.get(context)?.shift();
    return letter ? [option(`${letter}=${text}`)] : undefined;
  },
  load(context) {
    for (const letter of lettersAwaitingValues.get(context) ?? []) {
      const message = context.messages.missingValue(`'${letter}'`, "<value>");
      context.report({ code: "missing-value", message, origin: { kind: "argv", index: 0 } });
    }
    return [];
  },
};

export class Operation {
  @Option("-c", "--create", { description: "Make an archive" }) create = false;
  @Option("-x", "--extract", "--get", { description: "Take files out" }) extract = false;
  @Option("-t", "--list", { description: "List the contents" }) list = false;
  @Option("-r", "--append", { description: "Add files at the end" }) append = false;
}

@Command({
  name: "tar",
  description: "Pack and unpack archives",
  abbreviations: true,
  use: [traditionalStyle],
  examples: ["tar -czf site.tgz --exclude=.git site", "tar xvf site.tgz -C /srv"],
})
export class Tar {
  @Group(Operation, { rule: "exactlyOne", heading: "Operations" })
  operation!: Operation;

  @Option("-f", "--file", { type: t.path(), env: "TAPE", valueName: "archive", description: "The archive" })
  file = "-";

  @Option("-z", "--gzip", { value: "gzip", description: "Filter through gzip" })
  @Option("-j", "--bzip2", { value: "bzip2", description: "Filter through bzip2" })
  @Option("-J", "--xz", { value: "xz", description: "Filter through xz" })
  @Option("--zstd", { value: "zstd", description: "Filter through zstd" })
  compression?: "gzip" | "bzip2" | "xz" | "zstd";

  @Option("-v", "--verbose", { count: true, description: "List the files; twice, in detail" })
  verbose = 0;

  @Option("-C", "--directory", { type: t.list(t.path()), description: "Change to this folder" })
  directory: string[] = [];

  @Option("-T", "--files-from", {
    type: t.path(),
    valueName: "file",
    description: "Read the names from a file",
  })
  filesFrom?: string;

  @Option("-b", "--blocking-factor", {
    type: t.int({ min: 1 }),
    valueName: "n",
    description: "Blocks in a record",
  })
  blockingFactor = 20;

  @Option("-p", "--preserve-permissions", { description: "Keep the files' modes" })
  preservePermissions = false;

  @Option("-h", "--dereference", { description: "Follow symbolic links" })
  dereference = false;

  @Option({ valueName: "pattern", description: "Leave out the files that match" })
  exclude: string[] = [];

  @Option({ type: t.int({ min: 0 }), valueName: "n", description: "Drop this many leading folders" })
  stripComponents = 0;

  @Argument({ type: t.list(t.path()), description: "The files to pack or take out" })
  members: string[] = [];
}

if (require.main === module) console.dir(parseOrExit(Tar), { depth: null });
