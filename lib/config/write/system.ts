/** Small helpers for system calls. */
import { fs } from "../../common/builtins";

export const codeOf = (error: unknown): string | undefined => (error as { code?: string }).code;

export const sleep = (ms: number): void =>
  void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

/** Tries again for a second while another program, such as a virus scanner on Windows, holds a file open. */
export function whenFree<T>(action: () => T): T {
  for (let wait = 8; ; wait *= 2) {
    try {
      return action();
    } catch (error) {
      if (!/^(EBUSY|EPERM)$/.test(codeOf(error) ?? "") || wait > 512) throw error;
      sleep(wait);
    }
  }
}

export function withDescriptor<T>(path: string, flags: string, use: (descriptor: number) => T): T {
  const descriptor = fs().openSync(path, flags, 0o600);
  try {
    return use(descriptor);
  } finally {
    fs().closeSync(descriptor);
  }
}
