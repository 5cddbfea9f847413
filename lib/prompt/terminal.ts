import { exit, type ExitRequest, type Terminal } from "../index";

export interface Screen {
  readonly input: NodeJS.ReadStream;
  readonly output: NodeJS.WriteStream;
  /** Closes the question, which gives the terminal back as it was. */
  readonly signal: AbortSignal;
}

/** Keeps a question open only for as long as it can be answered. */
export async function whileAnswerable<T>(
  { stdin, stderr }: Terminal,
  ask: (screen: Screen) => Promise<T>,
): Promise<T | ExitRequest> {
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- only Node streams are terminals
  const [input, output] = [stdin as NodeJS.ReadStream, stderr as NodeJS.WriteStream];
  const controller = new AbortController();
  const stopWith = (code: number) => () => {
    controller.abort(exit(code));
  };
  const listeners: [NodeJS.EventEmitter, string, (text: string) => void][] = [
    [process, "SIGINT", stopWith(130)],
    [process, "SIGTERM", stopWith(143)],
    [input, "end", stopWith(130)],
    // Ctrl-D on an empty line makes readline stop reading.
    [input, "keypress", (text) => text === "\x04" && setImmediate(() => input.isPaused() && stopWith(130)())],
    // So does coming back from Ctrl-Z.
    [process, "SIGCONT", () => setImmediate(() => input.resume())],
  ];
  for (const [emitter, event, listener] of listeners) emitter.on(event, listener);
  try {
    const answer = await ask({ input, output, signal: controller.signal });
    return controller.signal.aborted ? (controller.signal.reason as ExitRequest) : answer;
  } finally {
    for (const [emitter, event, listener] of listeners) emitter.off(event, listener);
  }
}
