import type { Plugin } from "../index";
import { answer, serveIfAsked } from "./command";

/** The settings of `mcp`. */
export interface McpSettings {
  /** The name of the command that starts the server. Defaults to `mcp`. */
  name?: string;
  /** What help says of that command. */
  description?: string;
}

/** A plugin for the root command. It adds `mcp`, which serves each command that has an `effect` as a tool. */
export function mcp({
  name = "mcp",
  description = "Serve the commands as MCP tools over stdio",
}: McpSettings = {}): Plugin {
  const listing = { name, description };
  let wasNamed = false;
  return {
    name: "mcp",
    commands: [listing],
    intercept(argv, context) {
      // Only a rough test, so that other lines load nothing more.
      if (!argv.includes(name)) return undefined;
      wasNamed = true;
      return answer(argv, listing, context);
    },
    replaceExit: (reason, context) => (wasNamed ? serveIfAsked(reason, context) : undefined),
  };
}
