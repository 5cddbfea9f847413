/** The data of one parse. Each stage reads what the stages before it left here. */
import type { Awaitable, Waiting } from "../common/awaitable";
import type { Class, Fields } from "../common/class";
import type { Terminal } from "../common/context";
import { failDefinition, type ExitRequest } from "../common/errors";
import type { Issue, IssueCode, Origin } from "../common/issue";
import type { Messages } from "../common/messages";
import type { Field, Member, Parameter, Shape } from "../model/model";
import type { Request } from "../model/names";
import type { CommandNode } from "../model/tree";
import type { Plugin, PluginContext } from "../plugin";
import { newDraft, type Draft } from "./draft";
import { newWords, type Words } from "./words";

/** The world outside the parser. */
export interface Surroundings {
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly cwd: string;
  readonly messages: Messages;
  /** The streams on which a person can be asked, if one is there. */
  readonly terminal?: () => Terminal | undefined;
  readonly create?: ((type: Class) => unknown) | undefined;
}

/** One use of a command on the line. */
export interface Frame {
  readonly node: CommandNode;
  readonly parent: Frame | undefined;
  /** The position of the word that named it; -1 for the root and for a default command. */
  readonly position: number;
  readonly draft: Draft;
  /** How many positional words it has taken. */
  positionals: number;
  /** Its subcommand, or the commands of its chain. */
  readonly children: Frame[];
  /** The instance that `io.create` made for it. */
  created?: Fields;
}

/** One use of an option or argument, as text: nothing is converted yet. */
export interface Occurrence {
  readonly frame: Frame;
  /** Unset for a positional word until the command's words are shared out, and for the later words of a tuple. */
  parameter: Parameter | undefined;
  /** The name as declared, or the generated negation. Empty for a positional. */
  readonly name: string;
  readonly negated: boolean;
  /** The position of the word with the name; for a positional, of the word itself. */
  readonly position: number;
  /** The value, if there is one, and the position of its word, which it ends. */
  readonly text: string | undefined;
  readonly textPosition: number;
  /** The positions of a tuple's later words. */
  more: number[] | undefined;
  /** Which occurrence of the field this is. Set when it is resolved. */
  count: number;
  /** The class of the element that it starts, where a grammar says so. */
  element?: Shape | undefined;
  /** Whether it fits none of the command's forms. That is reported already, so it gives no value. */
  isRefused?: boolean;
}

export interface Warning {
  readonly message: string;
  readonly origin: Origin | undefined;
  /** How to say the same without drawing the warning. */
  readonly advice?: string | undefined;
}

/** A plugin at work on one frame. */
export interface ActivePlugin {
  readonly plugin: Plugin;
  readonly frame: Frame;
  readonly context: PluginContext;
}

/** An issue, with what its `path` is later made from: the field or group at fault, and a draft around that. */
export interface Finding extends Issue {
  readonly draft?: Draft;
  readonly member?: Member;
}

/** What was found wrong. Only a parse that finds something has one. */
export interface Diagnostics {
  readonly issues: Finding[];
  readonly warnings: Warning[];
  /** Where layers gave secrets. Reports leave those lines out. */
  readonly concealed: Origin[];
  /** Fields that the user seems to have meant, so that they are not also reported as missing. */
  readonly excused: Set<Field | Frame>;
  /** Unknown options that no command so far declares, each with its place in `issues`. */
  readonly early: { readonly name: string; readonly problem: string; readonly index: number }[];
  readonly lines: Map<string, (line: number) => string | undefined>;
  /** The position of the first word that could not be read, after an unknown command. */
  unreadFrom: number;
  /** Whether some input went unread, so that no value can be called missing. */
  isIncomplete: boolean;
}

export interface Parse {
  readonly surroundings: Surroundings;
  readonly canWait: boolean;
  /** The instance to fill, if the caller gave one. */
  readonly target: object | undefined;
  readonly words: Words;
  readonly root: Frame;
  /** Every frame, in the order of the line. */
  readonly frames: Frame[];
  /** The innermost frame so far. */
  frame: Frame;
  readonly occurrences: Occurrence[];
  /** The indexes of the occurrences that may be slips, to be looked at when the scan is over. */
  suspects: number[] | undefined;
  readonly plugins: ActivePlugin[];
  /** `"positional"` after `--`, `"passthrough"` once a passthrough argument has begun, `"topic"` after `help`. */
  mode: "options" | "positional" | "passthrough" | "topic";
  /** Checks that call the user's code, left for when the values are final. */
  readonly validations: (() => Waiting)[];
  request: Request | undefined;
  exit: ExitRequest | undefined;
  diagnostics: Diagnostics | undefined;
  /** Whether a plugin has said that nobody may be asked anything. */
  promptsAreOff?: boolean;
  /** Whether the input is a stranger's, who could learn a secret bit by bit if parts of it were masked in an echo. */
  isUntrusted?: boolean;
  /** Text that stands for a word not yet typed, and so passes every `match`. */
  wildcard?: string;
}

export function newFrame(node: CommandNode, parent: Frame | undefined, position: number): Frame {
  return { node, parent, position, draft: newDraft(node.model.shape, 0), positionals: 0, children: [] };
}

export function newParse(
  node: CommandNode,
  argv: readonly string[],
  surroundings: Surroundings,
  canWait: boolean,
  target?: object,
): Parse {
  const root = newFrame(node, undefined, -1);
  return {
    surroundings,
    canWait,
    target,
    words: newWords(argv),
    root,
    frames: [root],
    frame: root,
    occurrences: [],
    suspects: undefined,
    plugins: [],
    mode: "options",
    validations: [],
    request: undefined,
    exit: undefined,
    diagnostics: undefined,
  };
}

export function diagnosticsOf(parse: Parse): Diagnostics {
  return (parse.diagnostics ??= {
    issues: [],
    warnings: [],
    concealed: [],
    excused: new Set(),
    early: [],
    lines: new Map(),
    unreadFrom: Infinity,
    isIncomplete: false,
  });
}

export const isWithin = (frame: Frame | undefined, ancestor: Frame): boolean =>
  frame !== undefined && (frame === ancestor || isWithin(frame.parent, ancestor));

export const terminalOf = (parse: Parse): Terminal | undefined =>
  parse.promptsAreOff ? undefined : parse.surroundings.terminal?.();

export const hasIssues = (parse: Parse): boolean =>
  parse.diagnostics !== undefined && parse.diagnostics.issues.length > 0;

export function report(
  parse: Parse,
  code: IssueCode,
  message: string,
  origin: Origin,
  details?: Pick<Finding, "draft" | "member" | "related">,
): void {
  diagnosticsOf(parse).issues.push({ code, message, origin, ...details });
}

export function warn(parse: Parse, message: string, origin?: Origin, advice?: string): void {
  diagnosticsOf(parse).warnings.push({ message, origin, advice });
}

/** The origin of something that is missing. */
export const endOfLine = (parse: Parse): Origin => ({ kind: "argv", index: parse.words.argv.length });

/** Goes on when `promise` has settled. A parse that cannot wait says what made it need to. */
export function waitFor<T>(
  parse: Parse,
  what: string,
  promise: Promise<T>,
  next: (value: T) => Awaitable<unknown>,
): Waiting {
  if (parse.canWait) return promise.then(next);
  // Nobody is left to hear of its failure.
  promise.then(undefined, () => undefined);
  failDefinition([`${what} is asynchronous; use parseAsync or run.`]);
}
