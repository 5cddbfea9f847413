// mri at its quickest: with no aliases, types or defaults to apply.
import mri from "mri";

export function parse(words) {
  const found = mri(words);
  const { _, v, port, host, tag } = found;
  return { command: _[0], verbose: v, port, host, tags: tag, dryRun: found["dry-run"], root: _[1] };
}
