/** A command under `--json`: its data goes to stdout, and all else that it prints to stderr. */
import { messageOf } from "../common/errors";
import { exit, ExitRequest, UsageError, type CommandContext } from "../index";
import { holdDescriptors } from "../sandbox/descriptors";
import { currentRedirection, holdProcess, under, writerTo } from "../sandbox/redirect";
import { eachItem, exitCodeIn, isData, isStream, jsonText, send, toJson } from "./data";

export async function printAsJson(next: () => Promise<unknown>, context: CommandContext): Promise<unknown> {
  const { stdout, stderr } = context;
  const outer = currentRedirection();
  const print = (data: unknown, indent?: number) =>
    under(outer, () => send(stdout, `${jsonText(toJson(data), indent)}\n`));
  const holds = [holdProcess(), holdDescriptors()];
  Object.assign(context, { stdout: stderr });
  try {
    return await under({ ...outer, stdout: writerTo(stderr, outer) }, async () => {
      const result = await next();
      if (isStream(result)) return eachItem(result, print);
      if (!isData(result)) return exitCodeIn(result);
      await print(result, stdout.isTTY ? 2 : undefined);
      return undefined;
    });
  } catch (error) {
    // As an exit, it reaches the plugin's `replaceExit`, where every failure is worded.
    throw error instanceof ExitRequest || error instanceof UsageError
      ? error
      : exit(1, messageOf(error) || String(error));
  } finally {
    // A timer that the command left may still print, so the real stdout stays guarded.
    if (stdout !== process.stdout) for (const release of holds) release();
  }
}
