/** What every action of the `config` command works with. */
import { failDefinition } from "../../common/errors";
import type { PluginContext } from "../../plugin";
import { commandOf, type CommandNode, type Finding } from "../../seam/index";
import { fileSetups } from "../config-file";
import type { FileSetup } from "../read/load";
import { failure } from "../failure";
import { commandWordingOf, type CommandWording } from "./messages";

export interface Session extends FileSetup {
  readonly context: PluginContext;
  readonly messages: CommandWording;
  readonly root: CommandNode;
}

export function sessionOf(context: PluginContext): Session {
  const root = commandOf(context.command, () => context.path.join(" "));
  const setup = root.model.plugins.flatMap((plugin) => fileSetups.get(plugin) ?? []).at(-1);
  if (!setup)
    failDefinition([`${context.command.name}: configCommands() needs configFile() beside it in 'use'.`]);
  return { ...setup, context, messages: commandWordingOf(context.messages), root };
}

/** Ends the command with an error. */
export function fail({ messages }: Session, message: string): never {
  throw failure(messages, { code: "invalid-value", message, origin: { kind: "default" } });
}

export function warnOf({ context }: Session, findings: readonly Finding[]): void {
  for (const { message, origin } of findings) context.warn(message, origin);
}
