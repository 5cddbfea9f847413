import type { PluginContext, Setting } from "../../plugin";

export interface Target extends Pick<Setting, "path" | "secret"> {
  readonly variable: string;
}

/** The fields of the chosen commands that have a variable. A command that a chain repeats counts once. */
export function targetsOf(context: PluginContext): Target[] {
  const targets = new Map<string, Target>();
  for (const { path: keys, names, secret, variable } of context.settings()) {
    // Two classes of an either-or, or of a registry, may have a field of one name, but not an option.
    const path = names[0] ? keys.with(-1, names[0]) : keys;
    if (variable) targets.set(JSON.stringify([path, variable]), { path, secret, variable });
  }
  return [...targets.values()];
}
