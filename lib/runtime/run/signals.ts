/** SIGINT and SIGTERM, for a command that has read `context.signal`. */
import { messageOf } from "../../common/errors";
import { printable } from "../../common/escape";
import { messagesOf, type Io } from "../io";
import { writeWarning } from "../process/output";

const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 };
type Name = keyof typeof EXIT_CODES;

/** How long whatever an interrupted command left open may keep the process alive. */
const GRACE_MS = 2000;

/** The terminal sends Ctrl-C to both npm and its script, and npm passes its own on within this time. */
const ECHO_MS = 100;

export interface Watch {
  readonly signal: AbortSignal;
  /** Gives the signals back. Returns the exit code for the one that came, if one did. */
  end(): number | undefined;
}

export function watch(): Watch {
  const names = Object.keys(EXIT_CODES) as Name[];
  const controller = new AbortController();
  let received: Name | undefined;
  let echoesUntil = 0;
  const release = () => names.map((name) => process.off(name, onSignal));
  function onSignal(name: Name): void {
    if (name === received && Date.now() < echoesUntil) return;
    if (received) {
      dieOnExit(name);
      process.exit(EXIT_CODES[name]);
    }
    received = name;
    process.exitCode = EXIT_CODES[name];
    const mayEcho =
      name === "SIGINT" && process.env.npm_lifecycle_event && (process.stdin.isTTY || process.stderr.isTTY);
    // With no listener at all, a second signal ends even a cleanup that never yields.
    if (!mayEcho && process.listenerCount(name) === 1) release();
    controller.abort(new DOMException(`Interrupted by ${name}`, "AbortError"));
    if (mayEcho) echoesUntil = Date.now() + ECHO_MS;
  }
  for (const name of names) process.on(name, onSignal);
  return {
    signal: controller.signal,
    end() {
      release();
      if (!received) return undefined;
      dieOnExit(received);
      setTimeout(() => process.exit(), GRACE_MS).unref();
      return EXIT_CODES[received];
    },
  };
}

/** A shell stops a loop or a script only if the signal killed its child. An exit with 130 counts as handled. */
function dieOnExit(name: Name): void {
  process.once("exit", (code) => {
    if (code !== EXIT_CODES[name] || process.platform === "win32") return;
    process.removeAllListeners(name).kill(process.pid, name);
  });
}

/** An interrupted command is expected to throw the abort. Any other failure, as of its cleanup, gets a line. */
export function reportUnlessAbort(error: unknown, signal: AbortSignal, io: Io): void {
  const { name, cause } = Object(error) as Partial<Error>;
  if (name === "AbortError" || error === signal.reason || cause === signal.reason) return;
  writeWarning(io, `${messagesOf(io).error} ${printable(messageOf(error))}\n`);
}
