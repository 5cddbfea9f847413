/** Keeps code that writes to the process, or ends it, from doing either. Other code runs on undisturbed. */
import { AsyncLocalStorage } from "node:async_hooks";
import nodeConsole from "node:console";
import { StringDecoder } from "node:string_decoder";
import { exit, type Input } from "../index";

/** A stream that keeps what it is given. */
class Recorder {
  text = "";
  isClosed = false;
  readonly #decoder = new StringDecoder();

  constructor() {
    // It is handed out as a plain function.
    this.write = this.write.bind(this);
  }

  write(chunk: string | Uint8Array, ...rest: unknown[]): boolean {
    const [encoding] = rest;
    const bytes =
      typeof chunk === "string" && typeof encoding === "string"
        ? Buffer.from(chunk, encoding as BufferEncoding)
        : chunk;
    if (!this.isClosed) this.text += this.#decoder.write(bytes);
    const done = rest.at(-1);
    if (typeof done === "function") process.nextTick(done);
    return true;
  }
}

export interface Recorders {
  readonly stdout: Recorder;
  readonly stderr: Recorder;
}

interface Streams extends Recorders {
  readonly stdin?: Input;
}

export const newRecorders = (): Recorders => ({ stdout: new Recorder(), stderr: new Recorder() });

interface Sandbox extends Streams {
  /** Ends the wait for the action. */
  readonly stop: (exitCode: number) => void;
}

const sandboxes = new AsyncLocalStorage<Sandbox>();
let open = 0;
let restore = (): void => undefined;

/**
 * Runs `action`, with `streams` in place of the process's. Resolves to the code that it
 * gave `process.exit`, else the one that it returned, else `process.exitCode`.
 */
export async function sandboxed(streams: Streams, action: () => Promise<number>): Promise<number> {
  if (open++ === 0) restore = replaceProcess();
  try {
    return await new Promise<number>((stop, fail) => {
      const finish = (exitCode: number) => stop(exitCode || Number(process.exitCode ?? 0));
      sandboxes.run({ ...streams, stop }, action).then(finish, fail);
    });
  } finally {
    process.exitCode = 0;
    if (--open === 0) restore();
  }
}

export const outsideSandbox = (action: () => unknown): void => void sandboxes.exit(action);

function replaceProcess(): () => void {
  const { exitCode } = process;
  process.exitCode = 0;
  const undo = [
    replaceStdin(),
    ...replaceConsole(),
    replace(process.stdout, "write", ({ stdout }) => stdout.write.bind(stdout)),
    replace(process.stderr, "write", ({ stderr }) => stderr.write.bind(stderr)),
    replace(process, "exit", ({ stop, stdout, stderr }) => (code: unknown = process.exitCode ?? 0) => {
      stop(Number(code));
      // The caller counts on never coming back. If it catches this, what it goes on to print is dropped.
      stdout.isClosed = stderr.isClosed = true;
      throw exit(Number(code));
    }),
  ];
  return () => {
    for (const step of undo) step();
    process.exitCode = exitCode;
  };
}

function replaceStdin(): () => void {
  const original = Object.getOwnPropertyDescriptor(process, "stdin") as PropertyDescriptor;
  Object.defineProperty(process, "stdin", {
    configurable: true,
    get: (): unknown => sandboxes.getStore()?.stdin ?? original.get?.call(process) ?? original.value,
  });
  return () => Object.defineProperty(process, "stdin", original);
}

/** Vitest and Jest bring consoles of their own, and Bun's is native. None of them just writes to the streams. */
function replaceConsole(): (() => void)[] {
  if (console === nodeConsole && !process.versions.bun) return [];
  const { stdout, stderr } = process;
  const plain = new nodeConsole.Console({ stdout, stderr, colorMode: false }) as unknown as Methods;
  const current = console as unknown as Methods;
  // A method that a test has mocked stays the test's.
  const names = Object.keys(plain).filter(
    (name) => typeof current[name] === "function" && !("mock" in current[name]),
  );
  return names.map((name) => replace(current, name, () => plain[name] as Method));
}

type Methods = Record<string, Method>;
type Method = (...args: never[]) => unknown;

/** Gives a method another body inside a sandbox. Returns the way back. */
function replace<Key extends string>(
  owner: Record<Key, Method>,
  key: Key,
  inside: (sandbox: Sandbox) => Method,
): () => void {
  const original = owner[key];
  const isOwn = Object.hasOwn(owner, key);
  owner[key] = (...args) => {
    const sandbox = sandboxes.getStore();
    return (sandbox ? inside(sandbox) : original).apply(owner, args);
  };
  return () => {
    if (isOwn) owner[key] = original;
    else Reflect.deleteProperty(owner, key);
  };
}
