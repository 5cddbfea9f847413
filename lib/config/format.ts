/** What a format must do, and how all of them report a syntax error. */
import type { Table } from "./document";
import type { Editor } from "./edit/editor";
import type { Key } from "./keys";
import { refuseFile, type Reason } from "./messages";
import { lineStart, nextLine } from "./syntax/lines";

/** A file format, for `formats`. To give one other extensions: `{ ...ini, extensions: [".rc"] }`. */
export interface ConfigFormat {
  readonly name: string;
  /** With their dots. `configFile({ name })` looks for each, and a new file gets the first. */
  readonly extensions: readonly string[];
  /** Private to argclass. For a format of your own, write a plugin. */
  readonly syntax: unknown;
}

/** The format of one file that other tools own. It has no extensions, and its syntax sees only one section. */
export interface SharedFormat extends ConfigFormat {
  readonly shared: {
    /** From the project's folder. */
    readonly file: string;
    /** As a manual names it. Saved descriptions hold this text. */
    readonly label: string;
    isAt(path: string): boolean;
    /** Whether the file at this path has the section. */
    isUsed(path: string): boolean;
  };
}

export const isShared = (format: ConfigFormat): format is SharedFormat => "shared" in format;

/** A format wraps its `read` and `editor` in functions of its own, so that listing it loads neither. */
export interface Syntax {
  /** Whether a key may repeat, to add to its list. */
  readonly repeatsKeys?: boolean;
  /** `keys` are those of the top level. INI needs them, since what a line means depends on its field. */
  read(text: string, keys: readonly Key[]): Table;
  editor(): Editor;
}

export const syntaxOf = (format: ConfigFormat): Syntax => format.syntax as Syntax;

/** Refuses a syntax error, and names the usual causes that a parser does not know of. */
export function refuseSyntax(format: string, text: string, offset: number, reason: Reason): never {
  const hint = hintAt(text, offset);
  refuseFile((messages) => {
    const problem = messages.malformed(format, reason(messages));
    return hint ? messages.withHint(problem, messages[hint]) : problem;
  }, offset);
}

function hintAt(text: string, offset: number) {
  const near = text.slice(Math.max(0, offset - 2), offset + 3);
  const line = text.slice(lineStart(text, offset), nextLine(text, offset));
  if (line.startsWith("```")) return "codeFence";
  if (line.includes("\u00a0")) return "noBreakSpace";
  if (/[“”‘’]/.test(near)) return "straightQuotes";
  return /\d,\d/.test(near) ? "decimalComma" : undefined;
}

/** A library's sentence, in the style of ours. What follows a colon quotes the file, and could be a secret. */
export const libraryReason =
  (message: string): Reason =>
  () =>
    message.replace(/(?<=\w): .*/s, "").replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase());

/** An optional peer dependency, or a refusal that says how to get it. */
export function needLibrary<T>(library: T | undefined, format: string, name: string): T {
  return library ?? refuseFile((messages) => messages.missingLibrary(format, name));
}
