/** What `run` does to the process: it guards the streams, and sees to it that the exit code is true. */
import type { Parse } from "../../parse/state";
import { execute } from "./execute";
import { messagesOf, streamOf, type Io } from "../io";
import { isClosedPipe, writeNow } from "../process/output";

/** What a shell reports for a program that SIGPIPE ended. */
const CLOSED_PIPE = 141;
/** Node's own code for a top-level `await` that never settles. */
const UNSETTLED = 13;

let closedPipeCode = CLOSED_PIPE;
/** The runs that have begun and not ended. */
const unfinished = new Set<{ readonly io: Io }>();

export async function runInProcess(parsing: () => Promise<Parse>, io: Io): Promise<number> {
  const streams = (["stdout", "stderr"] as const).filter((name) => streamOf(io, name) === process[name]);
  for (const name of streams) listen(process[name], "error", name === "stdout" ? exitOnClosedPipe : ignore);
  // An earlier run's code must not pass for this one's.
  process.exitCode = 0;
  closedPipeCode = CLOSED_PIPE;
  const run = { io };
  unfinished.add(run);
  listen(process, "beforeExit", expectUnsettled);
  try {
    const parse = await parsing();
    // Help, the version and a plugin's answer leave no work undone, however little of them is read.
    if (parse.request || parse.exit) closedPipeCode = parse.exit?.exitCode ?? 0;
    // A command may have set the code itself, as Node programs often do.
    process.exitCode = (await execute(parse, io)) || process.exitCode;
  } finally {
    unfinished.delete(run);
    if (!unfinished.size) process.off("beforeExit", expectUnsettled).off("exit", reportUnsettled);
  }
  for (const name of streams) {
    if (process[name].writableLength) await new Promise((done) => process[name].write("", done));
  }
  return process.exitCode;
}

function listen(emitter: NodeJS.EventEmitter, event: string, listener: (error: Error) => void): void {
  emitter.off(event, listener).on(event, listener);
}

function exitOnClosedPipe(error: Error): void {
  if (!isClosedPipe(error)) throw error;
  process.exit(closedPipeCode);
}

/** Nobody may be reading the remarks on stderr, and the work does not depend on them. */
const ignore = (): void => undefined;

/** The event loop is empty. Another listener may yet give it work, so the verdict waits for the exit. */
function expectUnsettled(): void {
  listen(process, "exit", reportUnsettled);
  setImmediate(() => process.off("exit", reportUnsettled)).unref();
}

function reportUnsettled(): void {
  const [{ io }] = [...unfinished] as [{ io: Io }];
  const { error, neverFinished } = messagesOf(io);
  writeNow(io, "stderr", `${error} ${neverFinished}\n`);
  process.exitCode ||= UNSETTLED;
}
