/** Gives a piece of code, and all that it starts, other standard streams and another `process.exit`. */
import { AsyncLocalStorage } from "node:async_hooks";
import nodeConsole from "node:console";
import type { Input, Output } from "../index";

/** It takes what a Node stream's `write` does. */
export interface Writer {
  write(chunk: string | Uint8Array, ...rest: unknown[]): boolean;
}

/** What is left out stays the process's own. */
export interface Redirection {
  readonly stdin?: Input;
  readonly stdout?: Writer;
  readonly stderr?: Writer;
  readonly exit?: (code: number) => never;
}

const NONE: Redirection = {};
const redirections = new AsyncLocalStorage<Redirection>();
let fallback = NONE;

export const currentRedirection = (): Redirection => redirections.getStore() ?? fallback;

/** It has an effect only while `holdProcess` is in force. */
export const under = <T>(redirection: Redirection, action: () => T): T =>
  redirections.run(redirection, action);

/** Sets the redirection of all code that has none of its own. */
export function setDefaultRedirection(redirection = NONE): void {
  fallback = redirection;
}

/** Passes all that is written on to `output`, which is used under its own redirection. */
export const writerTo = (output: Output, redirection: Redirection): Writer => ({
  write(...args) {
    under(redirection, () => (output as Writer).write(...args));
    // After `false`, the caller would wait for a `drain` of the stream that it wrote to, and that never comes.
    return true;
  },
});

export type Undo = () => void;

/** Makes changes for the first of any number of holders, and undoes them after the last. */
export function heldChanges(change: () => Undo[]): () => Undo {
  let holders = 0;
  let undo: Undo[] = [];
  return () => {
    if (holders++ === 0) undo = change();
    return () => {
      if (--holders === 0) for (const step of undo) step();
    };
  };
}

/** Makes the process obey redirections, until the function that it returns is called. */
export const holdProcess = heldChanges(() => [
  replaceStdin(),
  ...replaceConsole(),
  ...(["stdout", "stderr"] as const).flatMap((name) => [
    replace(process[name], "write", ({ [name]: writer }) => writer?.write.bind(writer)),
    replace(process[name], "end", ({ [name]: writer }) => writer && endWith(writer, process[name])),
  ]),
  replace(process, "exit", ({ exit }) => exit && ((code = process.exitCode ?? 0) => exit(Number(code)))),
]);

/** Others still need the real stream, so this writes the last chunk and leaves it open. */
const endWith =
  (writer: Writer, stream: object) =>
  (...rest: unknown[]) => {
    const chunk = rest[0] && typeof rest[0] !== "function" ? (rest.shift() as string) : "";
    writer.write(chunk, ...rest);
    return stream;
  };

function replaceStdin(): Undo {
  const original = Object.getOwnPropertyDescriptor(process, "stdin") as PropertyDescriptor;
  Object.defineProperty(process, "stdin", {
    configurable: true,
    get: (): unknown => currentRedirection().stdin ?? original.get?.call(process) ?? original.value,
  });
  return () => Object.defineProperty(process, "stdin", original);
}

/** Vitest and Jest bring consoles of their own, and Bun's is native. None of them just writes to the streams. */
function replaceConsole(): Undo[] {
  if (console === nodeConsole && !process.versions.bun) return [];
  const { stdout, stderr } = process;
  const plain = new nodeConsole.Console({ stdout, stderr, colorMode: false }) as unknown as Methods;
  const current = console as unknown as Methods;
  // A method that a test has mocked stays the test's.
  const names = Object.keys(plain).filter(
    (name) => typeof current[name] === "function" && !("mock" in current[name]),
  );
  return names.map((name) => replace(current, name, ({ stdout }) => stdout && plain[name]));
}

type Methods = Record<string, Method>;
export type Method = (...args: never[]) => unknown;

/** Gives a method the body that `bodyFor` has for the current redirection, if it has one. */
export function replace<Key extends string>(
  owner: Record<Key, Method>,
  key: Key,
  bodyFor: (redirection: Redirection, original: Method) => Method | undefined,
): Undo {
  const original = owner[key];
  const isOwn = Object.hasOwn(owner, key);
  function replacement(this: unknown, ...args: never[]): unknown {
    return (bodyFor(currentRedirection(), original) ?? original).apply(this ?? owner, args);
  }
  // `util.promisify` reads hidden properties of the functions of `fs`.
  owner[key] = Object.setPrototypeOf(replacement, original) as Method;
  return () => {
    if (isOwn) owner[key] = original;
    else Reflect.deleteProperty(owner, key);
  };
}
