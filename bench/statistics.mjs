export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/**
 * Measures the names in turn, round after round, and gives each one's median. A slow spell of the machine hits a
 * whole round alike, so each round is first scaled to the pace of the median round.
 */
export async function interleaved(names, rounds, measure) {
  const measured = [];
  for (let round = 0; round < rounds; round++) {
    const start = round % names.length;
    const times = {};
    for (const name of [...names.slice(start), ...names.slice(0, start)]) times[name] = await measure(name);
    measured.push({ times, pace: geometricMean(Object.values(times)) });
  }
  const usual = median(measured.map(({ pace }) => pace));
  const scaled = (name) => measured.map(({ times, pace }) => (times[name] * usual) / pace);
  return Object.fromEntries(names.map((name) => [name, median(scaled(name))]));
}
