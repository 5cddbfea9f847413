/** What a running command is given in place of the process. */

/** Somewhere to write text. A Node stream fits. */
export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

/** Somewhere to read from. A Node stream fits. */
export interface Input extends AsyncIterable<string | Uint8Array> {
  readonly isTTY?: boolean;
}

/** Where a question is shown, and where its answer comes from. */
export interface Terminal {
  readonly stdin: Input;
  readonly stderr: Output;
}

/** The part of `CommandContext` that a test can easily make by hand. */
export interface RunContext {
  readonly stdout: Output;
  readonly stderr: Output;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly cwd: string;
  /** The nearest command above this one that is of the class. */
  parent<T extends object>(type: abstract new (...parameters: never[]) => T): T;
}

/** What `run` and `@Around` methods are given. A spread copies only the members of `RunContext`. */
export interface CommandContext extends RunContext {
  /** The command whose `run` is called. */
  readonly command: object;
  readonly stdin: Input;
  /** Whether a person is there to answer questions. */
  readonly interactive: boolean;
  /**
   * Reading this takes over SIGINT and SIGTERM until the command ends: the first aborts the signal and waits for
   * the command, and a second ends the process at once.
   */
  readonly signal: Signal;
}

/** The global `AbortSignal`, named so that these declarations need neither the DOM's types nor Node's. */
export type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Instance } }
  ? Instance
  : never;
