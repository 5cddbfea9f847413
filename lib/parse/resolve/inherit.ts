/** Part of resolving: an option that a command and one above it take from the same declaration is typed once. */
import { declarationsOf } from "../../decorators/metadata";
import { isInRepeatedGroup } from "../../model/members";
import type { Field, Parameter } from "../../model/model";
import type { CommandNode } from "../../model/tree";
import { ARGV, assignmentsIn, openDraft, type Assignment } from "../draft";
import type { Frame, Parse } from "../state";

export function inheritOptions({ frames }: Parse): undefined {
  for (const { node, parent, draft } of frames) {
    if (!parent) continue;
    for (const option of node.model.options) {
      const twin = twinAbove(node, option);
      const given = twin && valueOf(twin, parent);
      if (!given) continue;
      openDraft(draft, option.field.owner, ARGV).values[option.field.slot] ??= {
        ...given,
        parameter: option,
      };
    }
  }
}

/** The option of a command above that comes from the same declaration. */
export function twinAbove({ parent }: CommandNode, option: Parameter): Parameter | undefined {
  const above = parent?.names.exact.get(option.label)?.target;
  // A command that contains itself meets its own option, and each use of it has values of its own.
  if (typeof above !== "object" || above.settings !== option.settings || above === option) return undefined;
  const isShared = !option.settings.local && !isInRepeatedGroup(option.field);
  return isShared && declarationOf(above.field) === declarationOf(option.field) ? above : undefined;
}

const declarationOf = ({ owner, key }: Field): unknown => declarationsOf(owner.type).get(key);

function valueOf(option: Parameter, { node, parent, draft }: Frame): Assignment | undefined {
  if (parent && !node.model.options.includes(option)) return valueOf(option, parent);
  return assignmentsIn(draft).find(({ parameter }) => parameter === option);
}
