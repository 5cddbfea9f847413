/** The process, or what the caller puts in its place. Each part is fetched only when something needs it. */
import type { Awaitable } from "../common/awaitable";
import type { Input, Output, Signal } from "../common/context";
import { english, type Messages } from "../common/messages";
import type { HelpLayout } from "../help/help";
import type { Surroundings } from "../parse/state";
import { workingDirectory } from "./process/program";
import { inAnyCase } from "./process/windows-env";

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
  signal?: Signal;
  /** Makes each command that a line chooses, as a container does: `(type) => container.resolve(type)`. */
  create?: (type: new (...parameters: unknown[]) => object) => Awaitable<object>;
}

export type StreamName = "stdout" | "stderr";

export const streamOf = (io: Io, name: StreamName): Output => io[name] ?? process[name];

export const envOf = ({ env }: Io): Surroundings["env"] =>
  env && process.platform === "win32" ? inAnyCase(env) : (env ?? process.env);

export const stdinOf = (io: Io): Input => io.stdin ?? process.stdin;

export const messagesOf = (io: Io): Messages => (io.messages ? { ...english, ...io.messages } : english);

export function surroundingsOf(io: Io): Surroundings {
  let messages: Messages | undefined;
  return {
    get env() {
      return envOf(io);
    },
    get cwd() {
      return io.cwd ?? workingDirectory();
    },
    get messages() {
      return (messages ??= messagesOf(io));
    },
    terminal() {
      const stderr = streamOf(io, "stderr");
      const isAttended = io.interactive ?? (!envOf(io).CI && stderr.isTTY && stdinOf(io).isTTY);
      return isAttended ? { stdin: stdinOf(io), stderr } : undefined;
    },
    get create() {
      return io.create as Surroundings["create"];
    },
  };
}
