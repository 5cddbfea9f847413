import { buildApplication, buildCommand, buildRouteMap, numberParser, run } from "@stricli/core";

let result;
const serve = buildCommand({
  docs: { brief: "Serve a folder" },
  parameters: {
    flags: {
      verbose: { kind: "boolean", brief: "Say more", default: false },
      port: { kind: "parsed", parse: numberParser, brief: "Port", default: "8080" },
      host: { kind: "parsed", parse: String, brief: "Host", default: "localhost" },
      tag: { kind: "parsed", parse: String, brief: "Tag", variadic: true, optional: true },
      dryRun: { kind: "boolean", brief: "Do nothing", default: false },
    },
    aliases: { v: "verbose", p: "port" },
    positional: { kind: "tuple", parameters: [{ parse: String, brief: "Folder", default: "." }] },
  },
  func({ verbose, port, host, tag, dryRun }, root) {
    result = { command: "serve", verbose, port, host, tags: tag, dryRun, root };
  },
});
const build = buildCommand({
  docs: { brief: "Build the site" },
  parameters: { flags: { minify: { kind: "boolean", brief: "Minify", default: false } } },
  func() {},
});
const program = buildApplication(buildRouteMap({ routes: { serve, build }, docs: { brief: "" } }), {
  name: "site",
  scanner: { caseStyle: "allow-kebab-for-camel" },
});

export async function parse(words) {
  await run(program, words, { process });
  return result;
}
