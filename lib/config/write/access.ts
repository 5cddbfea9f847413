/** Who may read and write a file, and whether a new file can be given the same. */
import type { Stats } from "node:fs";
import { fs } from "../../common/builtins";
import { orUndefined } from "../../common/or-undefined";

const EVERYONE = 0o006;

/** A file that everyone can use becomes its owner's alone. One that is shared with a group only is meant to be. */
export const modeForSecret = (mode: number): number => (mode & EVERYONE ? mode & ~0o077 : mode);

/** Gives `copy` the owner, group and mode of `original`. Says whether it can now stand in for it in every way. */
export function copyAccess(original: string, old: Stats, copy: string, descriptor: number): boolean {
  if (old.nlink > 1 || mayHaveAcl(original, copy)) return false;
  // Only root can give a file away, and some file systems have neither owners nor modes.
  orUndefined(() => fs().fchownSync(descriptor, old.uid, old.gid));
  const { uid, gid } = fs().fstatSync(descriptor);
  if (uid !== old.uid || gid !== old.gid) return false;
  orUndefined(() => fs().fchmodSync(descriptor, old.mode & 0o7777));
  return fs().fstatSync(descriptor).mode === old.mode;
}

/**
 * Node can neither read nor copy an access control list, but `ls` marks a file that has one. A new file may have
 * inherited its folder's. Windows has no `ls`, and that of BusyBox marks nothing, so there the answer is yes.
 */
function mayHaveAcl(...files: string[]): boolean {
  const listing = orUndefined(() => {
    if (/(busy|toy)box/.test(fs().realpathSync("/bin/ls"))) return undefined;
    const { execFileSync } = process.getBuiltinModule("node:child_process");
    return execFileSync("/bin/ls", ["-dlnq", ...files], { encoding: "latin1", env: {}, stdio: "pipe" });
  });
  // On macOS, the `@` for extended attributes hides the `+`.
  return listing === undefined || /^.{10}[+@]/m.test(listing);
}
