/** The parse that a plugin's `replaceExit` hook is called for. */
import type { CommandNode } from "../model/tree";
import { maskerOf } from "../parse/secrets/masker";
import { textAt } from "../parse/words";
import type { PluginContext } from "../plugin";
import { topicOf } from "../runtime/explain";
import type { Io } from "../runtime/io";
import { stoppedRuns, type StoppedRun } from "../runtime/run/stop-hooks";

export interface StoppedParse {
  readonly io: Io;
  /** The instance that `run` was given in place of a class. */
  readonly target: object | undefined;
  readonly request: "help" | "version" | undefined;
  /** The command that help would be about. */
  readonly command: CommandNode;
  /** The words after an unknown command, as far as a `--`. */
  readonly unread: readonly string[];
  /** A sentence without the secrets of the parse. */
  readonly mask: (text: string) => string;
}

export function stoppedParse(context: PluginContext): StoppedParse {
  const { parse, io } = stoppedRuns.get(context) as StoppedRun;
  const { words, request, target, diagnostics } = parse;
  const unread: string[] = [];
  for (let at = diagnostics?.unreadFrom ?? Infinity; at < words.next && textAt(words, at) !== "--"; at++)
    unread.push(textAt(words, at));
  return {
    io,
    target,
    request,
    command: topicOf(parse),
    unread,
    mask: (text) => maskerOf(parse).message(text),
  };
}
