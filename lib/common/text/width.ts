/** How many terminal cells text takes. */

// eslint-disable-next-line no-control-regex
export const COLOR_CODE = /\x1b\[[\d;]*m/g;

// The blocks that Unicode's East Asian Width calls wide or full-width. Emoji are found by their property.
const WIDE_BLOCKS =
  "\u1100-\u115f\u2329\u232a\u2630-\u2637\u268a-\u268f\u2e80-\u303e\u3041-\u3247\u3250-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1d300}-\u{1d376}\u{1f200}-\u{1f265}\u{20000}-\u{3fffd}";

let unicode: { segmenter: Intl.Segmenter; wide: RegExp; emoji: RegExp; invisible: RegExp } | undefined;

/** Made on first need, since loading Unicode's tables takes milliseconds. */
function unicodeTools(): NonNullable<typeof unicode> {
  return (unicode ??= {
    segmenter: new Intl.Segmenter(),
    wide: new RegExp(`[${WIDE_BLOCKS}]`, "u"),
    emoji: new RegExp("^\\p{Emoji_Presentation}|^\\p{Emoji}[\ufe0f\\p{Emoji_Modifier}]", "u"),
    // A soft hyphen is a format character that terminals show.
    invisible: new RegExp("(?!\xad)[\\p{Mn}\\p{Me}\\p{Cf}]", "u"),
  });
}

const isAscii = (text: string): boolean => /^[ -~…]*$/.test(text);

/** Splits text into what a reader sees as single characters. A colour code is one more, of no width. */
export function characters(text: string): string[] {
  return text.split(new RegExp(`(${COLOR_CODE.source})`)).flatMap((part, index) => {
    if (index % 2) return part;
    return isAscii(part)
      ? Array.from(part)
      : Array.from(unicodeTools().segmenter.segment(part), ({ segment }) => segment);
  });
}

export function displayWidth(text: string): number {
  const visible = text.replace(COLOR_CODE, "");
  if (isAscii(visible)) return visible.length;
  const { wide, emoji, invisible } = unicodeTools();
  const cellsOfPoint = (point: string) => (invisible.test(point) ? 0 : wide.test(point) ? 2 : 1);
  // A terminal gives cells to each code point, so to the vowel signs of Hindi and Thai too. Only an emoji, or a
  // Korean syllable that is spelled in parts, is drawn as one.
  const cells = (character: string) =>
    emoji.test(character) || /^[\u1100-\u115f\uac00-\ud7a3]/.test(character)
      ? 2
      : Array.from(character).reduce((total, point) => total + cellsOfPoint(point), 0);
  return characters(visible).reduce((total, character) => total + cells(character), 0);
}
