/** Changes to what a command says it does. Callers decide by that what may run unattended. */
import { quote } from "../../common/escape";
import { recordOf } from "../description/revive";
import { breaking, harmless, type Finding } from "./finding";
import type { Pair } from "./pair";

const MILDEST_FIRST = ["read", "write", "destructive"];

export function compareEffect({ before, after }: Pair): Finding | undefined {
  const [was, now] = [recordOf(before).effect, recordOf(after).effect];
  if (!now) return was && breaking("the command no longer declares an effect, so it cannot be a tool");
  if (!was) return harmless(`the command now declares the effect ${quote(now)}`);
  if (was === now) return undefined;
  return {
    breaking: MILDEST_FIRST.indexOf(now) > MILDEST_FIRST.indexOf(was),
    message: `the effect is now ${quote(now)}, not ${quote(was)}`,
  };
}
