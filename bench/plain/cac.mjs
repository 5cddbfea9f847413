import { cac } from "cac";

let result;
const program = cac("site");
program
  .command("serve [root]", "Serve a folder")
  .option("-v, --verbose", "Say more")
  .option("-p, --port <port>", "Port", { default: 8080 })
  .option("--host <host>", "Host", { default: "localhost" })
  .option("--tag <tag>", "Tag")
  .option("--dry-run", "Do nothing")
  .action((root, { verbose, port, host, tag, dryRun }) => {
    result = { command: "serve", verbose, port, host, tags: tag, dryRun, root };
  });
program.command("build", "Build the site").option("--minify", "Minify");

export function parse(words) {
  program.parse(["node", "site", ...words]);
  return result;
}
