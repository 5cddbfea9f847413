import type { Awaitable } from "./common/awaitable";
import type { Class } from "./common/class";
import type { CommandContext, Terminal } from "./common/context";
import type { ExitRequest, UsageError } from "./common/errors";
import type { Issue, Origin } from "./common/issue";
import type { Messages } from "./common/messages";
import type { RawValue, ValueType } from "./values/value-type";

/**
 * Extends a command that lists it in `use`. Every member but `name` is optional. The hooks run in the order
 * in which they stand here, and a hook that returns a promise needs `parseAsync` or `run`.
 */
export interface Plugin {
  readonly name: string;
  /**
   * Options to add to the command. A class is created anew for each parse, and read with `context.optionsOf`;
   * an instance is filled in place. To change the list, replace the array.
   */
  readonly options?: readonly (Class | object)[];
  /** Commands that `intercept` answers, to be listed in help and completion. */
  readonly commands?: readonly {
    readonly name: string;
    readonly description?: string;
    /**
     * The class by which Tab completes the words after the name. `argv` is the line before the cursor, from that
     * name on. `undefined` leaves the line to the program.
     */
    grammar?(argv: readonly string[], context: PluginContext): Awaitable<Class | undefined>;
  }[];
  /** The files that `load` looks for, to be listed in manuals and guarded by `diffCommands`. */
  readonly files?: {
    /** Weakest first. A final `.*` stands for each extension of `formats`. */
    readonly paths: readonly string[];
    /** The first is that of a file with no extension. */
    readonly formats?: readonly { readonly name: string; readonly extensions: readonly string[] }[];
    /** What becomes of a key that names nothing, if it is not a warning. */
    readonly unknownKeys?: "error" | "ignore" | undefined;
    /** Whether `${NAME}` in a value stands for a variable. */
    readonly interpolate?: boolean | undefined;
    /** Whether the key `extends` names weaker files. */
    readonly extends?: boolean | undefined;
    /** A field's variable with this ending, such as `_FILE`, names a file that holds the value. */
    readonly variableSuffix?: string;
  };
  /** Sees the words before the root command does, and may answer them itself. */
  intercept?(argv: readonly string[], context: PluginContext): Awaitable<ExitRequest | undefined>;
  /** Replaces a word by others. It is never offered an option's value, or a word after `--`. */
  expand?(word: Word, context: PluginContext): readonly Word[] | undefined;
  /** Supplies a variable that the environment lacks, to any plugin's `context.variable`. Later plugins win. */
  supplyVariable?(name: string, context: PluginContext): EnvVariable | undefined;
  /** Supplies values that rank below argv and the environment. Later layers win, as do later plugins. */
  load?(context: PluginContext): Awaitable<readonly Layer[]>;
  /**
   * Gets a value for a field marked `prompt`, and is called again if that is refused. `undefined` leaves the field
   * as it is. It is called only if a person is there and nothing else is wrong.
   */
  ask?(
    question: Question,
    terminal: Terminal,
    context: PluginContext,
  ): Awaitable<RawValue | ExitRequest | undefined>;
  /** Sees the command's instance after a parse without issues, and may stop the program. */
  finish?(instance: object, context: PluginContext): Awaitable<ExitRequest | undefined>;
  /** Wraps `run` as an `@Around` method does, outside the command's own. An earlier plugin wraps a later one. */
  around?(next: () => Promise<unknown>, context: CommandContext, pluginContext: PluginContext): unknown;
  /**
   * Under `run`, sees each `reason` to end early before it is printed: help, issues, or an exit, also of the command.
   * It may give another in its place. A later plugin sees it first.
   */
  replaceExit?(
    reason: ExitRequest | UsageError,
    context: PluginContext,
  ): Awaitable<ExitRequest | UsageError | undefined>;
}

/** What a plugin's hooks can see and do. One object serves all of a plugin's hooks during one parse. */
export interface PluginContext {
  /** The class that uses the plugin. */
  readonly command: Class;
  /** The names from the program down to that command. */
  readonly path: readonly string[];
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly cwd: string;
  readonly messages: Messages;
  /** The settings of the command and of the subcommands chosen so far, except those in repeated groups. */
  settings(): Setting[];
  /** An instance of one of the plugin's `options` classes, with the values known so far. */
  optionsOf<T extends object>(type: Class<T>): T;
  /** Each value that the command line gave one of those options, where `optionsOf` has only the last. A flag's is empty. */
  valuesOf<T extends object>(type: Class<T>, field: keyof T & string): Word[];
  /** `APP_NAME` for `NAME`. There is none if the command has no `envPrefix`, or if a field reads that variable. */
  variableFor(name: string): string | undefined;
  /** A variable of the environment or, if it is empty or unset there, of a plugin such as `dotenv`. */
  variable(name: string): EnvVariable | undefined;
  /**
   * Records a mistake in the input. The parse goes on, and fails at its end. After a `file` or `limit` issue
   * nothing is reported as missing, since the unread input may have held it.
   */
  report(issue: Issue): void;
  /** In `load`: lets the parse reach `finish` though required values are missing. `finish` must then exit. */
  waiveRequired(): void;
  /** In `load` or before: nobody is asked anything, and the command's `context.interactive` is false. */
  disablePrompts(): void;
  /** Prints a warning on stderr. */
  warn(message: string, origin?: Origin): void;
  /** Lets issues and warnings in a file show their line. Return `undefined` for a line that must stay hidden. */
  showLines(path: string, lineAt: (line: number) => string | undefined): void;
}

/** A word of the command line, or one that a plugin put there. */
export interface Word {
  readonly text: string;
  readonly origin: Origin;
  /** Keeps the word from being offered to `expand`. */
  readonly final?: boolean;
}

/** A field that a plugin can supply. */
export interface Setting {
  /** Its address, for `LayerValue.path`. */
  readonly path: readonly string[];
  /** Its option names. An argument has none. */
  readonly names: readonly string[];
  readonly type: ValueType;
  readonly secret: boolean;
  /** The environment variable that sets it, if any. */
  readonly variable?: string | undefined;
}

/** An environment variable, or one that a plugin supplies in its place. */
export interface EnvVariable extends Pick<LayerValue, "origin" | "secret" | "issue"> {
  readonly value: string;
}

/** A value that a person is asked for. */
export interface Question {
  /** The field's name, after those of its groups: `tls.cert`. */
  readonly field: string;
  /** The field's `prompt`, else its description, else its name. */
  readonly text: string;
  readonly type: ValueType;
  readonly secret: boolean;
  readonly required: boolean;
  readonly defaultValue: unknown;
  /** Why the last answer was refused, safe to print. */
  readonly refusal?: string | undefined;
}

/** The values of one source, such as one file. */
export interface Layer {
  readonly values: readonly LayerValue[];
  /** The folder that relative paths start from. */
  readonly directory?: string;
}

/** One value of a layer. It goes through the field's type and checks, as a typed one does. */
export interface LayerValue {
  /**
   * Subcommand names, then group fields (a repeated one followed by an element's index), then the field or
   * one of its option names: `["serve", "tls", "cert"]`. A path into a command that was not chosen is ignored.
   */
  readonly path: readonly (string | number)[];
  readonly value: RawValue;
  /** What the source calls it, for messages. Defaults to the option's name. */
  readonly name?: string;
  readonly origin: Origin;
  /** The origin of each item of a list or table, where they differ. */
  readonly itemOrigins?: readonly Origin[];
  /** Whether it holds a secret, even if its field is not one. It is then masked as a secret is, and not saved. */
  readonly secret?: boolean | undefined;
  /** Why the source has no usable value. It is reported in place of `value`: as a warning, if that is overridden. */
  readonly issue?: Issue | undefined;
}
