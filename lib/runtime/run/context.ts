import type { CommandContext, RunContext } from "../../common/context";
import { failDefinition } from "../../common/errors";
import { terminalOf, type Frame, type Parse } from "../../parse/state";
import { stdinOf, streamOf, type Io } from "../io";

export function contextFor(parse: Parse, frame: Frame, io: Io, signal: () => AbortSignal): CommandContext {
  const { surroundings } = parse;
  const context: RunContext = {
    stdout: streamOf(io, "stdout"),
    stderr: streamOf(io, "stderr"),
    env: surroundings.env,
    get cwd() {
      return surroundings.cwd;
    },
    parent(type) {
      for (let above = frame.parent; above; above = above.parent) {
        if (above.draft.instance instanceof type) return above.draft.instance;
      }
      failDefinition([`${type.name} is not a parent of ${frame.node.model.shape.type.name}.`]);
    },
  };
  // Not enumerable, so that copying the context neither opens stdin nor takes over the signals.
  return Object.defineProperties(context, {
    command: { value: frame.draft.instance },
    stdin: { get: () => stdinOf(io) },
    interactive: { get: () => terminalOf(parse) !== undefined },
    signal: { get: signal },
  }) as CommandContext;
}
