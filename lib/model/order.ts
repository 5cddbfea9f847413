/** The order that `after` gives the members of a command. */
import { memberOf } from "./members";
import type { Member } from "./model";

/** The members that the field's options must come after. */
export const leadersOf = (member: Member): Member[] =>
  member.kind === "field"
    ? member.parameters.flatMap(({ settings }) =>
        [settings.after ?? []].flat().flatMap((key) => memberOf(member.owner, key) ?? []),
      )
    : [];

/** The members in their order, except that each waits for those that it must come after. */
export function inLineOrder(members: readonly Member[]): Member[] {
  const ordered: Member[] = [];
  for (const waiting = [...members]; waiting.length;) {
    const next = waiting.findIndex((member) => !leadersOf(member).some((leader) => waiting.includes(leader)));
    ordered.push(...waiting.splice(Math.max(0, next), 1));
  }
  return ordered;
}
