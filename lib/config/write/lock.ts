/**
 * Lets one process at a time write a file, without the locks that Node lacks. Each creates a file of its own
 * beside it, named for its process, and goes ahead if it finds no other. No name is used twice, so clearing the
 * file of a dead process can never take the lock from a live one.
 */
import { fs, paths } from "../../common/builtins";
import { refuseFile } from "../messages";
import { codeOf, sleep } from "./system";
import { orUndefined } from "../../common/or-undefined";

// A lock is held only while bytes are written. One this old belongs to a process that hangs, or died elsewhere.
const ABANDONED_MS = 10_000;
const GIVE_UP_MS = 60_000;

const os = () => process.getBuiltinModule("node:os");
const crypto = () => process.getBuiltinModule("node:crypto");
const digest = (text: string): string => crypto().createHash("sha256").update(text).digest("hex").slice(0, 8);

/** The same for processes that can see each other's ids. Containers cannot, though they may share a host name. */
const machine = (): string =>
  digest(os().hostname() + (orUndefined(() => fs().readlinkSync("/proc/self/ns/pid")) ?? ""));

/** How the lock files for `path` begin: beside it and, for a folder that cannot be written, in temporary ones. */
function prefixesOf(path: string): [beside: string, ...elsewhere: string[]] {
  // Windows knows a file by its name in any case.
  const known = process.platform === "win32" ? path.toLowerCase() : path;
  const base = paths().basename(known);
  const name = (identity: string) => `.${base.replace(/[^\w.-]/g, "").slice(0, 40)}.${digest(identity)}-`;
  const elsewhere = [os().tmpdir(), "/dev/shm"].map((folder) => paths().join(folder, name(known)));
  return [paths().join(paths().dirname(path), name(base)), ...elsewhere];
}

function filesWith(prefix: string): string[] {
  const { dir, base } = paths().parse(prefix);
  return (orUndefined(() => fs().readdirSync(dir)) ?? [])
    .filter((name) => name.startsWith(base) && name.endsWith(".tmp"))
    .map((name) => paths().join(dir, name));
}

const isWritable = (folder: string): boolean =>
  orUndefined(() => (fs().accessSync(folder, fs().constants.W_OK | fs().constants.R_OK), true)) ?? false;

/** The prefix that this process uses, and those at which it looks for others. */
function placesFor(path: string): { own: string; all: string[] } {
  const prefixes = prefixesOf(path);
  const [beside] = prefixes;
  const own = fs().existsSync(path) ? prefixes.find((prefix) => isWritable(paths().dirname(prefix))) : beside;
  return { own: own ?? beside, all: [...new Set([beside, own ?? beside])] };
}

/** Whether another process holds the lock, or died holding it. */
export const hasLockFiles = (path: string): boolean => placesFor(path).all.flatMap(filesWith).length > 0;

/**
 * Calls `action` with this process's lock file, which is empty and may be written and renamed into place. It is gone
 * if the lock was taken away as abandoned. `recover` gets each file that another process left, before it is removed.
 */
export function withLock<T>(
  path: string,
  { mode, recover }: { mode: number; recover: (leftover: string) => void },
  action: (lockFile: string) => T,
): T {
  const { own, all } = placesFor(path);
  const deadline = performance.now() + GIVE_UP_MS;
  for (; performance.now() < deadline; sleep(2 + Math.random() * 30)) {
    const lockFile = `${own}${machine()}-${process.pid}-${crypto().randomBytes(6).toString("hex")}.tmp`;
    fs().closeSync(fs().openSync(lockFile, "wx", mode));
    try {
      const now = fs().statSync(lockFile).mtimeMs;
      const others = all.flatMap(filesWith).filter((other) => other !== lockFile);
      if (!others.every((other) => isAbandoned(other, now))) continue;
      for (const other of others) {
        recover(other);
        // Another user's may have to stay.
        orUndefined(() => fs().unlinkSync(other));
      }
      return action(lockFile);
    } finally {
      orUndefined(() => fs().unlinkSync(lockFile));
    }
  }
  refuseFile((messages) => messages.fileInUse);
}

/** `now` is by the file system's clock, which on a network is not ours. */
function isAbandoned(lockFile: string, now: number): boolean {
  const [, where, pid] = /-(\w+)-(\d+)-\w+\.tmp$/.exec(lockFile) ?? [];
  if (where === machine() && hasEnded(Number(pid))) return true;
  const written = orUndefined(() => fs().lstatSync(lockFile).mtimeMs);
  return written === undefined || Math.abs(now - written) > ABANDONED_MS;
}

function hasEnded(pid: number): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "ESRCH";
  }
  // A killed process keeps its id until its parent asks after it.
  return /\) Z [^)]*$/.test(orUndefined(() => fs().readFileSync(`/proc/${pid}/stat`, "latin1")) ?? "");
}
