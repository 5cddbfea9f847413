import type { Awaitable } from "../common/awaitable";

/** A value before conversion: text, or the list or table that a structured file holds. */
export type RawValue = string | readonly RawValue[] | ReadonlyMap<string, RawValue>;

/** What a type may need in order to read a path. */
export interface ValueContext {
  /** The working directory. */
  readonly cwd: string;
  /** The folder of the config file that holds the text, if one does. */
  readonly directory?: string | undefined;
  /** The user's home folder, if a config file holds the text and the environment names one. */
  readonly home?: string | undefined;
  /** The environment, which names the folder that `~` stands for. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /** For a type that reads a file: whether that file holds a secret. */
  readonly isSecret?: boolean | undefined;
}

/** What a type accepts, as data for help, schemas and descriptions. */
export interface Constraints {
  /** The bounds of a number, or of how many items a list or tuple has. */
  readonly min?: number | bigint | undefined;
  readonly max?: number | bigint | undefined;
  readonly clamp?: boolean | undefined;
  readonly base?: 2 | 8 | 10 | 16 | "c" | undefined;
  readonly nonFinite?: boolean | undefined;
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
  readonly pattern?: RegExp | undefined;
  readonly exists?: boolean | "file" | "directory" | undefined;
  /** Whether a path is opened for the program, by `t.input` or `t.output`. */
  readonly stream?: "input" | "output" | undefined;
  readonly unit?: string | undefined;
  readonly choices?: readonly string[] | undefined;
  /** Spellings that a choice accepts besides those it shows. */
  readonly synonyms?: readonly string[] | undefined;
  readonly ignoreCase?: boolean | undefined;
  readonly separator?: string | undefined;
  readonly variadic?: boolean | undefined;
  /** Whether a file's `#` lines are comments, if the declaration says. */
  readonly comments?: boolean | undefined;
  /** Whether a folder's files are read as one. */
  readonly join?: boolean | undefined;
}

/** Which function of `t` made a type. Sized integers are `int` or `bigint` with bounds. */
export type ValueKind =
  | "string"
  | "boolean"
  | "int"
  | "bigint"
  | "number"
  | "duration"
  | "bytes"
  | "url"
  | "date"
  | "json"
  | "path"
  | "choice"
  | "list"
  | "tuple"
  | "map"
  | "fromFile"
  | "fromDirectory"
  | "schema"
  | "custom";

/** Turns text into a `T` and back, and describes itself. Make one with `t`. */
export interface ValueType<T = unknown> {
  readonly kind: ValueKind;
  /** What help calls a value, where that says more than the field's name would. */
  readonly hint?: string | undefined;
  readonly constraints: Constraints;
  /** The types inside this one: a list's item, a map's value, a tuple's members. */
  readonly items?: readonly ValueType[];
  /** Reads a whole value from one text. Throws to refuse it. */
  parse(text: string, context?: ValueContext): Awaitable<T>;
  /** The text that `parse` reads back as `value`. */
  format(value: T): string;
}
