/**
 * Where a value or a mistake came from. An `index` equal to the number of words stands for the end of the
 * line, where something is missing. `source` is for a plugin's values that come from no file.
 */
export type Origin =
  | { readonly kind: "argv"; readonly index: number }
  | { readonly kind: "env"; readonly name: string }
  | { readonly kind: "file"; readonly path: string; readonly line: number }
  | { readonly kind: "source"; readonly name: string }
  | { readonly kind: "default" };

/** The kind of a mistake. Codes are stable; messages may be reworded. */
export type IssueCode =
  | "unknown-option"
  | "unknown-command"
  | "unexpected-argument"
  | "missing-value"
  | "invalid-value"
  | "missing-required"
  | "repeated"
  | "conflict"
  | "file"
  | "limit";

/** One mistake in the input. */
export interface Issue {
  readonly code: IssueCode;
  /** One line of plain text, safe to print. */
  readonly message: string;
  readonly origin: Origin;
  /** Other places that take part in the mistake, such as the first half of a conflict. */
  readonly related?: readonly Origin[];
  /**
   * The field or group that it is about, if there is one: subcommand names, then group fields (a repeated one
   * followed by an element's index), then the field. It is not enumerable, but `JSON.stringify` writes it.
   */
  readonly path?: readonly (string | number)[];
}

/** Input past these sizes is refused with the code `limit`. */
export const LIMITS = { fileBytes: 16 * 1024 * 1024, nesting: 64, words: 2_000_000 } as const;
