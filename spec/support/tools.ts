import { accessSync, constants } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";

function isInstalled(name) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return (isAbsolute(name) ? [name] : folders.map((folder) => join(folder, name))).some((path) => {
    try {
      accessSync(path, isAbsolute(name) ? constants.R_OK : constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/**
 * Skips the spec, or the suite of a `before` hook, unless every tool is there: a command on the PATH, or a file
 * by its absolute path. With ARGCLASS_REQUIRE_TOOLS=1 a missing tool is a failure.
 */
export function requireTools(context, ...names) {
  const missing = names.filter((name) => !isInstalled(name));
  if (!missing.length) return;
  if (process.env.ARGCLASS_REQUIRE_TOOLS === "1")
    throw new Error(`ARGCLASS_REQUIRE_TOOLS is set, and these are not installed: ${missing.join(", ")}`);
  context.skip();
}
