/** Calls the chosen command's `run` method. */
import { DefinitionError, ExitRequest, UsageError } from "../common/errors";
import { renderHelp } from "../help/help";
import type { Frame, Parse } from "../parse/state";
import { pageFor, streamOf, type Io, type Output } from "./io";
import { printed, stopOf } from "./outcome";

/** What a command's `run` method is given. */
export interface RunContext {
  readonly stdout: Output;
  readonly stderr: Output;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly cwd: string;
  /** The nearest command above this one that is of the class. */
  parent<T extends object>(type: abstract new () => T): T;
}

interface Runnable {
  run(context: RunContext): unknown;
}

/** Runs a finished parse's commands, or prints why it stopped. Returns the exit code, and does not set it. */
export async function execute(parse: Parse, io: Io): Promise<number> {
  let stop = stopOf(parse, io);
  try {
    stop ??= await runCommands(parse, io);
  } catch (error) {
    if (!isStop(error)) throw error;
    stop = error;
  }
  if (!stop) return 0;
  const [name, text] = printed(stop);
  if (text) streamOf(io, name).write(text);
  return stop.exitCode;
}

const isStop = (value: unknown): value is ExitRequest | UsageError =>
  value instanceof ExitRequest || value instanceof UsageError;

/** The commands of a chain run in order, until one fails or exits. */
async function runCommands(parse: Parse, io: Io): Promise<ExitRequest | undefined> {
  const innermost = parse.frames.filter(({ children }) => !children.length);
  const runners = new Set(innermost.map(nearestRunnable));
  if (runners.has(undefined))
    return nothingToRun(innermost.find((frame) => !nearestRunnable(frame)) as Frame, io);
  for (const frame of runners as Set<Frame>) {
    const answer = await (frame.draft.instance as Runnable).run(contextFor(parse, frame, io));
    // An error means the same whether it is returned or thrown.
    if (answer instanceof Error) throw answer;
    if (Number.isInteger(answer) && answer !== 0) return new ExitRequest(answer as number);
  }
  return undefined;
}

/** A command with no `run` of its own leaves the work to its parent. */
function nearestRunnable(frame: Frame | undefined): Frame | undefined {
  return !frame || typeof (frame.draft.instance as Partial<Runnable>).run === "function"
    ? frame
    : nearestRunnable(frame.parent);
}

function nothingToRun({ node }: Frame, io: Io): ExitRequest {
  if (node.model.subcommands.entries.length)
    return new ExitRequest(2, renderHelp(node, pageFor(io, "stderr"), io.help ?? {}));
  throw new DefinitionError([
    `${node.model.shape.type.name} has no run() method; add one, or use parseOrExit.`,
  ]);
}

function contextFor({ surroundings }: Parse, frame: Frame, io: Io): RunContext {
  return {
    stdout: streamOf(io, "stdout"),
    stderr: streamOf(io, "stderr"),
    env: surroundings.env,
    get cwd() {
      return surroundings.cwd;
    },
    parent<T extends object>(type: abstract new () => T) {
      for (let above = frame.parent; above; above = above.parent) {
        if (above.draft.instance instanceof type) return above.draft.instance;
      }
      throw new DefinitionError([`${type.name} is not a parent of ${frame.node.model.shape.type.name}.`]);
    },
  };
}
