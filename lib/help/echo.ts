/** The command line under an issue, with carets below the words at fault. */
import { asWord, printable, shorten } from "../common/escape";
import { paint, type Page } from "./page";
import { displayWidth } from "./width";

export interface EchoedLine {
  readonly program: string;
  /** How many words argv has. */
  readonly length: number;
  /** The word at an index of argv, with its secrets masked. */
  readonly wordAt: (index: number) => string;
  /** Words from here on were not understood, so any of them could be a secret. */
  readonly unreadFrom: number;
}

const INDENT = "  ";
const GAP = "…";

/** Shows as much of the line as fits, spreading out from the marked words. */
export function echo(line: EchoedLine, marked: readonly number[], page: Page): string[] {
  const room = Math.max(page.width, 20) - INDENT.length;
  const end = Math.min(line.length, Math.max(line.unreadFrom, (marked[0] ?? 0) + 1));
  const shown = new Map<number, string>();
  // Leaves room for a gap on either side; each later marked word may bring one more.
  let used = 2 * (GAP.length + 1) - 1;
  const show = (index: number, extra = 0): boolean => {
    if (shown.has(index)) return true;
    if (index < -1 || index >= end) return false;
    const word = fittedWord(line, index, room - 4);
    const width = displayWidth(word) + 1 + extra;
    if (used + width > room && shown.size) return false;
    used += width;
    shown.set(index, word);
    return true;
  };

  const [first = 0] = marked;
  for (const index of marked.slice(0, room))
    show(index, shown.size && !shown.has(index - 1) && !shown.has(index + 1) ? GAP.length + 1 : 0);
  for (let left = first - 1, right = first + 1, grows = true; grows;) {
    const [wentLeft, wentRight] = [show(left), show(right)];
    left -= Number(wentLeft);
    right += Number(wentRight);
    grows = wentLeft || wentRight;
  }

  let [text, carets, previous] = [INDENT, "", -2];
  const marks = new Set(marked);
  for (const [index, word] of [...shown].sort(([a], [b]) => a - b)) {
    if (index > previous + 1) text += `${GAP} `;
    if (marks.has(index)) {
      carets +=
        " ".repeat(displayWidth(text) - displayWidth(carets)) +
        paint(page, "error", "^".repeat(displayWidth(word) || 1));
    }
    text += `${word} `;
    previous = index;
  }
  return [previous < line.length - 1 ? text + GAP : text.slice(0, -1), carets];
}

function fittedWord({ program, wordAt }: EchoedLine, index: number, room: number): string {
  const word = index < 0 ? program : wordAt(index);
  // Escapes and wide characters take more cells than they have code units.
  for (let length = room; ; length >>= 1) {
    const text = (index < 0 ? printable : asWord)(shorten(word, Math.max(length, 3)));
    if (displayWidth(text) <= room || length <= 3) return text;
  }
}
