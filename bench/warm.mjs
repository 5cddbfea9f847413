// One parser, reused. Gives microseconds for each parse.
import { deepStrictEqual } from "node:assert";
import { EXPECTED, WORDS } from "./line.mjs";
import { interleaved } from "./statistics.mjs";

const BATCH_MILLISECONDS = 40;

async function timeBatch(parse, size) {
  let result;
  const start = performance.now();
  for (let count = 0; count < size; count++) {
    result = parse(WORDS);
    if (result instanceof Promise) result = await result;
  }
  const milliseconds = performance.now() - start;
  deepStrictEqual(result, EXPECTED);
  return milliseconds;
}

export async function measureWarm(names) {
  const batches = {};
  for (const name of names) {
    const { parse } = await import(`./dist/${name}.mjs`);
    // Finding the size of a batch also warms the code up.
    let size = 4;
    while (
      (await timeBatch(parse, size)) < BATCH_MILLISECONDS ||
      (await timeBatch(parse, size)) < BATCH_MILLISECONDS
    )
      size *= 2;
    batches[name] = async () => ((await timeBatch(parse, size)) * 1000) / size;
  }
  return interleaved(names, 21, (name) => batches[name]());
}
