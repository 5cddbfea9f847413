// Single-dash long names, and two options that share a field. Prints what it parsed.
import { Argument, Command, Option, parseOrExit, SubCommand, t } from "argclass";

@Command({ description: "Build a dictionary", examples: ["finder make words.txt -dict en.dict --progress"] })
export class Make {
  @Argument({ valueName: "wordfile", required: true, description: "Files with one word a line" })
  wordFiles: string[] = [];

  @Option("-dict", { type: t.path(), required: true, description: "The dictionary to write" })
  dictionary!: string;

  @Option({ description: "Show progress" })
  progress = false;
}

@Command({ description: "Look words up", examples: ["finder find novel.txt -dict en.dict -nosplit"] })
export class Find {
  @Argument({ valueName: "infile", required: true, description: "Files to search" })
  inputs: string[] = [];

  @Option("-dict", { type: t.path(), required: true, description: "The dictionary to use" })
  dictionary!: string;

  @Option("-o", { type: t.path(), valueName: "outfile", description: "Write here, not to standard output" })
  output?: string;

  @Option("-split", { value: true, description: "Split the output by word" })
  @Option("-nosplit", { value: false, description: "Keep the output whole" })
  split = true;
}

@Command({ name: "finder", description: "Build and search dictionaries" })
export class Finder {
  @Option("-v", { description: "Say what is being done" }) verbose = false;
  @SubCommand([Make, Find]) command!: Make | Find;
}

if (require.main === module) console.dir(parseOrExit(Finder), { depth: null });
