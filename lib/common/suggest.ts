const bare = (name: string): string => name.replace(/^-+/, "").toLowerCase();

/** The candidate that `typed` most likely stands for, if any is close enough to be worth saying. */
export function suggest(typed: string, candidates: Iterable<string>): string | undefined {
  const word = bare(typed);
  let best: string | undefined;
  let fewestEdits = Math.min(3, Math.floor((word.length + 1) / 3)) + 1;
  for (const candidate of candidates) {
    const name = bare(candidate);
    const edits = word.length > 2 && name.startsWith(word) && name !== word ? 1 : distance(word, name);
    if (edits < fewestEdits && edits < Math.min(name.length, word.length))
      [best, fewestEdits] = [candidate, edits];
  }
  return best;
}

/** Insertions, deletions, replacements and swaps of neighbours that turn one text into the other. */
function distance(from: string, to: string): number {
  if (Math.abs(from.length - to.length) > 3) return Infinity;
  let twoBack: number[] = [];
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column);
  const at = (row: number[], column: number): number => row[column] ?? Infinity;
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const swapped = from[row] === to[column - 1] && from[row - 1] === to[column];
      const replaced = at(previous, column) + (from[row] === to[column] ? 0 : 1);
      const shifted = Math.min(at(previous, column + 1), at(current, column)) + 1;
      current.push(Math.min(replaced, shifted, swapped ? at(twoBack, column - 1) + 1 : Infinity));
    }
    [twoBack, previous] = [previous, current];
  }
  return at(previous, to.length);
}
