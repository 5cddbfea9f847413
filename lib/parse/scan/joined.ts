/** Words that join several flags of a `joinable` group. No flag's name starts another's, so each has one reading. */
import { sigilOf } from "../../model/members";
import type { Binding, Spelled } from "../../model/names";
import type { CommandNode } from "../../model/tree";

/** `:vim:atom` or `:vimatom`: each flag after the first may drop its sigil. */
export function fullJoin({ names }: CommandNode, word: string): Spelled[] | undefined {
  for (const flags of names.joinable) {
    const found = split(flags, word, sigilOf(flags[0]?.name ?? ""), true);
    if (found) return found;
  }
  return undefined;
}

/** `--xA0B1` for `--xA0 --xB1`: the prefix that all the names share is written once. */
export function shortJoin({ names }: CommandNode, word: string): Spelled[] | undefined {
  for (const flags of names.joinable) {
    const found = split(flags, word, commonPrefix(flags), false);
    if (found) return found;
  }
  return undefined;
}

/** The ways to write one of `flags` after another in the same word. */
export const joinedForms = (flags: readonly Binding[], { name }: Binding): string[] => [
  ...new Set([name, name.slice(sigilOf(name).length), name.slice(commonPrefix(flags).length)]),
];

function commonPrefix(flags: readonly Binding[]): string {
  let prefix = flags[0]?.name ?? "";
  while (!flags.every(({ name }) => name.startsWith(prefix))) prefix = prefix.slice(0, -1);
  return prefix;
}

function split(
  flags: readonly Binding[],
  word: string,
  prefix: string,
  mayRepeatPrefix: boolean,
): Spelled[] | undefined {
  if (!word || !word.startsWith(prefix)) return undefined;
  const found: Spelled[] = [];
  for (let at = 0; at < word.length;) {
    if ((!at || mayRepeatPrefix) && word.startsWith(prefix, at)) at += prefix.length;
    const binding = flags.find(
      ({ name }) => name !== prefix && word.startsWith(name.slice(prefix.length), at),
    );
    if (!binding) return undefined;
    found.push({ binding, attached: undefined });
    at += binding.name.length - prefix.length;
  }
  return found;
}
