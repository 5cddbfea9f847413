import { Cli, Command, Option } from "clipanion";

class Serve extends Command {
  static paths = [["serve"]];
  static usage = { description: "Serve a folder" };
  verbose = Option.Boolean("-v,--verbose", false, { description: "Say more" });
  port = Option.String("-p,--port", "8080", { description: "Port" });
  host = Option.String("--host", "localhost", { description: "Host" });
  tags = Option.Array("--tag", [], { description: "Tag" });
  dryRun = Option.Boolean("--dry-run", false, { description: "Do nothing" });
  root = Option.String({ required: false });
}

class Build extends Command {
  static paths = [["build"]];
  static usage = { description: "Build the site" };
  minify = Option.Boolean("--minify", false, { description: "Minify" });
}

const program = Cli.from([Serve, Build], { binaryName: "site" });

export function parse(words) {
  const { path, verbose, port, host, tags, dryRun, root } = program.process(words);
  return { command: path[0], verbose, port: Number(port), host, tags, dryRun, root };
}
