/** Questions about a parsed instance. */
import { classOf, type Fields } from "../common/class";
import { failDefinition } from "../common/errors";
import type { Origin } from "../common/issue";
import { modelOf } from "../model/build";
import { memberOf } from "../model/members";
import { assignmentsIn, draftsOf } from "../parse/draft";
import { recall } from "../parse/hydrate/provenance";

/** Where a field's value came from. For a list it is the first word; for a group, its strongest member. */
export function sourceOf<T extends object>(instance: T, field: keyof T & string): Origin {
  const draft = recall(instance);
  if (!draft) return { kind: "default" };
  const member = memberOf(draft.shape, field);
  if (!member && !(field in instance) && !commandKeys(instance).includes(field)) {
    failDefinition([`${draft.shape.type.name} has no field '${field}'.`]);
  }
  const given =
    member?.kind === "group"
      ? draftsOf(draft, member)
          .flatMap(assignmentsIn)
          .sort((a, b) => a.rank - b.rank)[0]
      : member && draft.values[member.slot];
  return given?.origin ?? (draft.command?.key === field ? draft.command.origin : { kind: "default" });
}

/** Whether a field was set by the user, in any layer, even to the value of its default. */
export function given<T extends object>(instance: T, field: keyof T & string): boolean {
  return sourceOf(instance, field).kind !== "default";
}

/** The innermost command that was chosen: the last of a chain, or `root` itself if there is none. */
export function activeCommand(root: object): object {
  const last = subcommandsIn(root).at(-1);
  return last ? activeCommand(last) : root;
}

/** The subcommand that an instance holds, or the commands of its chain. */
export function subcommandsIn(instance: object): object[] {
  return commandKeys(instance).flatMap((key) => ((instance as Fields)[key] as object[] | undefined) ?? []);
}

const commandKeys = (instance: object): string[] => [
  ...new Set(modelOf(classOf(instance)).subcommands.entries.map(({ key }) => key)),
];
