// Controls, line separators, and the bidirectional marks that would reorder the text around them.
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
const NAMED: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const LONGEST_QUOTE = 120;

/** Stands in for a secret value. */
export const MASK = "***";

/** Makes text inert in a terminal: it stays on one line, and moves or colours nothing. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0).toString(16);
    return (
      NAMED[character] ?? (code.length > 2 ? `\\u${code.padStart(4, "0")}` : `\\x${code.padStart(2, "0")}`)
    );
  });
}

/** As a string, since a literal with Unicode properties would be compiled at start-up. */
export const INVISIBLE = "(?! )[\\p{Z}\\p{Cf}\\p{DI}\\u2800]";

/** The user's input, printable, and with each character that cannot be seen given by its code point. */
export function visible(text: string): string {
  const codeOf = (character: string) => Number(character.codePointAt(0)).toString(16).toUpperCase();
  return printable(
    /[^ -~]/.test(text)
      ? text.replace(new RegExp(INVISIBLE, "gu"), (found) => `<U+${codeOf(found).padStart(4, "0")}>`)
      : text,
  );
}

/** Cuts the middle out of long text: the end of a path says as much as its start. */
export function shorten(text: string, longest: number): string {
  if (text.length <= longest) return text;
  const half = Math.floor((longest - 1) / 2);
  const start = text.slice(0, half).replace(/[\ud800-\udbff]$/, "");
  return `${start}…${text.slice(-half).replace(/^[\udc00-\udfff]/, "")}`;
}

/** Text as it stands inside a message. */
export const quote = (text: string): string => `'${visible(shorten(text, LONGEST_QUOTE))}'`;

/** A word as it stands in a line of words: in quotes where its ends would not show. */
export const asWord = (text: string): string =>
  /^$|[ \t\n]/.test(text) ? `'${visible(text)}'` : visible(text);
