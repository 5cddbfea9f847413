import type { Messages } from "../common/messages";

const english = {
  serverOptions: (program: string) => `The options of ${program} may be given here, and hold for every call.`,
  onlyOptions: (command: string) => `${command} takes only options; a call gives the rest`,
  needsRun: (command: string) => `${command} serves only in a program that is started with run()`,
  needsPackage: (name: string) => `the MCP server needs a package that is not installed: npm install ${name}`,
  noTools: 'there is no tool to serve; give a command an effect, as in @Command({ effect: "read" })',
  unknownTool: (name: string) => `unknown tool ${name}`,
  unknownField: (name: string) => `unknown field ${name}`,
  missingField: (name: string) => `missing required field ${name}`,
  anObject: "an object",
  asString: (reason: string) => `${reason}; give it as a string`,
  noStdin: "a call has no stdin, so give a file",
  notOrdinary: (path: string) => `${path} is not an ordinary file or folder`,
  settingsFile: (path: string) => `${path} is one of the program's own settings files`,
  mustMatch: (pattern: string) => `Each value, as a word of the command line, must match ${pattern}.`,
  pathOfValue: "The path of a file or folder that holds the value.",
  dashForResult: "The path of a file, or - for the text of the result.",
  exitedWith: (code: number) => `the command exited with code ${code}`,
  resultTooLarge: (mebibytes: number) => `the result is larger than ${mebibytes} MiB`,
};

type McpMessages = typeof english;

declare module "../common/messages" {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface Messages extends Partial<McpMessages> {}
}

/** The core's sentences and these. */
export type Wording = Messages & McpMessages;

export const wordingOf = (messages: Messages): Wording => ({ ...english, ...messages });
