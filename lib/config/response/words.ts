/** The words of a response file. */
import { LIMITS } from "../../common/issue";
import { refuseFile } from "../messages";

export const isReference = (word: string): boolean => word.length > 1 && word.startsWith("@");

const isSpace = (character: string): boolean => /\s/.test(character);

/**
 * Calls `use` with each word and its offset. White space parts words, quotes hold it, and `#` at the start of a
 * word begins a comment. A backslash is always itself, so that Windows paths need no care.
 */
export function eachWord(text: string, use: (word: string, offset: number, isQuoted: boolean) => void): void {
  const piece = /[^\s"']+|"([^"]*)"|'([^']*)'|/y;
  const next = /\S/g;
  let count = 0;
  for (let found; (found = next.exec(text));) {
    const start = found.index;
    if (found[0] === "#") {
      next.lastIndex = text.indexOf("\n", start) + 1 || text.length;
      continue;
    }
    let word = "";
    for (piece.lastIndex = start; piece.lastIndex < text.length && !isSpace(text.charAt(piece.lastIndex));) {
      const at = piece.lastIndex;
      const [whole = "", double, single] = piece.exec(text) ?? [];
      if (!whole) refuseFile((messages) => messages.notClosed(text[at] === '"' ? `'"'` : `"'"`), at);
      word += (double ?? single)?.replaceAll("\r\n", "\n") ?? whole;
    }
    next.lastIndex = piece.lastIndex;
    if (++count > LIMITS.words) refuseFile((messages) => messages.tooManyWords(LIMITS.words), start, "limit");
    use(word, start, found[0] === '"' || found[0] === "'");
  }
}
