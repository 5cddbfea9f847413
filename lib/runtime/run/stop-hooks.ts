/** Lets plugins answer in place of help, an error or an exit. */
import type { ExitRequest, UsageError } from "../../common/errors";
import type { Parse } from "../../parse/state";
import type { PluginContext } from "../../plugin";
import type { Io } from "../io";

type Stop = ExitRequest | UsageError;

export interface StoppedRun {
  readonly parse: Parse;
  readonly io: Io;
}

/** For the seam, which tells the optional entry points more than a hook's parameters do. */
export const stoppedRuns = new WeakMap<PluginContext, StoppedRun>();

/** From the innermost plugin outwards, as an error passes their `around` hooks. */
export async function offerStop(stop: Stop, parse: Parse, io: Io): Promise<Stop> {
  for (const { plugin, context } of parse.plugins.toReversed()) {
    stoppedRuns.set(context, { parse, io });
    stop = (await plugin.replaceExit?.(stop, context)) ?? stop;
  }
  return stop;
}
