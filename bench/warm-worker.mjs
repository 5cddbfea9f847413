// Holds one parser, and answers each message with the microseconds for a parse in one batch.
import { deepStrictEqual } from "node:assert";
import { EXPECTED, WORDS } from "./line.mjs";

const BATCH_MILLISECONDS = 40;

const { parse } = await import(`./dist/${process.argv[2]}.mjs`);

async function timeBatch(size) {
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

// Finding the size of a batch also warms the code up.
let size = 4;
while ((await timeBatch(size)) < BATCH_MILLISECONDS || (await timeBatch(size)) < BATCH_MILLISECONDS)
  size *= 2;

process.on("message", async () => process.send(((await timeBatch(size)) * 1000) / size));
process.send("ready");
