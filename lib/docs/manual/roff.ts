/** Text as roff, such that none of it is read as a request or an escape. */
import { printable } from "../../common/escape";
import { displayWidth } from "../../common/text/width";

// Formatters turn the bare characters into typographic ones, which cannot be searched for or pasted.
const GLYPHS: Record<string, string> = {
  "\\": "\\e",
  "-": "\\-",
  "'": "\\(aq",
  '"': "\\(dq",
  "`": "\\(ga",
  "^": "\\(ha",
  "~": "\\(ti",
};

/** One line of text, in ASCII, so that no formatter has to guess the encoding. */
export const escape = (text: string): string => escapeAscii(text).replace(/[^ -~]/gu, unicodeGlyph);

/** One line of text that keeps its other characters, for the programs that index pages: they read no glyph names. */
export const escapeAscii = (text: string): string =>
  printable(text)
    .replace(/[\\\-'"`^~]/g, (character) => GLYPHS[character] ?? character)
    .replace(/^\./, "\\&.");

function unicodeGlyph(character: string): string {
  const code = (character.replace(/\p{Cs}/u, "\ufffd").codePointAt(0) ?? 0)
    .toString(16)
    .toUpperCase()
    .padStart(4, "0");
  // Japanese and Chinese have no spaces, so a line must be free to break between their characters.
  return `\\[u${code}]${displayWidth(character) > 1 ? "\\:" : ""}`;
}

export const macro = (name: string, ...words: string[]): string =>
  [`.${name}`, ...words.map((word) => `"${escape(word)}"`)].join(" ");

export const bold = (text: string): string => `\\fB${escape(text)}\\fR`;

/** A piece of a usage line: what is typed as it stands in bold, and what stands for a value in italics. */
export function syntax(term: string): string {
  return term
    .split(/(<[^<>]*>|\.\.\.|[\s[\]()|,]+)/)
    .map((part, index, parts) => {
      if (!part) return "";
      const isOptionalName =
        parts[index - 1] === "[" && /^\w/.test(part) && parts[index + 1]?.startsWith("]");
      if (part.startsWith("<") || isOptionalName) return `\\fI${escape(part)}\\fR`;
      return index % 2 ? escape(part) : bold(part);
    })
    .join("");
}

/** Text with its own line breaks. `paragraph` is the macro that an empty line becomes. */
export function paragraphs(text: string, paragraph = ".PP"): string[] {
  return text
    .split(/\n\s*\n/)
    .filter(Boolean)
    .flatMap((block, index) => [
      ...(index ? [paragraph] : []),
      // An indented line breaks by itself.
      ...block
        .split("\n")
        .flatMap((line, row) => [...(row && !line.startsWith(" ") ? [".br"] : []), escape(line.trimEnd())]),
    ]);
}

/** Lines that are neither joined nor broken. */
export const verbatim = (text: string): string[] => [
  ".RS 4",
  ".nf",
  ...text.split("\n").map((line) => escape(line.trimEnd()) || "\\&"),
  ".fi",
  ".RE",
];
