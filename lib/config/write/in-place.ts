/** Writing into a file that a rename cannot replace. Its old bytes are kept beside the lock file until that is done. */
import { fs } from "../../common/builtins";
import { quote } from "../../common/escape";
import { refuseFile } from "../messages";
import { decode } from "../files/encoding";
import { whenFree, withDescriptor } from "./system";
import { orUndefined } from "../../common/or-undefined";

const backupOf = (lockFile: string): string => lockFile.replace(/tmp$/, "bak");

export function writeInPlace(path: string, before: Uint8Array, after: Uint8Array, lockFile: string): void {
  const backup = backupOf(lockFile);
  try {
    withDescriptor(backup, "wx", (descriptor) => overwrite(descriptor, before));
    whenFree(() =>
      withDescriptor(path, "r+", (descriptor) => {
        try {
          overwrite(descriptor, after, before.length);
        } catch (error) {
          if (!orUndefined(() => (overwrite(descriptor, before), true)))
            refuseFile((messages) => messages.keptCopy(quote(backup)));
          throw error;
        }
      }),
    );
  } catch (error) {
    if (orUndefined(() => fs().readFileSync(path).equals(before))) fs().rmSync(backup, { force: true });
    throw error;
  }
  fs().rmSync(backup, { force: true });
}

/** One write covers all the old text, so a process that is killed before it cuts the file leaves only blank lines. */
function overwrite(descriptor: number, bytes: Uint8Array, oldLength = 0): void {
  const whole = padded(bytes, oldLength);
  for (let at = 0; at < whole.length;) at += fs().writeSync(descriptor, whole, at, whole.length - at, at);
  fs().ftruncateSync(descriptor, bytes.length);
  fs().fsyncSync(descriptor);
}

function padded(bytes: Uint8Array, length: number): Uint8Array {
  if (length <= bytes.length) return bytes;
  const name = decode(bytes)?.encoding.name;
  const lineEnd = name === "utf-16le" ? "\n\0" : name === "utf-16be" ? "\0\n" : "\n";
  return Buffer.concat([bytes, Buffer.alloc(length - bytes.length, lineEnd)]);
}

/** Completes a write that a killed process began. A file that anyone has edited since is left as it is. */
export function finishWrite(path: string, lockFile: string): void {
  const backup = backupOf(lockFile);
  // Anyone can put files into a shared folder.
  const owners = [0, process.geteuid?.(), orUndefined(() => fs().statSync(path).uid)];
  const [after, before] = [lockFile, backup].map((file) =>
    orUndefined(() => {
      const stats = fs().lstatSync(file);
      return stats.isFile() && owners.includes(stats.uid) ? fs().readFileSync(file) : undefined;
    }),
  );
  const now = orUndefined(() => fs().readFileSync(path));
  if (after && before && now && isHalfWritten(now, before, padded(after, before.length)))
    withDescriptor(path, "r+", (descriptor) => overwrite(descriptor, after, now.length));
  orUndefined(() => fs().unlinkSync(backup));
}

function isHalfWritten(now: Buffer, before: Buffer, after: Uint8Array): boolean {
  let at = 0;
  while (at < now.length && now[at] === after[at]) at++;
  // A backup that was itself cut short is the start of a file that is still untouched.
  const isUntouched = now.subarray(0, before.length).equals(before);
  return !isUntouched && now.subarray(at).equals(before.subarray(at));
}
