import type { Issue } from "./issue";
import { keepUserFrames } from "./stack";

// A program may hold two copies of the library, so `instanceof` goes by a shared mark, not by prototype.
const KIND = Symbol.for("argclass.error");

function mark(type: { prototype: Error }, name: string): void {
  // A program's minifier may shorten the names of classes.
  Object.defineProperty(type, "name", { value: name });
  Object.defineProperties(type.prototype, {
    name: { value: name, writable: true, configurable: true },
    [KIND]: { value: name },
  });
}

/** The base of every error that argclass throws. */
export class ArgclassError extends Error {
  static {
    mark(this, "ArgclassError");
  }

  /** Also recognises errors from another copy of argclass. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (!Object.hasOwn(this.prototype, KIND)) return super[Symbol.hasInstance](value);
    const kind = (value as { [KIND]?: string } | null | undefined)?.[KIND];
    return this === ArgclassError ? kind !== undefined : kind === this.prototype.name;
  }
}

/** The user's input has mistakes. */
export class UsageError extends ArgclassError {
  static {
    mark(this, "UsageError");
  }

  readonly exitCode = 2;

  constructor(
    /** Every independent mistake, in the order of the command line. */
    readonly issues: readonly Issue[],
    /** The report as `run` would print it. */
    readonly text: string = issues.map((issue) => `${issue.message}\n`).join(""),
  ) {
    super(text.trimEnd());
  }
}

/** Parsing stopped on purpose: for help, the version, or a callback that returned `exit()`. */
export class ExitRequest extends ArgclassError {
  static {
    mark(this, "ExitRequest");
  }

  readonly exitCode: number;

  constructor(
    exitCode: number,
    /** What to print: on stdout for code 0, else on stderr. */
    readonly text = "",
  ) {
    super(text);
    // POSIX keeps only the lowest byte, which would turn a count of 256 failures into success.
    this.exitCode = exitCode && exitCode % 256 === 0 ? 255 : exitCode;
  }
}

/** The programmer's mistakes in declaring or calling, never the user's. */
export class DefinitionError extends ArgclassError {
  static {
    mark(this, "DefinitionError");
  }

  constructor(
    /** Each mistake, with its place and its fix. */
    readonly problems: readonly string[],
  ) {
    super(problems.length === 1 ? problems[0] : [`${problems.length} mistakes:`, ...problems].join("\n  - "));
    // Node prints an uncaught error's enumerable properties, which would repeat the message.
    Object.defineProperty(this, "problems", { enumerable: false });
    keepUserFrames(this);
  }
}

/** Throws a `DefinitionError`. If nobody catches it, no line of argclass's source is printed above it. */
export function failDefinition(problems: readonly string[]): never {
  // Node leaves out a line that holds these words. As a key they survive minifying, which a comment would not.
  const errors = { "node-do-not-add-exception-line": DefinitionError };
  throw new errors["node-do-not-add-exception-line"](problems);
}

/** Return this from `onMatch`, `run` or a plugin's hook to stop with an exit code, printing `text`. */
export function exit(code: number, text?: string): ExitRequest {
  return new ExitRequest(code, text);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/**
 * The reason in what a `validate` returned. A predicate's `false` would pass for consent, so its `true` is refused:
 * the mistake then shows on good input.
 */
export function objectionIn(answer: unknown, what: string): string | undefined {
  if (!answer) return undefined;
  if (typeof answer === "string") return answer;
  failDefinition([`${what} must return a message to refuse, or nothing to accept.`]);
}
