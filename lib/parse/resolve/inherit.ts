/** Part of resolving: an option that a command and one above it take from the same declaration is typed once. */
import type { Parameter } from "../../model/model";
import { ARGV, assignmentsIn, openDraft, type Assignment } from "../draft";
import type { Frame, Parse } from "../state";

export function inheritOptions({ frames }: Parse): undefined {
  for (const { node, parent, draft } of frames) {
    if (!parent || !node.twins.size) continue;
    for (const [parameter, twin] of node.twins) {
      const given = valueOf(twin, parent);
      const { owner, slot } = parameter.field;
      if (given) openDraft(draft, owner, ARGV).values[slot] ??= { ...given, parameter };
    }
  }
}

function valueOf(option: Parameter, { node, parent, draft }: Frame): Assignment | undefined {
  if (parent && !node.model.options.includes(option)) return valueOf(option, parent);
  return assignmentsIn(draft).find(({ parameter }) => parameter === option);
}
