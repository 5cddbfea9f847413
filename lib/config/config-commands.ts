import type { Plugin } from "../plugin";
import { answer, grammar } from "./commands/answer";
import type { CommandMessages } from "./commands/messages";

declare module "../common/messages" {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface Messages extends Partial<CommandMessages> {}
}

/** The settings of `configCommands`. */
export interface ConfigCommandsSettings {
  /** The name of the command. Defaults to `config`. */
  name?: string;
  /** What help says of it. */
  description?: string;
}

/** A plugin for a root command that uses `configFile`. It adds `config get|set|unset|list|path|init`. */
export function configCommands({
  name = "config",
  description = "Read and change settings: get, set, unset, list, path, init",
}: ConfigCommandsSettings = {}): Plugin {
  const command = { name, description };
  return {
    name: "configCommands",
    commands: [{ ...command, grammar: (argv, context) => grammar(argv, command, context) }],
    // Only a rough test, so that other lines load nothing more.
    intercept: (argv, context) => (argv.includes(name) ? answer(argv, command, context) : undefined),
  };
}
