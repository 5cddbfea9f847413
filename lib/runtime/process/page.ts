/** How wide a stream is, and whether it takes colour. */
import type { Page } from "../../help/page";
import type { Surroundings } from "../../parse/state";
import { envOf, messagesOf, streamOf, type Io, type StreamName } from "../io";

// Longer lines are hard to read, however wide the window.
const WIDEST = 120;
const NARROWEST = 20;

export function pageFor(io: Io, name: StreamName): Page {
  const { isTTY = false, columns = 0 } = streamOf(io, name);
  const env = envOf(io);
  return {
    width: Math.max(
      NARROWEST,
      io.width ?? Math.min(WIDEST, columns || Math.floor(Number(env.COLUMNS)) || 80),
    ),
    color: io.color ?? wantsColor(env, isTTY),
    messages: messagesOf(io),
  };
}

/** Node's rules, and the `CLICOLOR_FORCE` of other tools. */
function wantsColor(env: Surroundings["env"], isTTY: boolean): boolean {
  if (env.FORCE_COLOR !== undefined) return ["", "1", "2", "3", "true"].includes(env.FORCE_COLOR);
  if (env.NO_COLOR || env.NODE_DISABLE_COLORS) return false;
  return (env.CLICOLOR_FORCE || "0") !== "0" || (isTTY && env.TERM !== "dumb");
}
