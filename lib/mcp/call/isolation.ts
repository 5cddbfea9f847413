/** Gives each call its own standard streams, `process.exit` and `process.exitCode`. */
import { AsyncResource, createHook } from "node:async_hooks";
import { Readable } from "node:stream";
import { messageOf } from "../../common/errors";
import { printable } from "../../common/escape";
import { exit, ExitRequest, type Output } from "../../index";
import { holdDescriptors } from "../../sandbox/descriptors";
import {
  currentRedirection,
  holdProcess,
  setDefaultRedirection,
  under,
  writerTo,
} from "../../sandbox/redirect";
import type { Redirection, Undo } from "../../sandbox/redirect";
import type { Recorder } from "../../sandbox/recorder";
import type { Wording } from "../messages";

export interface Streams {
  readonly stdin: Readable;
  readonly stdout: Recorder;
  readonly stderr: Recorder;
}

/** The way to end each call that is still running. */
const waysToFail = new WeakMap<Redirection, (error: unknown) => void>();

export const emptyInput = (): Readable => Readable.from([], { objectMode: false });

/** Prepares the process. What belongs to no running call, printed or thrown, goes to `log`. */
export function isolateCalls(log: Output, messages: Wording): Undo {
  const aside = writerTo(log, {});
  setDefaultRedirection({ stdin: emptyInput(), stdout: aside });
  const onUncaught = (error: unknown) => {
    const fail = waysToFail.get(currentRedirection());
    if (fail) fail(error);
    // An `ExitRequest` here was thrown by a `process.exit` whose call has already ended.
    else if (!(error instanceof ExitRequest))
      aside.write(`${messages.warning} ${printable(messageOf(error))}\n`);
  };
  process.on("uncaughtException", onUncaught).on("unhandledRejection", onUncaught);
  const holds = [holdProcess(), holdDescriptors(), keepExitCodesApart()];
  return () => {
    process.off("uncaughtException", onUncaught).off("unhandledRejection", onUncaught);
    setDefaultRedirection();
    for (const release of holds) release();
  };
}

/** `process.exitCode` cannot be replaced, so it is swapped whenever another call's code gets its turn. */
function keepExitCodesApart(): Undo {
  const codes = new WeakMap<Redirection, typeof process.exitCode>();
  const interrupted: Redirection[] = [];
  const server = currentRedirection();
  let owner = server;
  const switchTo = (next: Redirection) => {
    if (next === owner) return;
    codes.set(owner, process.exitCode);
    process.exitCode = codes.get((owner = next));
  };
  const hook = createHook({
    before() {
      interrupted.push(owner);
      switchTo(currentRedirection());
    },
    after: () => switchTo(interrupted.pop() ?? server),
  }).enable();
  return () => {
    hook.disable();
    switchTo(server);
  };
}

/**
 * Runs a call. It also ends, by rejecting, at `process.exit`, at an error in a timer or an event, or at `fail`.
 * The signal that `action` gets is aborted then, and when the client cancels.
 */
export async function isolated(
  streams: Streams,
  cancellation: AbortSignal,
  action: (signal: AbortSignal, fail: (error: unknown) => void) => Promise<void>,
): Promise<void> {
  const controller = new AbortController();
  let exited: ExitRequest | undefined;
  let reject: (error: unknown) => void;
  const failed = new Promise<never>((_, onFailure) => (reject = onFailure));
  const fail = (error: unknown) => {
    closeOutput(streams);
    reject(error);
    abort();
  };
  const redirection: Redirection = {
    ...streams,
    exit(code) {
      // The command counts on never coming back. If it catches this, what it does next does not count.
      exited ??= exit(code);
      closeOutput(streams);
      // After a success, output files need a turn to be completed in.
      if (exited.exitCode) fail(exited);
      else setImmediate(fail, exited);
      throw exited;
    },
  };
  // The command's listeners must run as part of the call, whoever aborts it.
  const abort = under(redirection, () => AsyncResource.bind(() => controller.abort(cancellation.reason)));
  if (cancellation.aborted) abort();
  cancellation.addEventListener("abort", abort, { once: true });
  waysToFail.set(redirection, fail);
  try {
    // It starts in a new microtask, since `process.exitCode` becomes this call's only at such a switch.
    const work = under(redirection, () => Promise.resolve().then(() => action(controller.signal, fail)));
    await Promise.race([failed, work]);
  } catch (error) {
    throw exited ?? error;
  } finally {
    closeOutput(streams);
    waysToFail.delete(redirection);
  }
  if (exited) throw exited;
}

function closeOutput({ stdout, stderr }: Streams): void {
  stdout.isClosed = stderr.isClosed = true;
}
