import { parseArgs } from "node:util";

const options = {
  verbose: { type: "boolean", short: "v", default: false },
  port: { type: "string", short: "p", default: "8080" },
  host: { type: "string", default: "localhost" },
  tag: { type: "string", multiple: true, default: [] },
  "dry-run": { type: "boolean", default: false },
  minify: { type: "boolean", default: false },
};

export function parse(args) {
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const { verbose, port, host, tag } = values;
  const [command, root] = positionals;
  return { command, verbose, port: Number(port), host, tags: tag, dryRun: values["dry-run"], root };
}
