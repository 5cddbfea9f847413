/** The process, or what the caller puts in its place. Each part is fetched only when something needs it. */
import { english, type Messages } from "../common/messages";
import type { HelpLayout } from "../help/help";
import type { Page } from "../help/page";
import type { Surroundings } from "../parse/state";

/** Somewhere to write text. A Node stream fits. */
export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

/** Replaces parts of the process, and adjusts what is printed. */
export interface Io {
  env?: Readonly<Record<string, string | undefined>>;
  /** Where relative paths start. */
  cwd?: string;
  stdout?: Output;
  stderr?: Output;
  /** In cells. Defaults to the terminal's width up to 120, else `COLUMNS`, else 80. */
  width?: number;
  /** Defaults to whether the stream is a terminal, unless `NO_COLOR` or `FORCE_COLOR` is set. */
  color?: boolean;
  /** Sentences to use in place of the English ones. */
  messages?: Partial<Messages>;
  /** The layout of `--help`. */
  help?: HelpLayout;
}

export type StreamName = "stdout" | "stderr";

// Longer lines are hard to read, however wide the window.
const WIDEST = 120;
const NARROWEST = 20;

export const streamOf = (io: Io, name: StreamName): Output => io[name] ?? process[name];

const messagesOf = (io: Io): Messages => (io.messages ? { ...english, ...io.messages } : english);

export function surroundingsOf(io: Io): Surroundings {
  return {
    get env() {
      return io.env ?? process.env;
    },
    get cwd() {
      return io.cwd ?? process.cwd();
    },
    messages: messagesOf(io),
  };
}

export function pageFor(io: Io, name: StreamName): Page {
  const { isTTY = false, columns = 0 } = streamOf(io, name);
  const { COLUMNS, NO_COLOR, FORCE_COLOR, TERM } = io.env ?? process.env;
  const wantsColor = FORCE_COLOR ? FORCE_COLOR !== "0" && FORCE_COLOR !== "false" : isTTY && TERM !== "dumb";
  return {
    width: Math.max(NARROWEST, io.width ?? Math.min(WIDEST, columns || Math.floor(Number(COLUMNS)) || 80)),
    color: io.color ?? (!NO_COLOR && wantsColor),
    messages: messagesOf(io),
  };
}

export const processArgv = (): string[] => process.argv.slice(2);

/** The script's file name without its extension. An installed command is a link that has the command's name. */
export function programName(): string {
  return /([^\\/]+?)(\.[cm]?[jt]s)?$/.exec(process.argv[1] ?? "")?.[1] ?? "cli";
}
