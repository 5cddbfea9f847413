/** The ways to write an option at the cursor. */
import { sharesName } from "../../model/grammar/relations";
import { attach, endsInSeparator } from "../../model/members";
import type { Parameter } from "../../model/model";
import type { Binding } from "../../model/names";
import type { CommandNode } from "../../model/tree";
import { joinedForms, shortJoin } from "../../parse/scan/joined";
import { recognise } from "../../parse/scan/recognise";
import { isExcluded } from "./exclusions";
import { BLANK, nodesAround, takerOf, tryWords, type Line } from "./trial";

/** A word that the parser would accept as an option. */
export interface OptionWord {
  readonly text: string;
  /** Whether a value must follow within the same word: `if=`, `--speed=`, `-Xmx`. */
  readonly isPartial: boolean;
}

export function optionWords(line: Line, binding: Binding, typed: string): OptionWord[] {
  const { name, target, depth } = binding;
  if (line.parse.mode === "topic") return [];
  if (typeof target === "string") {
    const isOwn = name.startsWith(typed) && depth === namedCommand(line).depth && !line.parse.request;
    return isOwn && tryWords(line, name).request === target ? [{ text: name, isPartial: false }] : [];
  }
  const [innermost = line.parse.root.node] = nodesAround(line);
  return spellingsOf(innermost, binding, typed)
    .filter((word) => word.startsWith(typed) && isAccepted(line, word, target))
    .flatMap((word) => formsOf(word, target));
}

/** The last command that a word named, where a default command is entered without one. */
export const namedCommand = ({ parse }: Line): CommandNode =>
  (parse.frames.findLast(({ position }) => position >= 0) ?? parse.root).node;

/** A name, and the other ways to write it that the typed word has begun: `/name`, or joined to other flags. */
function spellingsOf(node: CommandNode, binding: Binding, typed: string): string[] {
  const { name } = binding;
  if (node.slashOptions && typed.startsWith("/")) return [name.replace(/^--?/, "/")];
  const flags = node.names.joinable.find((joinable) => joinable.includes(binding));
  for (let end = typed.length - 1; flags && end > 0; end--) {
    const head = typed.slice(0, end);
    const joined = (recognise(node, head) ?? shortJoin(node, head))?.map((spelled) => spelled.binding);
    if (!joined?.every((flag) => flag !== binding && flags.includes(flag))) continue;
    return [name, ...joinedForms(flags, binding).map((form) => head + form)];
  }
  return [name];
}

function isAccepted(line: Line, word: string, option: Parameter): boolean {
  const tried = tryWords(line, option.action === "value" ? attach(word, BLANK) : word);
  const taker = takerOf(line, tried);
  if (!taker?.parameter) return false;
  const isMeant =
    taker.parameter === option ||
    (!!taker.frame.node.model.grammar && sharesName(option, taker.parameter, taker.name));
  return isMeant && !isExcluded(tried, taker);
}

function formsOf(word: string, { action, valueFrom, bare }: Parameter): OptionWord[] {
  const whole = { text: word, isPartial: false };
  if (action !== "value") return [whole];
  if (endsInSeparator(word)) return [{ text: word, isPartial: true }];
  if (valueFrom !== "attached") return [whole];
  const separator = word.startsWith("--") ? "=" : word.startsWith("/") ? ":" : "";
  const open = { text: word + separator, isPartial: true };
  return !bare ? [open] : separator ? [whole, open] : [whole];
}
