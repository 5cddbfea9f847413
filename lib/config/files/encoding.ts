/** Bytes to text and back, in the encodings that editors save config files in. */

export interface Encoding {
  readonly name: "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";
  readonly hasMark: boolean;
}

export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
}

const MARK = "\ufeff";

// Bytes 0x80 to 0x9f, with U+FFFD for the five unused ones. Some releases of Node 20 decode them as Latin-1.
const WINDOWS_HIGH = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

// Western text has few accents in a row, and no florin before a letter; Cyrillic or CJK in its own code page does.
const OTHER_CODE_PAGE = /[\x81\x8d\x8f\x90\x9d]|([\x80-\xff])(?!\1)[\x80-\xff]{3}|\x83[@-\xff]/;
const DAMAGED_UTF_8 = /^\xef\xbb\xbf|[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\xbf]{2}/;

/** The text, or `undefined` if the bytes are binary or in some other encoding. */
export function decode(bytes: Uint8Array): Decoded | undefined {
  const [first, second] = bytes;
  // Without a mark, UTF-16 shows in the zero byte of the first character, which is ASCII.
  const name =
    (first === 0xff && second === 0xfe) || second === 0
      ? "utf-16le"
      : (first === 0xfe && second === 0xff) || first === 0
        ? "utf-16be"
        : "utf-8";
  const decoded = decodeUnicode(bytes, name) ?? (name === "utf-8" ? decodeWindows(bytes) : undefined);
  return decoded?.text.includes("\0") ? undefined : decoded;
}

function decodeUnicode(bytes: Uint8Array, name: Encoding["name"]): Decoded | undefined {
  try {
    const text = new TextDecoder(name, { fatal: true, ignoreBOM: true }).decode(bytes);
    const hasMark = text.startsWith(MARK);
    return { text: text.slice(Number(hasMark)), encoding: { name, hasMark } };
  } catch {
    return undefined;
  }
}

function decodeWindows(bytes: Uint8Array): Decoded | undefined {
  const latin = Buffer.from(bytes).toString("latin1");
  if (OTHER_CODE_PAGE.test(latin) || DAMAGED_UTF_8.test(latin)) return undefined;
  const text = latin.replace(/[\x80-\x9f]/g, (character) =>
    WINDOWS_HIGH.charAt(character.charCodeAt(0) - 0x80),
  );
  return { text, encoding: { name: "windows-1252", hasMark: false } };
}

/** The bytes, or `undefined` if they would not read back as this text. */
export function encode({ text, encoding: { name, hasMark } }: Decoded): Uint8Array | undefined {
  const whole = hasMark ? MARK + text : text;
  const bytes =
    name === "windows-1252"
      ? Buffer.from(whole.replace(/[^\0-\xff]/g, toWindowsByte), "latin1")
      : Buffer.from(whole, name === "utf-8" ? "utf8" : "utf16le");
  if (name === "utf-16be") bytes.swap16();
  return decode(bytes)?.text === text ? bytes : undefined;
}

const toWindowsByte = (character: string): string =>
  String.fromCharCode(0x80 + WINDOWS_HIGH.indexOf(character));
