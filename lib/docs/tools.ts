/** Which commands are tools. The MCP server goes by this, and so does `diffCommands`. */
import type { CommandNode } from "../seam/index";

/** A command that always leads on to a subcommand never ends a line, so it is no tool itself. */
export const isTool = ({ model: { settings, subcommands } }: CommandNode): boolean =>
  settings.effect !== undefined && !subcommands.required && !subcommands.default;

/** `app remote add` is `remote_add`. Only the root has the program's name. */
export const toolNameOf = ({ path }: CommandNode): string =>
  (path.length > 1 ? path.slice(1) : path).join("_").replace(/[^\w-]/gu, "_");
