/** The library's tree is large, so a text that is past a limit must not reach it. */
import { LIMITS } from "../common/issue";
import { checkMemory, checkValueCount } from "../config/limits";

const BYTES_PER_MARK: Readonly<Record<string, number>> = {
  ",": 1300,
  "=": 2600,
  ".": 2000,
  "[": 2000,
  "{": 2000,
  "#": 500,
};

/** Refuses a text that holds too much. If it nests too deeply, returns the offset at which it does. */
export function measure(text: string): number | undefined {
  const marks = /"""|'''|["'#[\]{},=.\n]/g;
  let [depth, dots, count, bytes] = [0, 0, 0, 0];
  let tooDeepAt: number | undefined;
  for (let found; tooDeepAt === undefined && (found = marks.exec(text));) {
    const { 0: mark, index } = found;
    if (mark === "[" || mark === "{") depth++;
    else if (mark === "]" || mark === "}") depth--;
    else if (mark === ".") dots++;
    else if (/["'#]/.test(mark)) marks.lastIndex = endOf(text, mark, marks.lastIndex);
    if (Math.max(depth, dots) > LIMITS.nesting) tooDeepAt = index;
    if (/[,=\n]/.test(mark)) dots = 0;
    if (/[,=]/.test(mark) || (mark === "[" && depth === 1)) checkValueCount(++count, index);
    bytes += BYTES_PER_MARK[mark] ?? 0;
  }
  checkMemory(text, bytes);
  return tooDeepAt;
}

/** Where the string or comment that `opener` began ends. */
function endOf(text: string, opener: string, from: number): number {
  for (let at = from; at < text.length; at++) {
    if (text[at] === "\n" && opener.length === 1) return at;
    if (text[at] === "\\" && opener.startsWith('"')) at++;
    else if (
      opener !== "#" &&
      text.startsWith(opener, at) &&
      (opener.length === 1 || text[at + 3] !== text[at])
    )
      return at + opener.length;
  }
  return text.length;
}
