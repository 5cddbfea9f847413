import yargs from "yargs";

const program = yargs()
  .scriptName("site")
  .command("serve [root]", "Serve a folder", (serve) =>
    serve
      .option("verbose", { alias: "v", type: "boolean", default: false, describe: "Say more" })
      .option("port", { alias: "p", type: "number", default: 8080, describe: "Port" })
      .option("host", { type: "string", default: "localhost", describe: "Host" })
      .option("tag", { type: "string", array: true, nargs: 1, default: [], describe: "Tag" })
      .option("dry-run", { type: "boolean", default: false, describe: "Do nothing" })
      .positional("root", { type: "string", default: ".", describe: "Folder" }),
  )
  .command("build", "Build the site", (build) =>
    build.option("minify", { type: "boolean", describe: "Minify" }),
  )
  .strict();

export function parse(words) {
  const { _, verbose, port, host, tag, dryRun, root } = program.parseSync(words);
  return { command: _[0], verbose, port, host, tags: tag, dryRun, root };
}
