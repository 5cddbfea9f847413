import mri from "mri";

export function parse(words) {
  // mri alters its options, so they cannot be shared between calls.
  const found = mri(words, {
    alias: { v: "verbose", p: "port" },
    boolean: ["verbose", "dry-run", "minify"],
    string: ["host", "tag"],
    default: { port: 8080, host: "localhost" },
  });
  const { _, verbose, port, host, tag } = found;
  return { command: _[0], verbose, port, host, tags: tag, dryRun: found["dry-run"], root: _[1] };
}
