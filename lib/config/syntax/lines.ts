/** Offsets in a text, for readers and editors alike. */

export const lineStart = (text: string, offset: number): number =>
  offset ? text.lastIndexOf("\n", offset - 1) + 1 : 0;

export const nextLine = (text: string, offset: number): number =>
  text.indexOf("\n", offset) + 1 || text.length;

/** The end of what `pattern`, which must be sticky and match nothing too, covers from `offset`. */
export function skip(text: string, offset: number, pattern: RegExp): number {
  pattern.lastIndex = offset;
  return offset + (pattern.exec(text)?.[0].length ?? 0);
}
