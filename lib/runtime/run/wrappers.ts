/** Calls `run` inside the `@Around` methods and the plugins' `around` hooks. */
import type { CommandContext } from "../../common/context";
import { aroundKeysOf, type AroundMethod } from "../../decorators/around";
import { draftsIn, type Draft } from "../../parse/draft";
import { isWithin, type Frame, type Parse } from "../../parse/state";

/** `ends` are the innermost commands that this call of `run` serves. All on the way to them wrap it. */
export function runWrapped(parse: Parse, ends: readonly Frame[], context: CommandContext): Promise<unknown> {
  const wrappers = parse.frames
    .filter((frame) => ends.some((end) => isWithin(end, frame)))
    .flatMap((frame) => [...hooksOf(parse, frame), ...draftsIn(frame.draft).flatMap(methodsOf)]);
  const from = async (index: number): Promise<unknown> => {
    const wrapper = wrappers[index];
    return await (wrapper
      ? wrapper(() => from(index + 1), context)
      : (context.command as { run(context: CommandContext): unknown }).run(context));
  };
  return from(0);
}

const hooksOf = ({ plugins }: Parse, owner: Frame): AroundMethod[] =>
  plugins.flatMap(({ plugin, frame, context: own }): AroundMethod[] =>
    frame === owner && plugin.around ? [(next, context) => plugin.around?.(next, context, own)] : [],
  );

const methodsOf = ({ instance = {} }: Draft): AroundMethod[] =>
  aroundKeysOf(instance).map((key) => (Reflect.get(instance, key) as AroundMethod).bind(instance));
