// One parser, reused. Each has a process of its own: in a shared heap, one pays for the garbage of the one before it.
import { fork } from "node:child_process";
import { inBench } from "./prepare.mjs";
import { interleaved } from "./statistics.mjs";

const answerOf = (worker) =>
  new Promise((resolve, reject) => {
    const fail = (code) => reject(new Error(`${worker.spawnargs.at(-1)} ended with code ${code}`));
    worker.once("exit", fail).once("message", (answer) => {
      worker.off("exit", fail);
      resolve(answer);
    });
  });

/** Microseconds for each parse. */
export async function measureWarm(names) {
  const workers = new Map();
  try {
    for (const name of names) {
      workers.set(name, fork(inBench("warm-worker.mjs"), [name]));
      await answerOf(workers.get(name));
    }
    return await interleaved(names, 41, (name) => {
      workers.get(name).send("batch");
      return answerOf(workers.get(name));
    });
  } finally {
    for (const worker of workers.values()) worker.kill();
  }
}
