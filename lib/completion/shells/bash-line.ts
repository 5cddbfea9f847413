/** Bash's own list of words is cut at `=` and `:` and keeps its quotes, so the line is split here. Nothing is expanded. */

export type Quote = "" | "'" | '"';

export interface BashLine {
  /** The words between the program's name and the cursor's word, unquoted and without redirections. */
  readonly words: readonly string[];
  readonly word: BashWord;
}

export interface BashWord {
  /** As typed, and without its quoting. */
  raw: string;
  text: string;
  /** The quote that is still open. */
  quote: Quote;
  /** How much of `raw` and of `text` stands before the part that readline replaces. */
  keptRaw: number;
  keptText: number;
  /** Whether it follows `>` or `<`. */
  isRedirected: boolean;
}

const SUBSTITUTION = String.raw`\$\((?:[^()]|\([^()]*\))*\)|\$\{[^}]*\}|\x60[^\x60]*\x60`;
const REDIRECTION = /^[&]?[<>]+[&|]?$/;

/** The next piece of a line, in each state of quoting. */
const PIECE: Record<Quote, RegExp> = {
  "": new RegExp(String.raw`\\.?|${SUBSTITUTION}|[<>]\([^()]*\)|\$'(?:[^'\\]|\\.)*'|&?[<>]+[&|]?|.`, "suy"),
  '"': new RegExp(String.raw`\\(?:["\\$\x60\n]|$)|${SUBSTITUTION}|.`, "suy"),
  "'": /./suy,
};

const newWord = (isRedirected = false): BashWord => ({
  raw: "",
  text: "",
  quote: "",
  keptRaw: 0,
  keptText: 0,
  isRedirected,
});

/** `line` ends at the cursor, and `breaks` is `COMP_WORDBREAKS`. */
export function splitLine(line: string, breaks: string): BashLine {
  const words: string[] = [];
  let word = newWord();
  let beforeQuote = { keptRaw: 0, keptText: 0 };
  for (let at = 0; at < line.length;) {
    const pattern = PIECE[word.quote];
    pattern.lastIndex = at;
    const [piece] = pattern.exec(line) as RegExpExecArray;
    at += piece.length;
    // Readline replaces a lone backslash at the end along with the rest.
    if (piece === "\\\n" || (piece === "\\" && at === line.length && word.quote !== "'")) continue;

    const redirects = !word.quote && REDIRECTION.test(piece);
    if (redirects || (!word.quote && /^[ \t\n]$/.test(piece))) {
      const isDescriptor = redirects && /^\d+$/.test(word.raw);
      if (word.raw && !word.isRedirected && !isDescriptor) words.push(word.text);
      word = newWord(redirects || (word.isRedirected && !word.raw));
      continue;
    }
    word.raw += piece;
    if (piece === word.quote) {
      Object.assign(word, beforeQuote, { quote: "" });
    } else if (!word.quote && (piece === "'" || piece === '"')) {
      beforeQuote = { keptRaw: word.keptRaw, keptText: word.keptText };
      word.quote = piece;
      keepSoFar(word);
    } else {
      word.text += piece.replace(/^\\(?=.)/s, "");
      if (!word.quote && piece.length === 1 && breaks.includes(piece)) keepSoFar(word, "@$".includes(piece));
    }
  }
  return { words: words.slice(1), word };
}

/** Readline breaks before `@` and `$`, and after any other character. */
function keepSoFar(word: BashWord, breaksBefore = false): void {
  word.keptRaw = word.raw.length - Number(breaksBefore);
  word.keptText = word.text.length - Number(breaksBefore);
}

/** Text as it must be typed, inside the given quote, to stay text. */
export function escape(text: string, quote: Quote): string {
  if (quote === "'") return text.replaceAll("'", String.raw`'\''`);
  // Within double quotes a backslash before `!` would stay, so the quotes are left for it.
  if (quote === '"') return text.replace(/["\\$`]/g, "\\$&").replaceAll("!", String.raw`"\!"`);
  return text.replace(/[^\w@%+=:,./\u0080-\uffff-]/g, "\\$&");
}
