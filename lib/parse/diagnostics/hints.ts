/** Guesses at what a word was meant to be. Errors and warnings share them. */
import { INVISIBLE, quote } from "../../common/escape";
import { suggest } from "../../common/suggest";
import { attach, isListed } from "../../model/members";
import type { Binding } from "../../model/names";
import { lineOf, withDefaults, type CommandNode } from "../../model/tree";
import { itemType } from "../../values/items";
import { recognise, splitAtEquals } from "../scan/recognise";
import type { Occurrence, Parse } from "../state";

// Past this many issues nobody reads the suggestions, and finding them is the slow part.
export const MOST_SUGGESTIONS = 100;

/**
 * A pattern for the hyphen, and for what editors, web pages and input methods may have put in its place in `text`.
 * ASCII is spared the Unicode property, which is slow to compile.
 */
export const dashIn = (text: string): string =>
  /[^ -~]/.test(text) ? "[\\p{Dash}\\xad\\u02d7\\u2043\\u2500\\u2796\\u30fc]" : "-";

export const withHint = (
  { surroundings }: Parse,
  problem: string,
  hint: string | false | undefined,
): string => (hint ? surroundings.messages.withHint(problem, hint) : problem);

export const didYouMean = ({ surroundings }: Parse, meant: string | undefined): string | undefined =>
  meant && surroundings.messages.didYouMean([quote(meant)]);

/** The commands whose subcommands a word can name here: the innermost, and those above it that take a chain. */
export const commandsInReach = (node: CommandNode): CommandNode[] =>
  lineOf(node).filter((owner) => owner === node || owner.model.subcommands.repeat);

export function nearestOption(node: CommandNode, name: string): Binding | undefined {
  const offered = withDefaults(node)
    .flatMap(({ names }) => [...names.exact.values()])
    .filter(
      ({ target, negated }) =>
        (typeof target === "string" || isListed(target)) && (!negated || /^-+no/.test(name)),
    );
  const nearest = suggest(
    name,
    offered.map((binding) => binding.name),
  );
  return offered.find((binding) => binding.name === nearest);
}

/** The option that a pasted word would spell, but for its look-alike dashes, curly quotes and invisible characters. */
export function optionBehind(node: CommandNode, word: string): Binding | undefined {
  if (!/[^ -~]|^ /.test(word)) return undefined;
  const normal = word.normalize("NFKC");
  const plain = normal
    .replace(new RegExp(dashIn(normal), "gu"), "-")
    .replace(new RegExp(`${INVISIBLE}|[‘’“”]`, "gu"), "")
    .trim();
  const [, body] = /^-+([^\s-]\S*)$/.exec(plain) ?? [];
  if (!body) return undefined;
  // One long dash may stand for one hyphen or for two.
  const spelled = (text: string) => withDefaults(node).flatMap((owner) => recognise(owner, text) ?? [])[0];
  return (
    spelled(`--${body}`)?.binding ??
    nearestOption(node, splitAtEquals(body)[0]) ??
    spelled(`-${body}`)?.binding
  );
}

/** For `--port 81` or `serve --open` in one word, as a container's list of arguments invites. */
export function splitHint({ frame, surroundings }: Parse, word: string): string | undefined {
  const [, first] = /^\s*([^\s=]+)\s+\S/.exec(word) ?? [];
  const isKnown = (node: CommandNode) =>
    first &&
    (recognise(node, first) ?? optionBehind(node, first) ?? node.model.subcommands.byName.get(first));
  return first && withDefaults(frame.node).some(isKnown)
    ? surroundings.messages.separateWords(quote(first))
    : undefined;
}

/** `--clear=false` for `--clear false`: how to give `word` to the option before it, which took no value. */
export function attachedForm(
  { parameter, name, text, negated }: Occurrence,
  word: string,
): string | undefined {
  if (!parameter || text !== undefined || negated || parameter.action === "constant") return undefined;
  const { type, secret } = parameter.field;
  const { kind, constraints } = type.kind === "list" ? itemType(type) : type;
  const pattern = kind === "boolean" ? /^(true|false|yes|no|on|off|[01])$/i : /^\d+$/;
  const isValue = (kind === "boolean" || parameter.action === "count") && pattern.test(word);
  // Any two letters are close to many others: `go` is no slip for `no`.
  const choices = constraints.choices?.filter(
    (choice) => word.length > 2 || choice.toLowerCase().startsWith(word.toLowerCase()),
  );
  const value = isValue ? word : secret ? undefined : suggest(word, choices ?? []);
  return value && attach(name, value);
}
