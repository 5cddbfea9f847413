/** Which options a word spells. Nothing here changes the state of a parse. */
import { endsInSeparator, isListed, passes, sigilOf } from "../../model/members";
import type { Parameter } from "../../model/model";
import type { Binding, Spelled } from "../../model/names";
import { lineOf, type CommandNode } from "../../model/tree";
import { isNumeric } from "../../values/numerals";
import { fullJoin } from "./joined";

const DASH = 45;

/** The options in a word, or nothing if it is not made of declared options from end to end. */
export function recognise(node: CommandNode, word: string): readonly Spelled[] | undefined {
  const { names } = node;
  const isDashed = word.charCodeAt(0) === DASH;
  if (!isDashed && names.areAllDashed && !node.slashOptions) return undefined;
  const exact = names.exact.get(word);
  if (exact)
    return (exact.alone ??= [
      { binding: exact, attached: takesValue(exact) && endsInSeparator(word) ? "" : undefined },
    ]);

  const equals = word.indexOf("=");
  const named = equals > 0 ? names.exact.get(word.slice(0, equals)) : undefined;
  if (named) return [{ binding: named, attached: word.slice(equals + 1) }];

  for (const binding of names.prefixes) {
    if (word.startsWith(binding.name)) return [{ binding, attached: word.slice(binding.name.length) }];
  }
  const flags = names.joinable.length ? fullJoin(node, word) : undefined;
  if (flags) return flags;
  if (!isDashed) return node.slashOptions ? slashOption(node, word) : undefined;
  if (word.charCodeAt(1) !== DASH) return word === "-" ? undefined : cluster(node, word);
  return node.abbreviations ? abbreviation(node, word) : undefined;
}

/** Whether a word that spells no option was meant as one. `-`, `-5` and `-5s` are plain words. */
export function looksLikeOption(node: CommandNode, word: string): boolean {
  if (word.charCodeAt(0) !== DASH || word === "-") return false;
  if (node.names.letters.has(word.charAt(1))) return true;
  // A command that collects unknown options may be passing `-3way` on to another program.
  return !isNumeric(word) && (!/^-\.?\d/.test(word) || isCollected(node, word));
}

const isCollected = (node: CommandNode, word: string): boolean =>
  lineOf(node).some((owner) => collectorOf(owner, word));

/** The command's `@Unmatched` field that would take the word. */
export const collectorOf = ({ model }: CommandNode, word: string): Parameter | undefined =>
  model.unmatched.find((collector) => passes(collector, word));

/** Whether a plain word has the form of one of the command's unusual names: `+y` beside `+x`, `fi=a` beside `if=`. */
export function resemblesOption({ names }: CommandNode, word: string): boolean {
  const formOf = (text: string) => sigilOf(text) || /^\w+([=:])/.exec(text)?.[1];
  const form = formOf(word);
  return form !== undefined && form !== "-" && [...names.exact.keys()].some((name) => formOf(name) === form);
}

export const takesValue = ({ target }: Binding): boolean =>
  typeof target === "object" && target.action === "value";

export function splitAtEquals(word: string): [name: string, attached: string | undefined] {
  const equals = word.indexOf("=");
  return equals > 0 ? [word.slice(0, equals), word.slice(equals + 1)] : [word, undefined];
}

function cluster({ names }: CommandNode, word: string): Spelled[] | undefined {
  const found: Spelled[] = [];
  for (let at = 1; at < word.length;) {
    const letter = word.slice(at, at + ((word.codePointAt(at) ?? 0) > 0xffff ? 2 : 1));
    const binding = names.letters.get(letter);
    if (!binding) return undefined;
    at += letter.length;
    const hasEquals = word[at] === "=";
    const takesRest = at < word.length && (hasEquals || takesValue(binding));
    found.push({ binding, attached: takesRest ? word.slice(hasEquals ? at + 1 : at) : undefined });
    if (takesRest) break;
  }
  return found;
}

function slashOption({ names }: CommandNode, word: string): Spelled[] | undefined {
  const [, name, attached] = /^\/([^:=]+)(?:[:=](.*))?$/s.exec(word) ?? [];
  const binding = name && (names.exact.get(`--${name}`) ?? names.exact.get(`-${name}`));
  return binding ? [{ binding, attached }] : undefined;
}

function abbreviation(node: CommandNode, word: string): Spelled[] | undefined {
  const [prefix, attached] = splitAtEquals(word);
  const [binding, other] = abbreviatedBy(node, prefix);
  return binding && !other ? [{ binding, attached }] : undefined;
}

/** The different options whose long names start with `prefix`. */
export function abbreviatedBy({ names }: CommandNode, prefix: string): Binding[] {
  const found: Binding[] = [];
  for (const binding of prefix.length > 2 ? names.exact.values() : []) {
    const { name, target, negated } = binding;
    const isNew = !found.some((other) => other.target === target && other.negated === negated);
    if (name.startsWith(prefix) && isNew && (typeof target === "string" || isListed(target)))
      found.push(binding);
  }
  return found;
}
