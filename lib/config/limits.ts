/** What keeps a file from overflowing the stack or the heap. Each refusal has the code `limit`. */
import { LIMITS } from "../common/issue";
import { refuseFile } from "./messages";

const MEBIBYTE = 2 ** 20;

export function checkDepth(depth: number, offset: number): void {
  if (depth > LIMITS.nesting) refuseFile((messages) => messages.tooDeep(LIMITS.nesting), offset, "limit");
}

export function checkValueCount(count: number, offset: number): void {
  if (count > LIMITS.words) refuseFile((messages) => messages.tooManyValues(LIMITS.words), offset, "limit");
}

/** Whether a text must be measured before it is read. A shorter one fits any heap. */
export const isLarge = (text: string): boolean => text.length > 8192;

// In every format, the text is copied a few times, and a field's type may split a string at its commas.
const BYTES_PER_CHARACTER = 4;
const BYTES_PER_COMMA = 80;

/**
 * Refuses a text that the heap has no room for, since running out cannot be caught. `treeBytes` is the format's
 * estimate for its tree, and for the values and warnings that come of it.
 */
export function checkMemory(text: string, treeBytes: number): void {
  const needed = treeBytes + text.length * BYTES_PER_CHARACTER + commasIn(text) * BYTES_PER_COMMA;
  if (needed < 4 * MEBIBYTE) return;
  const free = freeHeap();
  if (needed <= free) return;
  const [wanted, left] = [Math.ceil(needed / MEBIBYTE), Math.max(0, Math.floor(free / MEBIBYTE))];
  refuseFile((messages) => messages.tooLargeForMemory(wanted, left), undefined, "limit");
}

export function commasIn(text: string): number {
  let count = 0;
  for (let at = 0; (at = text.indexOf(",", at) + 1);) count++;
  return count;
}

function freeHeap(): number {
  const heap = process.getBuiltinModule("node:v8").getHeapStatistics();
  // V8's limit includes its space for new objects, which holds nothing for long and may be most of a small heap.
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(" ")}`;
  const oldSpace =
    /.*--max[-_]old[-_]space[-_]size=(\d+)/s.exec(flags)?.[1] ??
    process.getBuiltinModule("node:worker_threads").resourceLimits.maxOldGenerationSizeMb;
  return 0.9 * Math.min(heap.heap_size_limit, Number(oldSpace) * MEBIBYTE || Infinity) - heap.used_heap_size;
}
