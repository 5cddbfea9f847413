/** How many terminal cells text takes. */

// eslint-disable-next-line no-control-regex
export const COLOR_CODE = /\x1b\[[\d;]*m/g;

// The blocks that Unicode's East Asian Width calls wide or full-width. Emoji are found by their property.
const WIDE_BLOCKS =
  "\u1100-\u115f\u2329\u232a\u2630-\u2637\u268a-\u268f\u2e80-\u303e\u3041-\u3247\u3250-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1d300}-\u{1d376}\u{1f200}-\u{1f265}\u{20000}-\u{3fffd}";

let unicode: { segmenter: Intl.Segmenter; wide: RegExp; invisible: RegExp } | undefined;

/** Made on first need, since loading Unicode's tables takes milliseconds. */
function unicodeTools(): NonNullable<typeof unicode> {
  return (unicode ??= {
    segmenter: new Intl.Segmenter(),
    wide: new RegExp(`^[${WIDE_BLOCKS}\\p{Emoji_Presentation}]|^\\p{Emoji}\ufe0f`, "u"),
    invisible: new RegExp("^[\\p{Mn}\\p{Me}\\p{Cf}]+$", "u"),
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
  const { wide, invisible } = unicodeTools();
  // Half-width kana keep their sound marks in cells of their own.
  const cells = (character: string) =>
    (invisible.test(character) ? 0 : wide.test(character) ? 2 : 1) +
    (character.slice(1).match(/[\uff9e\uff9f]/g)?.length ?? 0);
  return characters(visible).reduce((total, character) => total + cells(character), 0);
}
