/** Reading files for value types and plugins. Every failure is a refusal that names the path. */
import { fs, paths } from "../builtins";
import { messageOf } from "../errors";
import { quote } from "../escape";
import { LIMITS } from "../issue";
import { refuse } from "../refusal";

const CHUNK_BYTES = 64 * 1024;

const CAUSES: Partial<Record<string, string>> = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  EBUSY: "another program is using it",
};

function attempt<T>(shown: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code = messageOf(error) } = error as { code?: string };
    refuse((messages) => {
      if (code === "ENOENT" || code === "ENOTDIR") return messages.notFound(quote(shown));
      if (code === "EISDIR") return messages.notAFile(quote(shown));
      return messages.unreadable(quote(shown), CAUSES[code] ?? code);
    }, "file");
  }
}

const isDirectory = (path: string, shown: string): boolean =>
  attempt(shown, () => fs().statSync(path).isDirectory());

export function checkExists(path: string, shown: string, exists: true | "file" | "directory"): void {
  const isFolder = isDirectory(path, shown);
  if (exists === "file" && isFolder) refuse((messages) => messages.notAFile(quote(shown)), "file");
  if (exists === "directory" && !isFolder) refuse((messages) => messages.notADirectory(quote(shown)), "file");
}

export function refuseSize(shown: string): never {
  refuse((messages) => messages.fileTooLarge(quote(shown), LIMITS.fileBytes / 2 ** 20), "limit");
}

/** Reads in chunks up to the limit, since a pipe or device has no size to check first. A descriptor is left open. */
export function readBytes(path: string | number, shown: string): Uint8Array {
  const descriptor = typeof path === "number" ? path : attempt(shown, () => fs().openSync(path, "r"));
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  const chunks: Uint8Array[] = [];
  try {
    for (let total = 0, size; (size = attempt(shown, () => readChunk(descriptor, buffer)));) {
      if ((total += size) > LIMITS.fileBytes) refuseSize(shown);
      chunks.push(Buffer.from(buffer.subarray(0, size)));
    }
  } finally {
    if (descriptor !== path) fs().closeSync(descriptor);
  }
  return Buffer.concat(chunks);
}

function readChunk(descriptor: number, buffer: Uint8Array): number {
  for (;;) {
    try {
      return fs().readSync(descriptor, buffer);
    } catch (error) {
      const { code } = error as { code?: string };
      // How Windows ends a pipe.
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      // Once anything has touched `process.stdin`, a read no longer waits for the writer.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

/** UTF-8, or UTF-16 with a byte order mark. */
export function readText(path: string, shown: string): string {
  const bytes = readBytes(path, shown);
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    refuse((messages) => messages.notText(quote(shown)), "file");
  }
}

/** The files below a folder, as relative paths: in lexicographic order, or each folder's own files first. */
export function filesBelow(folder: string, shown: string, filesFirst = false, depth = 0): string[] {
  // Links may form a circle.
  if (depth > LIMITS.nesting) refuse((messages) => messages.tooDeep(LIMITS.nesting), "limit");
  const names = attempt(shown, () => fs().readdirSync(folder)).sort();
  // Kubernetes keeps a volume's files in a dated `..` folder, which `..data` and the visible names link to.
  const visible = names.includes("..data") ? names.filter((name) => !name.startsWith("..")) : names;
  const own: string[] = [];
  const rest = visible.flatMap((name) => {
    const [path, shownPath] = [paths().join(folder, name), paths().join(shown, name)];
    if (isDirectory(path, shownPath))
      return filesBelow(path, shownPath, filesFirst, depth + 1).map((below) => paths().join(name, below));
    if (filesFirst) own.push(name);
    return filesFirst ? [] : name;
  });
  return [...own, ...rest];
}
