type Names = readonly string[];

const series = (items: Names, last: string): string =>
  items.length > 1 ? `${items.slice(0, -1).join(", ")} ${last} ${items.slice(-1).join("")}` : items.join("");

const span = (min?: string, max?: string): string =>
  min === max
    ? `${min}`
    : max === undefined
      ? `at least ${min}`
      : min === undefined
        ? `at most ${max}`
        : `${min} to ${max}`;

/** Names and values arrive quoted and escaped, ready to stand in a sentence. */
export const english = {
  // Help
  usage: "Usage:",
  arguments: "Arguments:",
  options: "Options:",
  inheritedOptions: "Inherited options:",
  defaultArguments: (command: string) => `Arguments of ${command}, the default command:`,
  defaultOptions: (command: string) => `Options of ${command}, the default command:`,
  commands: "Commands:",
  examples: "Examples:",
  optionsPlaceholder: "options",
  commandPlaceholder: "command",
  helpOption: "Show this help",
  versionOption: "Show the version",
  negationOption: (name: string) => `Turn off ${name}`,
  moreHelp: (command: string) => `Run '${command} <command> --help' for more on a command.`,

  // Notes beside an entry in help
  required: "required",
  repeatable: "repeatable",
  defaultCommand: "default",
  defaultValue: (value: string) => `default: ${value}`,
  implicitValue: (value: string) => `without a value: ${value}`,
  envName: (name: string) => `env: ${name}`,
  choices: (choices: Names) => series(choices, "or"),
  range: span,
  length: (min?: string, max?: string) =>
    `${span(min, max)} ${(max ?? min) === "1" ? "character" : "characters"}`,
  count: (min?: string, max?: string) => `${span(min, max)} ${(max ?? min) === "1" ? "value" : "values"}`,
  pattern: (pattern: string) => `text matching ${pattern}`,
  existing: (what: "path" | "file" | "directory") => `an existing ${what}`,
  standardStream: (name: "stdin" | "stdout") => `- for ${name}`,
  separatedBy: (separator: string) => `separated by ${separator}`,
  requiresNote: (names: Names) => `needs ${series(names, "and")}`,
  requiredIfNote: (words: Names) => `required with ${series(words, "and")}`,
  requiredUnlessNote: (names: Names) => `required unless ${series(names, "or")} is given`,
  conflictsNote: (names: Names) => `not with ${series(names, "or")}`,
  afterNote: (names: Names) => `after ${series(names, "and")}`,
  deprecatedNote: (advice?: string) => (advice ? `deprecated: ${advice}` : "deprecated"),

  // Reports
  error: "error:",
  warning: "warning:",
  moreIssues: (count: number) => `...and ${count} more`,
  tryHelp: (command: string) => `Try '${command}' for more information.`,
  fromEnv: (name: string) => `from the environment variable ${name}`,
  fromFile: (path: string, line: number) => `in ${path}:${line}`,
  fromSource: (name: string) => `from ${name}`,
  withHint: (message: string, hint: string) => `${message}; ${hint}`,
  didYouMean: (names: Names) => `did you mean ${series(names, "or")}?`,
  deprecated: (name: string, advice?: string) => `${name} is deprecated${advice ? `: ${advice}` : ""}`,
  neverFinished: "the command did not finish: it was waiting for something that can no longer happen",
  overriddenInvalid: (message: string) => `${message} (overridden, so not used)`,

  // Mistakes in the words
  unknownOption: (name: string) => `unknown option ${name}`,
  unknownLetter: (name: string, cluster: string) => `unknown option ${name} in ${cluster}`,
  ambiguousOption: (name: string) => `ambiguous option ${name}`,
  misplacedOption: (command: string) => `it belongs to ${command}, so put it directly after that`,
  asArgument: "to pass it as an argument, put '--' before it",
  unknownCommand: (name: string) => `unknown command ${name}`,
  unexpectedArgument: (word: string) => `unexpected argument ${word}`,
  missingValue: (name: string, values: string) => `${name} needs a value: ${values}`,
  takenAsValue: (value: string, name: string) => `${value} is taken as the value of ${name}`,
  takenAsArgument: (word: string) => `${word} is taken as an argument`,
  keepValue: (word: string) => `to keep it as the value, write ${word}`,
  keepArgument: "to keep it as an argument, put '--' before it",
  separateWords: (word: string) => `${word} must be a word of its own, so pass two words or more`,
  commandFirst: "it names a command, which must come before the default command's options",
  escapedQuote: "on Windows a backslash before the closing quote escapes it, so leave that backslash out",
  afterDashes: (word: string) => `'--' makes an argument of ${word} and all that follows; leave the '--' out`,
  notNegatable: (name: string) => `${name} cannot be negated`,
  repeatOption: (name: string) => `for several values, repeat ${name}`,
  attachValue: (word: string) => `if that is the value, write ${word}`,
  invalidValue: (value: string, name: string, reason: string) =>
    `invalid value ${value} for ${name}: ${reason}`,
  invalidSetting: (name: string, reason: string) => `invalid value for ${name}: ${reason}`,
  takesNoValue: "it takes no value",
  readOnly: (name: string) => `${name} is read-only`,
  repeated: (name: string) => `${name} may be given only once`,
  missingOption: (name: string) => `missing required option ${name}`,
  missingArgument: (name: string) => `missing required argument ${name}`,
  missingCommand: "missing command",
  missingOneOf: (names: Names) => `one of ${series(names, "or")} is required`,
  orSetEnv: (name: string) => `give it, or set ${name}`,
  requires: (name: string, other: string) => `${name} needs ${other}`,
  conflict: (names: Names) => `${series(names, "and")} cannot be used together`,
  mustFollow: (name: string, other: string) => `${name} must come after ${other}`,
  tooManyWords: (limit: number) => `more than ${limit} words`,
  tooDeep: (limit: number) => `nested more than ${limit} deep`,

  // Why a value is refused
  expected: (what: string) => `expected ${what}`,
  aSingleValue: "a single value",
  aList: "a list",
  aBoolean: "true or false",
  anInteger: "a whole number",
  inBase: (base: number) => `a whole number in base ${base}`,
  aNumber: "a number",
  aDuration: "a duration such as 90s or 1h30m, in ns, us, ms, s, m, h, d or w",
  aSize: "a size such as 512, 10MB or 4KiB",
  aUrl: "a URL such as https://example.com",
  aDate: "a date such as 2024-01-31 or 2024-01-31T09:30Z",
  aPath: "a path",
  aPair: "key=value",
  json: "JSON",
  wrongForm: "it does not have the right form",
  inexact: "too large to hold exactly",
  noSuchDate: "there is no such day or time",
  decimalComma: "write it with no comma, as in 1.5 or 1500",
  thousandsComma: "write it with no comma, as in 1500",
  noHome: "HOME is not set, so '~' has no meaning",
  notFound: (path: string) => `${path} does not exist`,
  notAFile: (path: string) => `${path} is not a file`,
  notADirectory: (path: string) => `${path} is not a directory`,
  notText: (path: string) => `${path} is not UTF-8 or UTF-16 text`,
  unreadable: (path: string, cause: string) => `cannot read ${path} (${cause})`,
  unwritable: (path: string, cause: string) => `cannot write ${path} (${cause})`,
  fileTooLarge: (path: string, mebibytes: number) => `${path} is larger than ${mebibytes} MiB`,
  inFile: (reason: string, path: string, line: number) => `${reason} (${path}, line ${line})`,
};

type Catalogue = typeof english;

/** Every sentence that a user can be shown. Replace any of them through `io.messages`. */
// An interface, so that optional entry points can add their own sentences to it.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Messages extends Catalogue {}
