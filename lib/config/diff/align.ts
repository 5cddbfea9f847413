/** Which item in a file stands for which item of a new list, so that each keeps its comments and spelling. */

/** Whether the old item at `from` could be the new item at `to`. */
export type Likeness = (from: number, to: number) => boolean;

// Long lists that share little would otherwise compare every item with every other.
const SPARE_COMPARISONS = 200_000;

/**
 * For each old item, its index in the new list, or `undefined` if it is gone. `tests` go from the strictest to the
 * loosest. An item that passes none is taken for changed if a new one stands in its place.
 */
export function align(oldCount: number, newCount: number, ...tests: Likeness[]): (number | undefined)[] {
  const targets = new Array<number | undefined>(oldCount).fill(undefined);
  const taken = new Set<number>();
  const pair = (from: number, to: number) => taken.add((targets[from] = to));
  const isFree = (from: number, to: number) =>
    from >= 0 && from < oldCount && to >= 0 && to < newCount && targets[from] === undefined && !taken.has(to);

  // The ends first, so that of several equal items it is the changed one that is edited.
  const [isSame = () => false] = tests;
  for (let at = 0; isFree(at, at) && isSame(at, at); at++) pair(at, at);
  for (let from = oldCount - 1, to = newCount - 1; isFree(from, to) && isSame(from, to);) pair(from--, to--);

  /** `find` gets each old item that is left, and the index that would keep it behind the one before it. */
  function pairRest(find: (from: number, next: number) => number | undefined): void {
    for (let from = 0, next = 0; from < oldCount; from++) {
      const to = targets[from] ?? find(from, next);
      if (to === undefined) continue;
      pair(from, to);
      next = to + 1;
    }
  }

  for (const test of tests) {
    let spare = SPARE_COMPARISONS;
    pairRest((from, next) => {
      for (let step = 0; step < newCount && (!step || spare-- > 0); step++) {
        const to = (next + step) % newCount;
        if (isFree(from, to) && test(from, to)) return to;
      }
      return undefined;
    });
  }
  pairRest((from, next) => (isFree(from, next) ? next : undefined));
  return targets;
}
