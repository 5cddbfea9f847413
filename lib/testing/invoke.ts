import { Readable } from "node:stream";
import type { Answer } from "../common/answers";
import type { Class } from "../common/class";
import { fallbackName } from "../docs/tree";
import type { Io } from "../index";
import { runLine } from "../seam/index";
import { answering } from "./answers";
import { newRecorders, sandboxed } from "./sandbox";

/** The surroundings of a command under test. The environment is empty unless `env` gives one. */
export interface TestIo extends Omit<Io, "stdin" | "stdout" | "stderr"> {
  /** What the command finds on stdin. Empty by default. */
  input?: string | Uint8Array | AsyncIterable<string | Uint8Array>;
  /** The answers to prompts, in order. Giving any makes the run interactive. `null` is Ctrl-C. */
  answers?: readonly Answer[];
}

/** What a run came to. */
export interface Invocation {
  readonly exitCode: number;
  readonly stdout: string;
  readonly stderr: string;
}

/**
 * Runs a command line in this process, as `run` would, and returns its exit code and all that it printed, also
 * through `console`. An error that the command throws is thrown on.
 */
export async function invoke(
  command: Class,
  argv: readonly string[] = [],
  io: TestIo = {},
): Promise<Invocation> {
  const recorders = newRecorders();
  const { env = {}, input = [], signal = new AbortController().signal } = io;
  const stdin = Readable.from(input instanceof Uint8Array ? [input] : input, { objectMode: false });
  Object.assign(stdin, answering(io.answers ?? [], recorders.stderr));
  const testIo = { interactive: !!io.answers && !env.CI, ...io, env, signal, stdin, ...recorders };
  const call = { command, name: fallbackName(command), argv, io: testIo };
  const exitCode = await sandboxed({ stdin, ...recorders }, () => runLine(call));
  return { exitCode, stdout: recorders.stdout.text, stderr: recorders.stderr.text };
}
