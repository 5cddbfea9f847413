import type { Class } from "../common/class";
import type { CommandSettings } from "./settings";

/** What help and the parser know of a command before it is loaded. */
export type CommandSummary = Pick<CommandSettings, "aliases" | "description" | "hidden" | "deprecated"> & {
  name: string;
};

/** A subcommand whose module is loaded only when it is chosen. Make one with `lazy`. */
export interface LazyCommand<T extends object = object> {
  readonly summary: CommandSummary;
  readonly load: () => Promise<Class<T>>;
}

/** An entry for `@SubCommand` that is loaded when chosen, which needs `parseAsync` or `run`. */
export function lazy<T extends object>(
  summary: CommandSummary,
  load: () => Promise<Class<T>>,
): LazyCommand<T> {
  return { summary, load };
}
