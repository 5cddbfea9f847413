import type { Input, Output } from "../../common/context";
import { exit, messageOf } from "../../common/errors";
import { english, type Messages } from "../../common/messages";
import { locate, path } from "../paths";
import type { Reason } from "../../common/refusal";
import type { ValueContext } from "../value-type";

/** What a run puts in place of the process's own. */
export interface Streams {
  readonly stdin?: Input | undefined;
  readonly stdout?: Output | undefined;
  /** Asked only for a failure. */
  readonly messages?: () => Messages;
}

/** What the values of `t.input` and `t.output` have in common. */
export abstract class StreamFile {
  readonly path: string;
  readonly #location: string | undefined;
  #streams: Streams = {};

  constructor(text: string, context: ValueContext | undefined) {
    this.path = path().parse(text, context) as string;
    this.#location = text === "-" ? undefined : locate(text, context);
  }

  /** The absolute path. The standard stream has none. */
  get location(): string | undefined {
    return this.#location;
  }

  protected get streams(): Streams {
    return this.#streams;
  }

  /** Called by `run` before the command. */
  begin(streams: Streams): void {
    this.#streams = streams;
  }

  /** Called by `run` after the command. */
  end?(succeeded: boolean): Promise<void>;

  /** A full disk is no bug, so `run` shows it as one line. */
  protected fail(reason: Reason): never {
    const messages = this.#streams.messages?.() ?? english;
    throw exit(1, `${messages.error} ${reason(messages)}`);
  }

  toString(): string {
    return this.path;
  }

  toJSON(): string {
    return this.path;
  }
}

/** The words of a system error, without its code and call: `no space left on device`. */
export const causeOf = (error: unknown): string =>
  /^E\w+: ([^,]+)/.exec(messageOf(error))?.[1] ?? messageOf(error);
