/** Keeps code that writes to the process, or ends it, from doing either. Other code runs on undisturbed. */
import { exit, type Input } from "../index";
import { Recorder } from "../sandbox/recorder";
import { heldChanges, holdProcess, under } from "../sandbox/redirect";

export interface Recorders {
  readonly stdout: Recorder;
  readonly stderr: Recorder;
}

interface Streams extends Recorders {
  readonly stdin?: Input;
}

export const newRecorders = (): Recorders => ({ stdout: new Recorder(), stderr: new Recorder() });

const hold = heldChanges(() => {
  const { exitCode } = process;
  process.exitCode = 0;
  return [holdProcess(), () => (process.exitCode = exitCode)];
});

/**
 * Runs `action`, with `streams` in place of the process's. Resolves to the code that it
 * gave `process.exit`, else the one that it returned, else `process.exitCode`.
 */
export async function sandboxed(streams: Streams, action: () => Promise<number>): Promise<number> {
  const release = hold();
  try {
    return await new Promise<number>((stop, fail) => {
      const end = (code: number): never => {
        stop(code);
        // The caller counts on never coming back. If it catches this, what it goes on to print is dropped.
        streams.stdout.isClosed = streams.stderr.isClosed = true;
        throw exit(code);
      };
      const finish = (exitCode: number) => stop(exitCode || Number(process.exitCode ?? 0));
      under({ ...streams, exit: end }, action).then(finish, fail);
    });
  } finally {
    process.exitCode = 0;
    release();
  }
}
