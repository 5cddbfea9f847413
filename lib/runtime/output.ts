/** Writing that loses no byte, and that ends quietly when the reader has gone. */
import { fs } from "../common/builtins";
import type { Io, StreamName } from "./io";

const codeOf = (error: unknown): unknown => (error as { code?: unknown }).code;
const isClosedPipe = (error: unknown): boolean => codeOf(error) === "EPIPE" || codeOf(error) === "EOF";

/** Returns once every byte is written, so that the process can exit straight away. */
export function writeNow(io: Io, name: StreamName, text: string): void {
  // A terminal stream is synchronous already, and on Windows only it knows the console's encoding.
  const stream =
    io[name] && io[name] !== process[name] ? io[name] : process[name].isTTY ? process[name] : undefined;
  if (stream) {
    stream.write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += fs().writeSync(name === "stdout" ? 1 : 2, bytes, written);
    } catch (error) {
      if (isClosedPipe(error)) return;
      if (codeOf(error) !== "EAGAIN") throw error;
      // The pipe is full. This is the only way to sleep without the event loop.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

function exitOnClosedPipe(error: Error): void {
  if (!isClosedPipe(error)) throw error;
  process.exit();
}

const realStreams = (io: Io) =>
  (["stdout", "stderr"] as const).flatMap((name) =>
    io[name] && io[name] !== process[name] ? [] : process[name],
  );

/** Ends the program when its reader does, as SIGPIPE would. */
export function guardStreams(io: Io): void {
  for (const stream of realStreams(io)) {
    if (!stream.listeners("error").includes(exitOnClosedPipe)) stream.on("error", exitOnClosedPipe);
  }
}

/** Resolves once all that was written has left the process. */
export async function flushStreams(io: Io): Promise<void> {
  for (const stream of realStreams(io)) {
    if (stream.writableLength) await new Promise((done) => stream.write("", done));
  }
}
