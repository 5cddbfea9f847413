import type { Awaitable } from "../common/awaitable";
import type { Class } from "../common/class";
import type { Origin } from "../common/issue";
import type { Plugin } from "../plugin";
import type { ValueType } from "../values/value-type";

/** What a callback that may have nothing to say returns. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a callback with no `return` must fit
type Answer<T> = Awaitable<T | undefined | void>;

/** A command line shown in help, as a user would type it, the program's name included. */
export type Example = string | { readonly command: string; readonly description?: string };

/** The settings of `@Command`. */
export interface CommandSettings {
  /**
   * Defaults to the class name in kebab case, and for the root to the program's name. A default subcommand
   * may be named `""`: no word selects it, and its arguments and commands stand in for its name.
   */
  name?: string;
  aliases?: readonly string[];
  /** Its first line is the summary in lists of commands. */
  description?: string;
  /** Adds `--version`. */
  version?: string;
  examples?: readonly Example[];
  /** Text at the end of help. */
  epilog?: string;
  /** Leaves the command out of help, completion and suggestions. */
  hidden?: boolean;
  /** Warns when the command is used. A string says what to do instead. */
  deprecated?: boolean | string;
  /** Gives every option an environment variable: `APP_DRY_RUN`, and `APP_SERVE_PORT` in a subcommand. */
  envPrefix?: string;
  /** Plugins. */
  use?: readonly Plugin[];
  /** Accepts unique prefixes of long names. */
  abbreviations?: boolean;
  /** Accepts `/v` and `/out:x`. */
  slashOptions?: boolean;
  /** The names that ask for help, here and in subcommands, in place of `-h`, `--help` and `-?`. */
  helpNames?: readonly string[];
  /** The names that ask for the version, here and in subcommands, in place of `--version`. */
  versionNames?: readonly string[];
  /** Shows help when no word follows the command's name. */
  helpWhenEmpty?: boolean;
  /** What running it does: `"write"` only adds or updates. `mcp()` serves the commands that say. Not inherited. */
  effect?: "read" | "write" | "destructive";
}

/** What became of one word. */
export interface Match {
  readonly word: string;
  readonly origin: Origin;
  /** The names from the program down to the command that owns the field. */
  readonly command: readonly string[];
  /** The field's name, after those of its groups: `tls.cert`. */
  readonly field: string;
  /** Which occurrence of the field this is, from 1. */
  readonly count: number;
}

/** The settings that options and arguments share. `T` is the type of the field's value. */
export interface ParameterSettings<T = unknown, Name extends string = string> {
  /** How the text becomes a value. Needed unless the initializer shows a plain type. */
  type?: ValueType<T>;
  description?: string;
  /** What help calls the value; for a tuple, each of its members. */
  valueName?: string | readonly string[];
  /** Stands for the default in help and generated files, where its value depends on the machine: `"all cores"`. */
  defaultText?: string;
  /** Some layer must give a value; for a list, at least one. */
  required?: boolean;
  /** Required when each of these fields of the class has its value, or one of a list: `{ format: "file" }`. */
  requiredIf?: { readonly [Key in Name]?: unknown };
  /** Required unless one of these fields of the class is given. */
  requiredUnless?: Name | readonly Name[];
  /** Lets `prompts()` ask for the value if no layer gives one. A string is the question. */
  prompt?: boolean | string;
  /** Leaves it out of help, completion and suggestions. */
  hidden?: boolean;
  /** Warns when it is used. A string says what to do instead. */
  deprecated?: boolean | string;
  /** The environment variable to fall back on. */
  env?: string;
  /** Fields of this class that must be given too. */
  requires?: Name | readonly Name[];
  /** Fields of this class that must not be given too. */
  conflicts?: Name | readonly Name[];
  /** Returns a message to refuse the field's final value. Defaults are not checked. */
  validate?: (value: T) => Answer<string>;
  /** Called for each occurrence, in the order of the words. Return `exit()` to stop parsing. */
  onMatch?: (value: T, match: Match) => unknown;
  /** Keeps the value out of help, errors, `showConfig` and `toArgv`. */
  secret?: boolean;
  /** Gives the shell's completion candidates. */
  complete?: (prefix: string) => Awaitable<readonly (string | { value: string; description?: string })[]>;
  /** Ignores the environment and config files. */
  cliOnly?: boolean;
  /** Lets `saveConfig` write it. */
  persist?: boolean;
}

/** The settings of `@Option`. */
export interface OptionSettings<T = unknown, Name extends string = string> extends ParameterSettings<
  T,
  Name
> {
  /** Takes no value, and counts its occurrences. */
  count?: boolean;
  /** Takes no value, and stores this one; on a list field, appends it. */
  value?: unknown;
  /** Makes the value optional: bare use stores this one. */
  implicit?: unknown;
  /**
   * Where the value may stand. `"next"`: attached, or the next word unless that is a declared option or `--`.
   * `"any"`: the next word, whatever it is. `"attached"`, the default with `implicit`: only in the same word.
   */
  valueFrom?: "next" | "any" | "attached";
  /** `false` keeps a boolean `--x` from also accepting `--no-x`. `true`, beside `implicit`, adds a `--no-x` that stores `false`. */
  negatable?: boolean;
  /** Makes a repeat an error. Otherwise the last one wins. */
  once?: boolean;
  /** Keeps it from being accepted after a subcommand. */
  local?: boolean;
  /** Shown by `showConfig` and `variables`, but never set. */
  readOnly?: boolean;
  /** On a variadic list: takes only the words that pass, and leaves the rest to the arguments. */
  match?: RegExp | ((word: string) => boolean);
  /** Fields of this class whose words must all come before it. */
  after?: Name | readonly Name[];
}

/** The settings of `@Argument`. */
export interface ArgumentSettings<T = unknown, Name extends string = string> extends ParameterSettings<
  T,
  Name
> {
  /** Lets an argument with no initializer be left out. */
  optional?: boolean;
  /** On a list: takes every word untouched, once the arguments before it are filled. */
  passthrough?: boolean;
  /** On a list: takes the words after `--`, and no others, as the paths of `git log main -- src` do. */
  afterDashes?: boolean;
  /** Takes only the words that pass, and leaves the rest to the other arguments. */
  match?: RegExp | ((word: string) => boolean);
}

/** The settings of `@SubCommand` with a list of commands. */
export interface SubCommandSettings {
  /** Lets the command be left out. */
  optional?: boolean;
  /** The command to use when no word names one. */
  default?: Class;
  /** Fills a list with a chain of commands. */
  repeat?: boolean;
}

/** The settings of `@Group`. */
export interface GroupSettings {
  /** Lists the members under this heading in help. */
  heading?: string;
  /** Goes before each long name: `"tls-"` turns `--cert` into `--tls-cert`. */
  prefix?: string;
  /** Gives each name's replacement, dashes included. */
  rename?: (name: string) => string;
  /** Leaves the field alone until a member is given. Only then are its required members required. */
  optional?: boolean;
  /** How many of the members may be given. */
  rule?: "atMostOne" | "exactlyOne" | "atLeastOne";
  /** Fills a list. A new element starts when a member repeats. */
  repeat?: boolean;
  /** Lets the flags be joined in one word: `:vim:atom`, `:vimatom`. */
  joinable?: boolean;
}

/** The settings of `@Unmatched`. */
export interface UnmatchedSettings {
  /** Collects only the words that pass. The others stay mistakes. */
  match?: RegExp | ((word: string) => boolean);
}
