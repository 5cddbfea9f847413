import type { Issue } from "../common/issue";
import { issuesIn } from "../instance/issues/issues";
import { surroundingsOf, type Io } from "./io";

/**
 * What is wrong with the values that an instance holds now, by its types, its rules and its `validate`s.
 * `deep` also checks the subcommands that it holds.
 */
export function issuesOf(
  instance: object,
  settings: { deep?: boolean } & Pick<Io, "cwd" | "env" | "messages"> = {},
): Issue[] {
  return issuesIn(instance, settings.deep ?? false, surroundingsOf(settings));
}
