import { Argument, Command, createParser, Option, SubCommand, t } from "argclass";

@Command({ description: "Serve a folder" })
class Serve {
  @Option("-v", "--verbose", { description: "Say more" }) verbose = false;
  @Option("-p", "--port", { type: t.int(), description: "Port" }) port = 8080;
  @Option({ description: "Host" }) host = "localhost";
  @Option("--tag", { description: "Tag" }) tags: string[] = [];
  @Option({ description: "Do nothing" }) dryRun = false;
  @Argument({ description: "Folder" }) root = ".";
}

@Command({ description: "Build the site" })
class Build {
  @Option({ description: "Minify" }) minify = false;
}

@Command({ name: "site" })
class Site {
  @SubCommand([Serve, Build]) command!: Serve | Build;
}

const parser = createParser(Site);

export function parse(words: string[]) {
  const { command } = parser.parseInto(words);
  if (!(command instanceof Serve)) return { command: "build" };
  const { verbose, port, host, tags, dryRun, root } = command;
  return { command: "serve", verbose, port, host, tags, dryRun, root };
}
