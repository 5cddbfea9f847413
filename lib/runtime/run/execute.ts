/** Runs a finished parse in the surroundings that `io` gives. */
import { ExitRequest, failDefinition, UsageError } from "../../common/errors";
import type { Frame, Parse } from "../../parse/state";
import { holdsStreams } from "../../values/streams/index";
import { contextFor } from "./context";
import { helpText } from "../explain";
import { withFiles } from "./files";
import { streamOf, type Io } from "../io";
import { printed, stopOf } from "../outcome";
import { reportUnlessAbort, watch, type Watch } from "./signals";
import { offerStop } from "./stop-hooks";
import { runWrapped } from "./wrappers";

/** What a shell reports after Ctrl-C. */
const INTERRUPTED = 130;

/** The signal of one run. Unless the caller gave one, there is none until a command asks for it. */
interface Interruption {
  signal: AbortSignal | undefined;
  watch?: Watch;
  isOver?: boolean;
}

/** Runs a parse's commands, or prints why it stopped. Returns the exit code, and does not set it. */
export async function execute(parse: Parse, io: Io): Promise<number> {
  let stop = stopOf(parse, io);
  const interruption: Interruption = { signal: io.signal };
  let signalCode: number | undefined;
  try {
    if (!stop) await runCommands(parse, io, interruption);
  } catch (error) {
    if (error instanceof ExitRequest || error instanceof UsageError) stop = error;
    else if (interruption.signal?.aborted) reportUnlessAbort(error, interruption.signal, io);
    else throw error;
  } finally {
    interruption.isOver = true;
    signalCode = interruption.watch?.end();
  }
  if (stop && parse.plugins.some(({ plugin }) => plugin.replaceExit !== undefined))
    stop = await offerStop(stop, parse, io);
  const [name, text] = stop ? printed(stop) : [];
  if (name && text) streamOf(io, name).write(text);
  return signalCode ?? (interruption.signal?.aborted ? INTERRUPTED : (stop?.exitCode ?? 0));
}

/**
 * Runs the commands of a parse that has no issues, and resolves to what the last one returned. A chain runs in
 * order. Every failure is thrown: an error as it is, and an exit code as an `ExitRequest`.
 */
export function runCommands(
  parse: Parse,
  io: Io,
  interruption: Interruption = { signal: io.signal ?? new AbortController().signal },
): Promise<unknown> {
  const work = () => runChain(parse, io, interruption);
  return parse.frames.some(({ node }) => node.model.fields.some(({ type }) => holdsStreams(type)))
    ? withFiles(parse, io, work, () => !!interruption.signal?.aborted)
    : work();
}

async function runChain(parse: Parse, io: Io, interruption: Interruption): Promise<unknown> {
  const innermost = parse.frames.filter(({ children }) => !children.length);
  const idle = innermost.find((frame) => !nearestRunnable(frame));
  if (idle) throw nothingToRun(idle, io);
  let result: unknown;
  for (const runner of new Set(innermost.map(nearestRunnable)) as Set<Frame>) {
    const context = contextFor(parse, runner, io, () => signalOf(interruption));
    const ends = innermost.filter((frame) => nearestRunnable(frame) === runner);
    result = await runWrapped(parse, ends, context);
    // An error means the same whether it is returned or thrown.
    if (result instanceof Error) throw result;
    if (Number.isInteger(result) && result !== 0) throw new ExitRequest(result as number);
    interruption.signal?.throwIfAborted();
  }
  return result;
}

function signalOf(interruption: Interruption): AbortSignal {
  // Once the command has ended, nobody would give the process its signals back.
  return (interruption.signal ??= (
    interruption.isOver ? new AbortController() : (interruption.watch = watch())
  ).signal);
}

/** A command with no `run` of its own leaves the work to its parent. */
function nearestRunnable(frame: Frame | undefined): Frame | undefined {
  return !frame || typeof (frame.draft.instance as { run?: unknown }).run === "function"
    ? frame
    : nearestRunnable(frame.parent);
}

function nothingToRun({ node }: Frame, io: Io): Error {
  if (!node.model.subcommands.entries.length)
    failDefinition([`${node.model.shape.type.name} has no run() method; add one, or use parseOrExit.`]);
  return new ExitRequest(2, helpText(node, io, "stderr"));
}
