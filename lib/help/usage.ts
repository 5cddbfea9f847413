/** Usage lines, as lists of terms that a line may break between. */
import type { Messages } from "../common/messages";
import { isListed, parametersIn } from "../model/members";
import type { CommandEntry, Field, Group, Member, Parameter, Shape } from "../model/model";
import { classOfEntry } from "../model/subcommands";
import { argumentSynopsis, optionSynopsis } from "../model/synopsis";
import { childNode, lineOf, namelessChild, withDefaults, type CommandNode } from "../model/tree";

type Terms = string[];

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
  const leading = lineOf(node)
    .slice(0, -1)
    .flatMap((parent) => [parent.name, ...ownTerms(parent, isRequired)]);
  const hasOptions = owners.some(({ names }) =>
    [...names.exact.values()].some(
      ({ target }) =>
        typeof target === "object" &&
        isListed(target) &&
        !target.field.required &&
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
  const leading = lineOf(node)
    .slice(0, -1)
    .flatMap((parent) => [parent.name, ...ownTerms(parent)]);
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

/** A command's own options and arguments, in the order of their declaration. */
function ownTerms({ model }: CommandNode, keep?: (member: Member) => boolean): Terms {
  // Words after a passthrough's start are its own, so options are shown before the arguments.
  const isLast = (member: Member) =>
    (keep !== undefined || model.passthroughAfter < Infinity) &&
    parametersIn(member).some(({ kind }) => kind === "argument");
  const members = model.shape.members.toSorted((a, b) => Number(isLast(a)) - Number(isLast(b)));
  return members.flatMap((member) => termsOf(member, keep));
}

function isRequired(member: Member): boolean {
  if (member.kind === "field") return member.required;
  const { optional, rule } = member.settings;
  const hasRequired =
    member.shapes.length > 1 || member.shapes.some((shape) => shape.members.some(isRequired));
  return !optional && (rule ? rule !== "atMostOne" : hasRequired);
}

const isStructural = (member: Member): boolean =>
  member.kind === "group"
    ? hasStructure(member)
    : member.required || member.parameters[0].kind === "argument";

/** Whether a group says more than that its options exist. */
const hasStructure = ({ settings, shapes }: Group): boolean =>
  settings.rule !== undefined ||
  settings.repeat === true ||
  shapes.length > 1 ||
  (settings.optional === true && shapes.some((shape) => shape.members.some(isRequired)));

const isInStructure = (group: Group | undefined): boolean =>
  group !== undefined && (hasStructure(group) || isInStructure(group.owner.group));

function termsOf(member: Member, keep?: (member: Member) => boolean): Terms {
  if (member.kind === "group" && !hasStructure(member)) {
    return member.shapes.flatMap((shape) => shape.members.flatMap((inner) => termsOf(inner, keep)));
  }
  if (keep && !keep(member)) return [];
  return member.kind === "field" ? fieldTerms(member) : groupTerms(member);
}

function fieldTerms(field: Field): Terms {
  const listed = field.parameters.filter(isListed);
  const [first] = listed;
  if (!first) return [];
  if (first.kind === "argument") return [argumentSynopsis(first)];
  const repeats = listed.some(
    ({ action, variadic, settings }) =>
      !settings.once && (action === "count" || (field.accumulates && !variadic)),
  );
  return [alternatives(listed.map(spelling), field.required, repeats)];
}

function groupTerms(group: Group): Terms {
  const { shapes, settings } = group;
  const { rule, repeat } = settings;
  const sequence = (shape: Shape) => shape.members.flatMap((member) => termsOf(member)).join(" ");
  // As one choice among others, a lone option needs no brackets of its own.
  const choice = (member: Member): Terms => {
    if (member.kind === "field")
      return member.parameters
        .filter(isListed)
        .map((one) => (one.kind === "option" ? spelling(one) : one.label));
    return member.shapes.map(sequence);
  };
  const choices = shapes.flatMap((shape) =>
    rule || (shapes.length > 1 && shape.members.length === 1)
      ? shape.members.flatMap(choice)
      : sequence(shape),
  );
  const listed = choices.filter(Boolean);
  return listed.length ? [alternatives(listed, isRequired(group), repeat || rule === "atLeastOne")] : [];
}

/** An option under its shortest name. */
const spelling = (option: Parameter): string =>
  optionSynopsis(
    option,
    option.names.reduce((best, name) => (name.length < best.length ? name : best)),
  );

function alternatives(choices: readonly string[], required: boolean, repeats = false): string {
  const text = choices.join(choices.some((choice) => choice.includes(" ")) ? " | " : "|");
  const needsParentheses = choices.length > 1 || (repeats && text.includes(" "));
  return (required ? (needsParentheses ? `(${text})` : text) : `[${text}]`) + (repeats ? "..." : "");
}
