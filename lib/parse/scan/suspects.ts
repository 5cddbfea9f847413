/** Quick tests for words that may be slips. An ordinary line fails them all, and so never reaches the diagnostics. */
import type { Frame, Occurrence, Parse } from "../state";

const SPACE = 32;
const QUOTE = 34;
const TILDE = 126;

/** A space or typographic sign at the start, or a double quote or no-break space anywhere. */
function looksMangled(text: string): boolean {
  // Most words are plain ASCII, and a look at each character is quicker than any pattern.
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code <= SPACE || code === QUOTE || code > TILDE)
      return /^[\s\xad\u02d7\u2000-\u2e3b\u30fc\ufe31-\uff0d]|["\xa0]/.test(text);
  }
  return false;
}

function suspectLast(parse: Parse): void {
  (parse.suspects ??= []).push(parse.occurrences.length - 1);
}

/** Looks at the value that an option has just taken. */
export function watchValue(parse: Parse, { name, position, textPosition }: Occurrence, text: string): void {
  const mayBeOption =
    position === textPosition
      ? name.length === 2 && longNameIn(parse.frame, name, text)
      : text.startsWith("--");
  if (mayBeOption || looksMangled(text)) suspectLast(parse);
}

/** Looks at the word that has just been taken as an argument, or collected. */
export function watchArgument(parse: Parse, word: string): void {
  const before = parse.occurrences.at(-2);
  const mayBeValue =
    before &&
    before.text === undefined &&
    (before.parameter?.action === "value" || /^(true|false|yes|no|on|off)$/i.test(word));
  const isFirst = parse.frame.positionals === 1;
  if (
    mayBeValue ||
    looksMangled(word) ||
    (word.startsWith("-") && /^-\S+\s/.test(word)) ||
    (isFirst && namesPassedCommand(parse.frame, word))
  )
    suspectLast(parse);
}

/** The `--out` that `-o` with the value `ut` may have been meant for. */
export const longNameIn = ({ node }: Frame, name: string, text: string): string | undefined =>
  node.names.exact.get(`-${name}${text.replace(/=.*/s, "")}`)?.name;

/** Whether the word names a command that can no longer be chosen, since the default one has begun. */
export const namesPassedCommand = ({ parent, position }: Frame, word: string): boolean =>
  parent !== undefined &&
  position < 0 &&
  (parent.node.model.subcommands.byName.has(word) || namesPassedCommand(parent, word));
