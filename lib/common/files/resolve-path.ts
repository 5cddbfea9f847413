/** The place that a path names. Every path that a user gives goes through here. */
import { fs, paths } from "../builtins";

const WINDOWS_NUL = "\\\\.\\nul";

export const homeFolder = (env: Readonly<Record<string, string | undefined>>): string | undefined =>
  env.HOME || env.USERPROFILE || undefined;

export const startsAtHome = (path: string): boolean => /^~([\\/]|$)/.test(path);

/**
 * The absolute path of what the system would open from `folder`. Unlike in `path.resolve`, a `..` after a symbolic
 * link leads to the parent of the link's target. Other links stay as they are written. If there is a `home`, a
 * leading `~` stands for it.
 */
export function resolvePath(folder: string, path: string, home?: string): string {
  const system = paths();
  if (home && startsAtHome(path)) path = `${home}/${path.slice(2)}`;
  // Windows removes each `..` from the text before it looks at any link. In a folder, Node would make NUL a file.
  if (system.sep !== "/") return /^(\\\\\.\\)?nul$/i.test(path) ? WINDOWS_NUL : system.resolve(folder, path);
  const whole = system.isAbsolute(path) ? path : `${folder || "."}/${path}`;
  if (!whole.includes("..")) return system.resolve(whole);
  return whole
    .split("/")
    .reduce(
      (reached, step) => system.resolve(step === ".." ? targetOf(reached) : reached, step),
      system.isAbsolute(whole) ? "/" : ".",
    );
}

/** Throws the system's error unless the path may be used so. Windows cannot say that of its NUL. */
export function checkAccess(path: string, use: "R_OK" | "W_OK"): void {
  if (path !== WINDOWS_NUL) fs().accessSync(path, fs().constants[use]);
}

function targetOf(path: string): string {
  try {
    return fs().lstatSync(path).isSymbolicLink() ? fs().realpathSync.native(path) : path;
  } catch {
    // What cannot be looked at is left for the caller's own use of the path to report.
    return path;
  }
}
