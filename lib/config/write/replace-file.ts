/** Changes a file so that no other writer's change is lost, no crash breaks it, and nobody gains access to it. */
import { fs, paths } from "../../common/builtins";
import { quote } from "../../common/escape";
import { readBytes } from "../../common/files/read";
import { resolvePath } from "../../common/files/resolve-path";
import { LIMITS } from "../../common/issue";
import { refuseFile } from "../messages";
import { copyAccess, modeForSecret } from "./access";
import { finishWrite, writeInPlace } from "./in-place";
import { hasLockFiles, withLock } from "./lock";
import { codeOf, whenFree, withDescriptor } from "./system";
import { orUndefined } from "../../common/or-undefined";

export interface Replacement {
  readonly bytes: Uint8Array;
  /** Whether a file that does not exist yet is for its owner alone. */
  readonly isPrivate: boolean;
  /** Whether the change puts a secret into the file. */
  readonly addsSecret: boolean;
}

/**
 * `change` gets the file's bytes, or `undefined` if there is no file, and gives the new ones or nothing. It is called
 * again if someone else changed the file meanwhile. Says whether the file was written.
 */
export function replaceFile(path: string, change: (bytes?: Uint8Array) => Replacement | undefined): boolean {
  const target = followLinks(path);
  const locked = <T>(mode: number, action: (lockFile: string) => T) =>
    withLock(target, { mode, recover: (leftover) => finishWrite(target, leftover) }, action);
  for (;;) {
    // A write in place may be under way, or may have been cut short. A save with nothing to write needs no lock.
    if (hasLockFiles(target)) orUndefined(() => locked(0o600, () => undefined));
    const before = contentsOf(target, path);
    const replacement = change(before);
    if (!replacement) return false;

    // A rename would go ahead whatever the file's own permissions say.
    if (before) fs().accessSync(target, fs().constants.W_OK);
    else fs().mkdirSync(paths().dirname(target), { recursive: true, mode: 0o700 });
    const isDone = locked(before || replacement.isPrivate ? 0o600 : 0o666, (lockFile) => {
      const now = contentsOf(target, path);
      if (now && before ? Buffer.compare(now, before) : now !== before) return false;
      try {
        write(target, before, replacement, lockFile);
        return true;
      } catch (error) {
        // This process was so slow that another took its lock for abandoned.
        if (codeOf(error) === "ENOENT" && !fs().existsSync(lockFile)) return false;
        throw error;
      }
    });
    if (isDone) return true;
  }
}

function contentsOf(target: string, shown: string): Uint8Array | undefined {
  const stats = fs().statSync(target, { throwIfNoEntry: false });
  // A pipe would block the reading, and a device must not be replaced.
  if (stats && !stats.isFile()) refuseFile((messages) => messages.notAFile(quote(shown)));
  return stats && readBytes(target, shown);
}

function write(path: string, before: Uint8Array | undefined, next: Replacement, lockFile: string): void {
  if (before && next.addsSecret) closeToOthers(path);
  const canStandIn = withDescriptor(lockFile, "r+", (descriptor) => {
    fs().writeFileSync(descriptor, next.bytes);
    const isBeside = paths().dirname(lockFile) === paths().dirname(path);
    const isAlike = !before || (isBeside && copyAccess(path, fs().statSync(path), lockFile, descriptor));
    fs().fsyncSync(descriptor);
    return isAlike;
  });
  if (!before) return whenFree(() => fs().renameSync(lockFile, path));
  try {
    if (canStandIn) return fs().renameSync(lockFile, path);
  } catch (error) {
    // The file is a mount point of its own, or on Windows another program holds it open.
    if (!/^(EBUSY|EPERM|EACCES|EXDEV)$/.test(codeOf(error) ?? "")) throw error;
  }
  // Throws if another process has taken the lock away.
  fs().accessSync(lockFile);
  writeInPlace(path, before, next.bytes, lockFile);
}

function closeToOthers(path: string): void {
  const mode = fs().statSync(path).mode & 0o7777;
  try {
    if (modeForSecret(mode) !== mode) fs().chmodSync(path, modeForSecret(mode));
  } catch (error) {
    if (codeOf(error) === "EPERM") refuseFile((messages) => messages.openToEveryone);
    throw error;
  }
}

/** Unlike `realpath`, also follows a link whose target does not exist yet. */
function followLinks(path: string, depth = 0): string {
  const folder = orUndefined(() => fs().realpathSync.native(paths().dirname(path)));
  if (!folder) return path;
  const isLink = fs().lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink || depth > LIMITS.nesting) return paths().join(folder, paths().basename(path));
  return followLinks(resolvePath(folder, fs().readlinkSync(path)), depth + 1);
}
