import type { IssueCode } from "../common/issue";
import type { Messages } from "../common/messages";
import { throwRefusal } from "../common/refusal";

/** Names, paths and values arrive quoted and escaped, as in the core's catalogue. */
const english = {
  // Reading a file
  unknownFormat: (path: string, extensions: string) =>
    `cannot tell the format of ${path}; its name must end in ${extensions}`,
  otherFormat: (format: string, formats: string) =>
    `the input looks like ${format}; write it as ${formats}, or name the format by a file's extension`,
  missingLibrary: (format: string, name: string) =>
    `${format} files need the package '${name}'; install it with: npm install ${name}`,
  unknownEncoding: (path: string) => `${path} is not UTF-8, UTF-16 or Windows-1252 text; save it as UTF-8`,
  malformed: (format: string, reason: string) => `invalid ${format}: ${reason}`,
  tooManyValues: (limit: number) => `more than ${limit} values in one file`,
  tooLargeForMemory: (needed: number, free: number) =>
    `reading the file would take about ${needed} MiB of memory, and ${free} MiB are free; split it, or raise Node's --max-old-space-size`,
  deniedFile: (path: string) => `${path} is ignored: permission denied`,
  unusableFile: (reason: string) => `a config file is ignored: ${reason}`,
  negativeKey: (key: string, field: string) =>
    `${key} is read as ${field}, which it turns on; to turn that off, set ${field} to false instead`,
  foreignFile: (path: string) => `${path} is ignored: it, or its Git repository, belongs to another user`,
  textTooLong: "a string or number is too long to read",
  aliasesTooLarge: (mebibytes: number) => `its aliases expand the file past ${mebibytes} MiB`,
  includesItself: (path: string) => `${path} includes itself`,
  escapeAtSign: "for a word that starts with '@', write '@@'",

  // Why a file is malformed
  notClosed: (opener: string) => `${opener} is not closed`,
  textAfterQuote: "text follows the closing quote; put the whole value in the other kind of quotes",
  badEscape: "a backslash starts no known escape; write it twice",
  rawControl: "a string holds a tab or another control character; write it as an escape",
  straightQuotes: `use straight quotes (")`,
  noBreakSpace: "the line holds a no-break space (U+00A0); type a plain one",
  codeFence: "remove the ``` lines, which belong to Markdown",
  unknownAlias: "an alias has no anchor before it; if it is text, put it in quotes",
  unknownTag: "tags are not supported; if it is text, put it in quotes",
  secondDocument: "the file holds more than one document",
  aLine: "key = value, or a [section]",
  aKey: "a key",
  aQuotedKey: "a key in double quotes",
  aValue: "a value; text needs double quotes",
  aTable: "keys with values",
  aListOfTables: "a list of sections",
  endOfFile: "the end of the file",

  // Keys
  unknownKey: (key: string) => `unknown key ${key}`,
  misplacedKey: (section?: string) =>
    `it belongs ${section ? `in the section ${section}` : "at the top level"}`,
  keyWithoutValue: (key: string) => `${key} has no value`,
  unclearBase: "its digits are not decimal; put them in quotes",
  bracketedList: "an INI list has no brackets; remove them, or put the value in quotes to keep them",
  negatedKey: (key: string) => `set ${key} to false instead`,
  repeatedKey: (key: string, line: number) => `${key} is given again, which replaces line ${line}`,
  cliOnlyKey: (key: string) => `${key} is ignored; it can be given only on the command line`,
  lineSkipped: "a line that is not key = value is ignored",

  // Values that were probably meant otherwise
  aboutKey: (key: string, warning: string) => `the value of ${key} ${warning}`,
  curlyQuotes: `keeps its curly quotes; use straight ones (") instead, or around them`,
  readAsComment:
    "leaves out what follows '#', which starts a comment; put it in quotes, or a space after the '#'",
  anchorAlone: "is empty, since '&' starts an anchor; if it is text, put it in quotes",
  indentedKey:
    "leaves out the indented line below, which is read as a key; unindent that line, or put it in quotes",

  // Variables, .env files, secret files and extends
  unsetVariable: (name: string) => `the variable ${name} is not set`,
  badReference: "expected ${NAME} or ${NAME:-default}; for a plain '${', write '$${'",
  variableCycle: (names: readonly string[]) => `the variables form a cycle: ${names.join(" -> ")}`,
  variablesTooLarge: (mebibytes: number) => `variables expand the file past ${mebibytes} MiB`,
  aQuote: "the quote",
  notADefinition: (name: string) => `the line does not set ${name}; write it as NAME=value`,
  unknownVariable: (name: string) => `unknown variable ${name}`,
  partOfValue: (name: string, other: string) =>
    `${name} is not set here, since it is part of the value of ${other}`,
  lineAfterValue: (name: string) =>
    `the line is ignored; if it goes on with ${name}, put the whole value in quotes`,
  cutAtHash: "ends at '#', which starts a comment; put the value in quotes, or a space before the '#'",
  lineEndInPath: "has a line end in place of \\n or \\r; put a Windows path in single quotes",
  bareReference: (name: string) => `keeps '$${name}' as text; for the variable, write '\${${name}}'`,
  emptyFile: (path: string) => `${path} is empty, and sets nothing`,
  aPathList: "a path, or a list of paths",
  extendsCycle: (paths: readonly string[]) => `the files extend each other: ${paths.join(" -> ")}`,

  // Saving
  cannotSave: (path: string, reason: string) => `cannot save ${path}: ${reason}`,
  permissionDenied: "permission denied",
  diskFull: "the disk is full",
  quotaReached: "your disk quota is used up",
  readOnlyDisk: "the file system is read-only",
  fileInUse: "another program is using the file",
  fileInPath: "a part of its path is not a folder",
  openToEveryone: "every user could read the secret in it, and only its owner can change that",
  holdsSecret: (key: string) => `the new value of ${key} would reveal a secret from the environment`,
  secretInSharedFile:
    "other tools read and publish this file; keep the secret in the user's file, or in a variable",
  keptCopy: (path: string) => `writing failed halfway; its old text is in ${path}`,
  notEditable: (key: string) => `${key} is written in a form that only a person should edit`,
  notWritable: (key: string) => `the value of ${key} cannot be written to this file`,

  // showConfig and variables
  settingColumn: "Setting",
  valueColumn: "Value",
  originColumn: "From",
  notSet: "(not set)",
  invalid: "(invalid)",
  overrides: "overrides",
  originArgv: "command line",
  originEnv: (name: string) => `env ${name}`,
  originDefault: "default",
  locked: (name: string) => `${name} is locked`,
  cliOnly: (name: string) => `${name} can be given only on the command line`,
};

type ConfigMessages = typeof english;

declare module "../common/messages" {
  // Optional, since the core's own catalogue does not hold them.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface Messages extends Partial<ConfigMessages> {}
}

/** The core's sentences and these. */
export type Wording = Messages & ConfigMessages;

export const wordingOf = (messages: Messages): Wording => ({ ...english, ...messages });

export type Reason = (messages: Wording) => string;

/** Refuses a file. `offset` is the place at fault in its text, if there is one. */
export function refuseFile(reason: Reason, offset?: number, code: IssueCode = "file"): never {
  const refusal = { reason: (messages: Messages) => reason(wordingOf(messages)), code, offset };
  throwRefusal(refusal);
}

/** What `refuseFile` or the core's file reading threw. Any other error is a bug, and goes on. */
export function faultOf(error: unknown): { reason: Reason; code: IssueCode; offset?: number } {
  const { refusal } = error as { refusal?: ReturnType<typeof faultOf> };
  if (!refusal) throw error;
  return refusal;
}
