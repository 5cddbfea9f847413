/** Writing that loses no byte, and that does not fail when the reader has gone. */
import { fs } from "../../common/builtins";
import { streamOf, type Io, type StreamName } from "../io";

const codeOf = (error: unknown): unknown => (error as { code?: unknown }).code;

export const isClosedPipe = (error: unknown): boolean => codeOf(error) === "EPIPE" || codeOf(error) === "EOF";

/** Returns once every byte is written, so that the process can exit straight away. */
export function writeNow(io: Io, name: StreamName, text: string): void {
  const stream = streamOf(io, name);
  // A terminal is synchronous already, and on Windows only its stream knows the console's encoding.
  if (stream !== process[name] || stream.isTTY) {
    stream.write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += fs().writeSync(name === "stdout" ? 1 : 2, bytes, written);
    } catch (error) {
      if (codeOf(error) === "EAGAIN") {
        // The pipe is full. This is the only way to sleep without the event loop.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
      } else if (name === "stderr" || isClosedPipe(error)) return;
      else throw error;
    }
  }
}

/** The program goes on after a warning, so a test that has put its own `write` on stderr should see it. */
export function writeWarning(io: Io, text: string): void {
  const stream = streamOf(io, "stderr");
  if (Object.hasOwn(stream, "write")) stream.write(text);
  else writeNow(io, "stderr", text);
}
