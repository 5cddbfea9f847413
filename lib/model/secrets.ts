import { classOf, type Class } from "../common/class";
import { commandSettingsOf, declarationsOf } from "../decorators/metadata";
import { undefer } from "./shape";

/** Whether a command, or any below it, declares a secret. It builds nothing, and a lazy command may have any. */
export function mayHaveSecrets(command: Class): boolean {
  // The set grows while it is walked.
  const types = new Set<unknown>([command]);
  for (const type of types) {
    if (typeof type !== "function") return true;
    for (const declaration of [...declarationsOf(type as Class).values()].flat()) {
      if ("secret" in declaration.settings && declaration.settings.secret) return true;
      if ("entries" in declaration)
        for (const entry of [undefer<unknown>(declaration.entries)].flat()) types.add(entry);
    }
    for (const options of (commandSettingsOf(type as Class).use ?? []).flatMap(
      (plugin) => plugin.options ?? [],
    ))
      types.add(typeof options === "function" ? options : classOf(options));
  }
  return false;
}
