import { StringDecoder } from "node:string_decoder";
import type { Writer } from "./redirect";

/** A stream that keeps what it is given. */
export class Recorder implements Writer {
  text = "";
  isClosed = false;
  readonly #decoder = new StringDecoder();

  /** `onGrowth` is told the length of each text that is kept. */
  constructor(private readonly onGrowth?: (length: number) => unknown) {
    // It is handed out as a plain function.
    this.write = this.write.bind(this);
  }

  write(chunk: string | Uint8Array, ...rest: unknown[]): boolean {
    const [encoding] = rest;
    const bytes =
      typeof chunk === "string" && typeof encoding === "string"
        ? Buffer.from(chunk, encoding as BufferEncoding)
        : chunk;
    const text = this.isClosed ? "" : this.#decoder.write(bytes);
    this.text += text;
    if (text) this.onGrowth?.(text.length);
    const done = rest.at(-1);
    if (typeof done === "function") process.nextTick(done);
    return true;
  }
}
