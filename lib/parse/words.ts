/** The words still to be read. A word's position is its argv index, until a plugin expands one. */
import type { Origin } from "../common/issue";
import type { Word } from "../plugin";

export interface Words {
  readonly argv: readonly string[];
  /** The position of the next word. */
  next: number;
  /** After an expansion: the words read, and those to come, last first, so that inserting is cheap. */
  expanded: { readonly read: Word[]; readonly waiting: Word[]; replaced: number } | undefined;
}

export const newWords = (argv: readonly string[]): Words => ({ argv, next: 0, expanded: undefined });

export function peek(words: Words): string | undefined {
  return words.expanded ? words.expanded.waiting.at(-1)?.text : words.argv[words.next];
}

/** Moves past the next word, and returns its position. */
export function advance(words: Words): number {
  words.expanded?.read.push(words.expanded.waiting.pop() as Word);
  return words.next++;
}

export function textAt(words: Words, position: number): string {
  return (words.expanded ? words.expanded.read[position]?.text : words.argv[position]) ?? "";
}

export const textsAt = (words: Words, positions: readonly number[]): string[] =>
  positions.map((position) => textAt(words, position));

export function originAt(words: Words, position: number): Origin {
  return words.expanded?.read[position]?.origin ?? { kind: "argv", index: position };
}

export function nextWord(words: Words): Word {
  return words.expanded?.waiting.at(-1) ?? argvWord(words.argv[words.next] ?? "", words.next);
}

export function replaceNext(words: Words, replacement: readonly Word[]): void {
  if (!words.expanded) {
    const all = words.argv.map(argvWord);
    words.expanded = { waiting: all.splice(words.next).reverse(), read: all, replaced: 0 };
  }
  words.expanded.replaced++;
  const { waiting } = words.expanded;
  waiting.pop();
  for (const word of replacement.toReversed()) waiting.push(word);
}

/** Replacements count too, since a word may be replaced for ever without the line growing. */
export function countWords({ argv, expanded }: Words): number {
  return expanded ? Math.max(expanded.read.length + expanded.waiting.length, expanded.replaced) : argv.length;
}

const argvWord = (text: string, index: number): Word => ({ text, origin: { kind: "argv", index } });
