import { paths } from "../../common/builtins";
import type { Output } from "../../common/context";
import { quote } from "../../common/escape";
import { refuse } from "../../common/refusal";
import type { ValueContext } from "../value-type";
import type { Chunk, OutputFile } from "./index";
import { checkWritable, openFile, type Sink } from "./replacement";
import { causeOf, StreamFile, type Streams } from "./stream-file";

/** Files are written synchronously, so after this many chunks signals and timers get their turn. */
const CHUNKS_PER_TURN = 256;

export function outputAt(text: string, context: ValueContext | undefined): OutputFile {
  const file = new Writer(text, context);
  const isFolder = text.endsWith("/") || text.endsWith(paths().sep);
  try {
    if (file.location) checkWritable(file.location, isFolder);
  } catch (error) {
    const lacksFolder = (error as NodeJS.ErrnoException).code === "ENOENT";
    const folder = isFolder ? text : paths().dirname(text);
    refuse((messages) =>
      lacksFolder ? messages.notFound(quote(folder)) : messages.unwritable(quote(text), causeOf(error)),
    );
  }
  return file;
}

class Writer extends StreamFile implements OutputFile {
  #sink: Sink | undefined;
  /** The write that is still drawing on its source. Later ones wait for it. */
  #pending: Promise<void> | undefined;
  /** Whether a write has failed. What the others wrote is then never complete. */
  #isBroken = false;
  /** Whether this run has begun an output. If it has not, `close` gives an empty one. */
  #hasBegun = false;
  #chunks = 0;

  write(data: Chunk | Iterable<Chunk> | AsyncIterable<Chunk>): Promise<void> {
    const isChunk = typeof data === "string" || data instanceof Uint8Array;
    // At once, so that a program which exits straight after loses nothing.
    if (isChunk && !this.#pending) return this.#add(data);
    const writing = this.#addAll(isChunk ? [data] : data, this.#pending).finally(() => {
      if (this.#pending === writing) this.#pending = undefined;
    });
    return (this.#pending = writing);
  }

  async close(): Promise<void> {
    await this.#pending;
    if (!this.#hasBegun) this.#open();
    await this.end(true);
  }

  override begin(streams: Streams): void {
    super.begin(streams);
    // A default may serve many runs.
    this.#isBroken = this.#hasBegun = false;
  }

  override async end(succeeded: boolean): Promise<void> {
    try {
      if (succeeded) await this.#pending;
      if (succeeded && !this.#isBroken) this.#attempt(() => this.#sink?.commit());
    } finally {
      this.#sink?.discard();
      this.#sink = undefined;
      // What a failed command still writes must not pass for a new output.
      this.#isBroken ||= !succeeded;
    }
  }

  async #addAll(
    chunks: Iterable<Chunk> | AsyncIterable<Chunk>,
    earlier: Promise<void> | undefined,
  ): Promise<void> {
    try {
      this.#open();
      await earlier;
      for await (const chunk of chunks) await this.#add(chunk);
    } catch (error) {
      this.#isBroken = true;
      throw error;
    }
  }

  async #add(chunk: Chunk): Promise<void> {
    const sink = this.#open();
    const waiting = this.#attempt(() => sink.write(chunk));
    await (++this.#chunks % CHUNKS_PER_TURN ? waiting : Promise.all([waiting, new Promise(setImmediate)]));
  }

  #open(): Sink {
    const { location } = this;
    const isComplete = () => !this.#pending && !this.#isBroken;
    this.#sink ??= location
      ? this.#attempt(() => openFile(location, isComplete))
      : streamSink(this.streams.stdout ?? process.stdout);
    this.#hasBegun = true;
    return this.#sink;
  }

  #attempt<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      this.#isBroken = true;
      if (!(error as NodeJS.ErrnoException).syscall) throw error;
      this.fail((messages) => messages.unwritable(quote(this.path), causeOf(error)));
    }
  }
}

function streamSink(output: Output): Sink {
  const stream = "writableLength" in output ? (output as NodeJS.WriteStream) : undefined;
  const decoder = new TextDecoder();
  let draining: Promise<unknown> | undefined;
  return {
    write(chunk) {
      if (!stream) output.write(typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true }));
      else if (!stream.write(chunk))
        draining ??= new Promise((done) => stream.once("drain", done)).then(() => (draining = undefined));
      return draining;
    },
    commit: () => undefined,
    discard: () => undefined,
  };
}
