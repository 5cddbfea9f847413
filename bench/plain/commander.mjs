import { Command } from "commander";

let result;
const program = new Command("site");
program
  .command("serve")
  .description("Serve a folder")
  .option("-v, --verbose", "Say more", false)
  .option("-p, --port <port>", "Port", Number, 8080)
  .option("--host <host>", "Host", "localhost")
  .option("--tag <tag>", "Tag", (tag, tags) => [...tags, tag], [])
  .option("--dry-run", "Do nothing", false)
  .argument("[root]", "Folder", ".")
  .action((root, { verbose, port, host, tag, dryRun }) => {
    result = { command: "serve", verbose, port, host, tags: tag, dryRun, root };
  });
program.command("build").description("Build the site").option("--minify", "Minify", false);

export function parse(words) {
  program.parse(words, { from: "user" });
  return result;
}
