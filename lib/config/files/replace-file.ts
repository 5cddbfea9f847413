import { fs, paths } from "../../common/builtins";
import { LIMITS } from "../../common/issue";

/**
 * Writes a new file beside the old one and renames it into place, so that at every moment the path holds one
 * of the two, whole. `mode` is for a file that does not exist yet.
 */
export function replaceFile(path: string, bytes: Uint8Array, mode: number): void {
  const target = followLinks(path);
  const old = fs().statSync(target, { throwIfNoEntry: false });
  // A rename would go ahead whatever the file's own permissions say.
  if (old) fs().accessSync(target, fs().constants.W_OK);
  else fs().mkdirSync(paths().dirname(target), { recursive: true });

  const temporary = paths().join(paths().dirname(target), `.${crypto.randomUUID()}.tmp`);
  const descriptor = fs().openSync(temporary, "wx", old ? 0o600 : mode);
  try {
    try {
      fs().writeFileSync(descriptor, bytes);
      if (old) copyAccess(descriptor, old);
      fs().fsyncSync(descriptor);
    } finally {
      fs().closeSync(descriptor);
    }
    fs().renameSync(temporary, target);
  } catch (error) {
    fs().rmSync(temporary, { force: true });
    throw error;
  }
}

function copyAccess(
  descriptor: number,
  { uid, gid, mode }: { uid: number; gid: number; mode: number },
): void {
  // Only root can give a file away, but others may still keep its group.
  for (const owner of [uid, -1]) {
    try {
      fs().fchownSync(descriptor, owner, gid);
      break;
    } catch {
      continue;
    }
  }
  fs().fchmodSync(descriptor, mode & 0o7777);
}

/** Unlike `realpath`, also follows a link whose target does not exist yet. */
function followLinks(path: string, depth = 0): string {
  const isLink = fs().lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink || depth > LIMITS.nesting) return path;
  const folder = fs().realpathSync(paths().dirname(path));
  return followLinks(paths().resolve(folder, fs().readlinkSync(path)), depth + 1);
}
