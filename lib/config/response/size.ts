/** Measures what response files would grow to, without keeping any words. */
import { fs, paths } from "../../common/builtins";
import { resolvePath } from "../../common/files/resolve-path";
import { LIMITS } from "../../common/issue";
import { readTextFile } from "../files/text-file";
import { eachWord, isReference } from "./words";

/** `sizes` remembers each file's count, so an explosion costs only as much as its files. */
export function expandedSize(path: string, sizes: Map<string, number>, depth = 0): number {
  const known = sizes.get(path);
  if (known !== undefined || depth > LIMITS.nesting) return known ?? 0;
  sizes.set(path, 0);
  let size = 0;
  try {
    // A pipe can be read only once.
    if (!fs().statSync(path).isFile()) return 0;
    eachWord(readTextFile(path, path).source, (word, _, isQuoted) => {
      const isNested = !isQuoted && isReference(word) && !word.startsWith("@@");
      size++;
      if (isNested) size += expandedSize(resolvePath(paths().dirname(path), word.slice(1)), sizes, depth + 1);
    });
  } catch {
    // What is wrong with the file is reported when its turn comes.
  }
  sizes.set(path, size);
  return size;
}

export const BYTES_TO_HOLD = 200;

/** An estimate. Each letter of `-vvv` may be an option. */
export const bytesToParse = (word: string): number =>
  350 + (/^-\w+$/.test(word) ? 350 * (word.length - 2) : 0);
