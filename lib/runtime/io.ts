/** The process, or what the caller puts in its place. Each part is fetched only when something needs it. */
import type { Awaitable } from "../common/awaitable";
import type { Input, Output } from "../common/context";
import { english, type Messages } from "../common/messages";
import type { HelpLayout } from "../help/help";
import type { Page } from "../help/page";
import type { Surroundings } from "../parse/state";
import { workingDirectory } from "./program";

/** Replaces parts of the process, and adjusts what is printed. */
export interface Io {
  env?: Readonly<Record<string, string | undefined>>;
  /** Where relative paths start. */
  cwd?: string;
  stdin?: Input;
  stdout?: Output;
  stderr?: Output;
  /** In cells. Defaults to the terminal's width up to 120, else `COLUMNS`, else 80. */
  width?: number;
  /** Defaults to whether the stream is a terminal, unless a variable such as `NO_COLOR` or `FORCE_COLOR` is set. */
  color?: boolean;
  /** Sentences to use in place of the English ones. */
  messages?: Partial<Messages>;
  /** The layout of `--help`. */
  help?: HelpLayout;
  /** Whether a person can be asked. Defaults to whether stdin and stderr are terminals and `CI` is unset. */
  interactive?: boolean;
  /** Becomes `context.signal`, and leaves SIGINT and SIGTERM alone. */
  signal?: AbortSignal;
  /** Makes each command that a line chooses, as a container does: `(type) => container.resolve(type)`. */
  create?: (type: new (...parameters: unknown[]) => object) => Awaitable<object>;
}

export type StreamName = "stdout" | "stderr";

// Longer lines are hard to read, however wide the window.
const WIDEST = 120;
const NARROWEST = 20;

export const streamOf = (io: Io, name: StreamName): Output => io[name] ?? process[name];

export const stdinOf = (io: Io): Input => io.stdin ?? process.stdin;

export const messagesOf = (io: Io): Messages => (io.messages ? { ...english, ...io.messages } : english);

export function surroundingsOf(io: Io): Surroundings {
  return {
    get env() {
      return io.env ?? process.env;
    },
    get cwd() {
      return io.cwd ?? workingDirectory();
    },
    messages: messagesOf(io),
    terminal() {
      const stderr = streamOf(io, "stderr");
      const isAttended = io.interactive ?? (!(io.env ?? process.env).CI && stderr.isTTY && stdinOf(io).isTTY);
      return isAttended ? { stdin: stdinOf(io), stderr } : undefined;
    },
    create: io.create as Surroundings["create"],
  };
}

export function pageFor(io: Io, name: StreamName): Page {
  const { isTTY = false, columns = 0 } = streamOf(io, name);
  const env = io.env ?? process.env;
  return {
    width: Math.max(
      NARROWEST,
      io.width ?? Math.min(WIDEST, columns || Math.floor(Number(env.COLUMNS)) || 80),
    ),
    color: io.color ?? wantsColor(env, isTTY),
    messages: messagesOf(io),
  };
}

/** Node's rules, and the `CLICOLOR_FORCE` of other tools. */
function wantsColor(env: Surroundings["env"], isTTY: boolean): boolean {
  if (env.FORCE_COLOR !== undefined) return ["", "1", "2", "3", "true"].includes(env.FORCE_COLOR);
  if (env.NO_COLOR || env.NODE_DISABLE_COLORS) return false;
  return (env.CLICOLOR_FORCE || "0") !== "0" || (isTTY && env.TERM !== "dumb");
}
