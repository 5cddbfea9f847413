import type { Class } from "../common/class";
import { fallbackName } from "../docs/tree";
import type { Io } from "../index";
import { execute } from "../runtime/execute";
import { parseWaiting, starter } from "../runtime/parser";
import { newRecorders, sandboxed } from "./sandbox";

/** The surroundings of a command under test. The environment is empty unless `env` gives one. */
export type TestIo = Omit<Io, "stdout" | "stderr">;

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
  const testIo = { ...io, env: io.env ?? {}, ...recorders };
  const { start } = starter(command, testIo, () => fallbackName(command));
  const exitCode = await sandboxed(recorders, async () => execute(await parseWaiting(start, argv), testIo));
  return { exitCode, stdout: recorders.stdout.text, stderr: recorders.stderr.text };
}
