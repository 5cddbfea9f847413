/** A command under `--json`: its data goes to stdout, and all else that it prints to stderr. */
import { exit, ExitRequest, UsageError, type CommandContext, type Output } from "../index";
import { holdDescriptors } from "../sandbox/descriptors";
import { currentRedirection, holdProcess, under, writerTo, type Writer } from "../sandbox/redirect";
import { eachItem, exitCodeIn, isData, isStream, jsonText, send, thrownText, toJson } from "./data";

const NEWLINE = 0x0a;

export async function printAsJson(next: () => Promise<unknown>, context: CommandContext): Promise<unknown> {
  const { stdout, stderr } = context;
  const outer = currentRedirection();
  const print = (data: unknown, indent?: number) =>
    under(outer, () => send(stdout, `${jsonText(toJson(data), indent)}\n`));
  let isMidLine = false as boolean;
  const watched = (output: Output): Writer => ({
    write(chunk, ...rest) {
      if (chunk.length) isMidLine = chunk.at(-1) !== (typeof chunk === "string" ? "\n" : NEWLINE);
      return writerTo(output, outer).write(chunk, ...rest);
    },
  });
  const holds = [holdProcess(), holdDescriptors()];
  Object.assign(context, { stdout: stderr });
  try {
    return await under({ ...outer, stdout: watched(stderr), stderr: watched(process.stderr) }, async () => {
      const result = await next();
      if (isStream(result)) return eachItem(result, print);
      if (!isData(result)) return exitCodeIn(result);
      await print(result, stdout.isTTY ? 2 : undefined);
      return undefined;
    });
  } catch (error) {
    // A script takes the last line for the failure, so that must not join a line of progress.
    if (isMidLine) stderr.write("\n");
    // As an exit, it reaches the plugin's `replaceExit`, where every failure is worded.
    throw error instanceof ExitRequest || error instanceof UsageError ? error : exit(1, thrownText(error));
  } finally {
    // A timer that the command left may still print, so the real stdout stays guarded.
    if (stdout !== process.stdout) for (const release of holds) release();
  }
}
