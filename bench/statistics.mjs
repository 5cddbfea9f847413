export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Measures the names in turn, round after round, so that a slow spell of the machine hits them all alike. */
export async function interleaved(names, rounds, measure) {
  const samples = new Map(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    const start = round % names.length;
    for (const name of [...names.slice(start), ...names.slice(0, start)])
      samples.get(name).push(await measure(name));
  }
  return Object.fromEntries(Array.from(samples, ([name, values]) => [name, median(values)]));
}
