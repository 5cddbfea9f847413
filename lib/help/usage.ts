/** Usage lines, as lists of terms that a line may break between. */
import type { Messages } from "../common/messages";
import { isListed, parametersIn } from "../model/members";
import type { CommandEntry, Member } from "../model/model";
import { classOfEntry } from "../model/subcommands";
import { alternatives, isInStructure, isRequired, isStructural, termsOf, type Terms } from "../model/terms";
import { inLineOrder } from "../model/order";
import { childNode, lineOf, namelessChild, withDefaults, type CommandNode } from "../model/tree";

/** The short form, for help and errors: options that stand alone are folded into `[options]`. */
export const briefUsage = (node: CommandNode, messages: Messages): Terms => [
  ...briefHead(node, withDefaults(node, namelessChild), messages),
  ...briefTail(node, messages),
];

/** The short form of a line that leaves the choice to `defaults`, if these add anything to it. */
export function defaultUsage(
  node: CommandNode,
  defaults: readonly CommandNode[],
  messages: Messages,
): Terms | undefined {
  const termsIn = (nodes: readonly CommandNode[]) => nodes.flatMap((one) => ownTerms(one, isStructural));
  if (!termsIn(defaults).length) return undefined;
  const nodes = [...withDefaults(node, namelessChild), ...defaults];
  return [...briefHead(node, nodes, messages), ...termsIn(nodes)];
}

/** The way to a command, and `[options]` if any of `owners` has some. */
function briefHead(node: CommandNode, owners: readonly CommandNode[], messages: Messages): Terms {
  const leading = parentTerms(node, isRequired);
  const hasOptions = owners.some(({ names }) =>
    [...names.exact.values()].some(
      ({ target }) =>
        typeof target === "object" &&
        isListed(target) &&
        !isStructural(target.field) &&
        !isInStructure(target.field.owner.group),
    ),
  );
  return [...leading, node.name, hasOptions ? `[${messages.optionsPlaceholder}]` : ""].filter(Boolean);
}

function briefTail(node: CommandNode, messages: Messages): Terms {
  const { byName, required, repeat } = node.model.subcommands;
  const nameless = namelessChild(node);
  const own = ownTerms(node, isStructural);
  const dots = repeat ? "..." : "";
  const command = `<${messages.commandPlaceholder}>`;
  const instead = nameless ? briefTail(nameless, messages) : [];
  if (!byName.size) return [...own, ...instead];
  if (instead.length) return [...own, alternatives([command, instead.join(" ")], true) + dots];
  return [...own, (required ? command : `[${messages.commandPlaceholder}]`) + dots];
}

/** The whole grammar: every option spelled out, and a line for each way through the subcommands. */
export function fullUsage(node: CommandNode): Terms[] {
  const leading = parentTerms(node);
  return fullLines(node).map((line) => [...leading, ...line].filter(Boolean));
}

function fullLines(node: CommandNode): Terms[] {
  const { entries, required, repeat, default: fallback } = node.model.subcommands;
  const own = [node.name, ...ownTerms(node)].filter(Boolean);
  const branches = entries
    .filter(({ summary }) => !summary.hidden)
    .flatMap((entry) => branchLines(node, entry));
  if (!branches.length) return [own];

  const filled = branches.filter((line) => line.length);
  // The links of a chain share a line, as do commands that are nothing but a name.
  if (repeat || filled.every((line) => line.length === 1)) {
    const nameless = namelessChild(node);
    const needsWords = (line: Terms) => line.some((term) => !term.startsWith("["));
    const isNeeded = required || (nameless !== undefined && fullLines(nameless).every(needsWords));
    const links = filled.map((line) => line.join(" "));
    return [[...own, alternatives(links, isNeeded, repeat)]];
  }
  return [
    ...(required || fallback ? [] : [own]),
    ...joinTwins(node, branches).map((line) => [...own, ...line]),
  ];
}

/** Commands that differ only in name share a line. */
function joinTwins({ model }: CommandNode, lines: readonly Terms[]): Terms[] {
  const byTail = new Map<string | Terms, { names: string[]; tail: Terms }>();
  for (const line of lines) {
    const [name = "", ...tail] = line;
    const key = model.subcommands.byName.has(name) ? tail.join(" ") : line;
    byTail.set(key, { names: [...(byTail.get(key)?.names ?? []), name], tail });
  }
  return Array.from(byTail.values(), ({ names, tail }) =>
    [alternatives(names, true), ...tail].filter(Boolean),
  );
}

function branchLines(parent: CommandNode, entry: CommandEntry): Terms[] {
  const type = classOfEntry(entry);
  // A command that is not loaded, or that contains itself, is only named.
  const isOpaque = !type || lineOf(parent).some(({ model }) => model.shape.type === type);
  return isOpaque ? [[entry.summary.name, "..."]] : fullLines(childNode(parent, entry));
}

/** What stands before a command's name: the commands above it, each with its own terms. */
const parentTerms = (node: CommandNode, keep?: (member: Member) => boolean): Terms =>
  lineOf(node)
    .slice(0, -1)
    .flatMap((parent) => [parent.name, ...ownTerms(parent, keep)]);

/** A command's own options and arguments, in the order of their declaration. */
function ownTerms({ model }: CommandNode, keep?: (member: Member) => boolean): Terms {
  // Arguments go last in the short form, and wherever a passthrough would take the options after them.
  const isLast = (member: Member) =>
    (keep !== undefined || model.passthroughAfter < Infinity) &&
    parametersIn(member).some(({ kind }) => kind === "argument");
  const members = model.shape.members.toSorted((a, b) => Number(isLast(a)) - Number(isLast(b)));
  return inLineOrder(members).flatMap((member) => termsOf(member, keep));
}
