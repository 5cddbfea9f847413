/** An output file is written under another name, and takes the old one's place in a single step. */
import type { Stats } from "node:fs";
import { fs, paths } from "../../common/builtins";
import { checkAccess, resolvePath } from "../../common/files/resolve-path";
import type { Chunk } from "./index";

export interface Sink {
  /** Returns a promise if the writer should wait. */
  write(chunk: Chunk): Promise<unknown> | undefined;
  commit(): void;
  /** Lets go of all that was not committed. */
  discard(): void;
}

const statOf = (path: string) => fs().statSync(path, { throwIfNoEntry: false });

/** A device, a pipe or an open descriptor can only be written to. */
const isReplaceable = (path: string, old: Stats | undefined): boolean =>
  !/^\/(dev\/(std|fd\/)|proc\/)/.test(path) && (!old || old.isFile());

/** Where a link leads, even if nothing is there yet. */
function targetOf(path: string): string {
  const isLink = fs().lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? targetOf(resolvePath(paths().dirname(path), fs().readlinkSync(path))) : path;
}

function checkFolder(path: string): void {
  if (!fs().statSync(path).isDirectory()) throw new Error("not a directory");
}

/** `isFolder` says that the path was written as a folder's, with a final separator. */
export function checkWritable(path: string, isFolder: boolean): void {
  if (isFolder) checkFolder(path);
  const old = statOf(path);
  if (old?.isDirectory()) throw new Error("is a directory");
  if (old) checkAccess(path, "W_OK");
  if (!isReplaceable(path, old)) return;
  const folder = paths().dirname(targetOf(path));
  checkFolder(folder);
  checkAccess(folder, "W_OK");
}

/** If the process exits with 0 while the sink is open, `isComplete` decides. */
export function openFile(path: string, isComplete: () => boolean): Sink {
  const old = statOf(path);
  const target = isReplaceable(path, old) ? targetOf(path) : undefined;
  const draft = target && paths().join(paths().dirname(target), `.${crypto.randomUUID()}.tmp`);
  const descriptor = draft ? fs().openSync(draft, "wx", old ? 0o600 : 0o666) : fs().openSync(path, "a");
  let isOpen = true;
  const close = () => {
    if (isOpen) fs().closeSync(descriptor);
    isOpen = false;
  };
  const sink: Sink = {
    write(chunk) {
      fs().writeFileSync(descriptor, chunk);
      return undefined;
    },
    commit() {
      if (draft) fs().fsyncSync(descriptor);
      close();
      if (draft) replace(target, draft, old);
    },
    discard() {
      close();
      if (draft) fs().rmSync(draft, { force: true });
      unfinished.delete(sink);
      if (!unfinished.size) listen("off");
    },
  };
  if (!unfinished.size) listen("prependListener");
  unfinished.set(sink, isComplete);
  return sink;
}

function replace(target: string, draft: string, old: Stats | undefined): void {
  try {
    if (old) fs().chownSync(draft, old.uid, old.gid);
    if (old) fs().chmodSync(draft, old.mode & 0o777);
    fs().renameSync(draft, target);
  } catch (error) {
    if (!old) throw error;
    // The file is another user's, or is mounted by itself.
    const bytes = Buffer.allocUnsafe(2 ** 20);
    const [from, to] = [fs().openSync(draft, "r"), fs().openSync(target, "w")];
    for (let size; (size = fs().readSync(from, bytes));) fs().writeFileSync(to, bytes.subarray(0, size));
    for (const descriptor of [from, to]) fs().closeSync(descriptor);
  }
}

const unfinished = new Map<Sink, () => boolean>();

function listen(method: "prependListener" | "off"): void {
  const emitter: NodeJS.EventEmitter = process;
  emitter[method]("exit", onExit);
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) emitter[method](name, onSignal);
}

function onExit(code: number): void {
  for (const [sink, isComplete] of unfinished) {
    try {
      if (code === 0 && isComplete()) sink.commit();
    } finally {
      sink.discard();
    }
  }
}

/** Clears the drafts if the signal would have ended the process. It steps aside, since others count listeners too. */
function onSignal(name: NodeJS.Signals): void {
  listen("off");
  if (process.listenerCount(name)) {
    process.nextTick(listen, "prependListener");
    return;
  }
  onExit(1);
  process.kill(process.pid, name);
}
