/** The option names that can stand at the cursor. */
import { attach, endsInSeparator, isListed, sigilOf } from "../model/members";
import type { Parameter } from "../model/model";
import type { Binding, Request } from "../model/names";
import type { CommandNode } from "../model/tree";
import { recognise } from "../parse/scan/recognise";
import { isExcluded } from "./exclusions";
import { BLANK, nodesAround, takerOf, tryWords, type Line } from "./line";
import type { Candidate } from "./offer";

export function optionCandidates(line: Line, typed: string): Candidate[] {
  if (line.parse.mode === "topic") return [];
  const nodes = nodesAround(line);
  const bindings = new Set(nodes.flatMap(({ names }) => [...names.exact.values()]));
  const [innermost = line.parse.root.node] = nodes;
  return [...bindings].flatMap((binding) => {
    const { name, target } = binding;
    if (typeof target === "string")
      return name.startsWith(typed) ? builtInCandidate(line, binding, target) : [];
    if (!isWorthOffering(binding, target, typed)) return [];
    return spellingsOf(innermost, binding, typed)
      .filter((word) => word.startsWith(typed) && isAccepted(line, word, target))
      .flatMap((word) => formsOf(word, target));
  });
}

function builtInCandidate(line: Line, { name, depth }: Binding, request: Request): Candidate[] {
  const { helpOption, versionOption } = line.context.messages;
  const node = nodesAround(line).find((around) => around.depth === depth);
  const named = line.parse.frames.findLast(({ position }) => position >= 0)?.node ?? line.parse.root.node;
  // As in help: `-?` goes unmentioned, and `--version` is shown where the version is declared.
  const isShown = name !== "-?" && (request === "help" || named.version !== named.parent?.version);
  if (node !== named || !isShown || line.parse.request || tryWords(line, name).request !== request) return [];
  return [
    { kind: "option", lead: "", text: name, description: request === "help" ? helpOption : versionOption },
  ];
}

/** Negations would double the list, so they wait for `--no`, unless the flag is on by default. */
function isWorthOffering({ name, negated }: Binding, option: Parameter, typed: string): boolean {
  if (!isListed(option) || option.settings.deprecated) return false;
  if (!negated || option.field.defaultValue === true) return true;
  return typed.startsWith("--no") && !name.startsWith("--no-no-");
}

/** A name, and the other ways to write it that the typed word has begun: `/name`, or joined to other flags. */
function spellingsOf(node: CommandNode, binding: Binding, typed: string): string[] {
  const { name } = binding;
  if (node.slashOptions && typed.startsWith("/")) return [name.replace(/^--?/, "/")];
  const flags = node.names.joinable.find((joinable) => joinable.includes(binding));
  for (let end = flags ? typed.length - 1 : 0; end > 0; end--) {
    const head = typed.slice(0, end);
    const joined = recognise(node, head)?.map((spelled) => spelled.binding);
    if (!joined?.every((flag) => flag !== binding && flags?.includes(flag))) continue;
    return [name, head + name, head + name.slice(sigilOf(name).length)];
  }
  return [name];
}

function isAccepted(line: Line, word: string, option: Parameter): boolean {
  const tried = tryWords(line, option.action === "value" ? attach(word, BLANK) : word);
  const taker = takerOf(line, tried);
  return taker?.parameter === option && !isExcluded(tried, taker);
}

/** A name whose value must be attached leaves the word open: `if=`, `--speed=`, `-Xmx`. */
function formsOf(word: string, { action, valueFrom, bare, settings }: Parameter): Candidate[] {
  const whole: Candidate = { kind: "option", lead: "", text: word, description: settings.description };
  if (action !== "value") return [whole];
  if (endsInSeparator(word)) return [{ ...whole, isPartial: true }];
  if (valueFrom !== "attached") return [whole];
  const separator = word.startsWith("--") ? "=" : word.startsWith("/") ? ":" : "";
  const open = { ...whole, text: word + separator, isPartial: true };
  return !bare ? [open] : separator ? [whole, open] : [whole];
}
