import { fs, paths } from "../../common/builtins";
import { quote } from "../../common/escape";
import { resolvePath } from "../../common/files/resolve-path";
import { LIMITS } from "../../common/issue";
import type { PluginContext, Word } from "../../plugin";
import { secrecyOf } from "../../seam/index";
import { errorOf, realPath } from "../files/locations";
import { isStream, issueOf, readTextFile, STDIN, type TextFile } from "../files/text-file";
import { checkMemory } from "../limits";
import { refuseFile, wordingOf } from "../messages";
import { BYTES_TO_HOLD, bytesToParse, expandedSize } from "./size";
import { eachWord, isReference } from "./words";

/** A word that names a file, with the files that led to it. */
interface Reference extends Word {
  readonly within?: Inclusion;
}

interface Inclusion {
  /** With links resolved. */
  readonly identity: string;
  readonly path: string;
  readonly depth: number;
  readonly outer: Inclusion | undefined;
}

/** What one parse has read. A file that is named many times is read once. */
interface Expansion {
  readonly files: Map<string, { readonly identity: string; readonly words: readonly Word[] } | "failed">;
  readonly sizes: Map<string, number>;
  count: number;
  /** What parsing the words will take, and how much of that the heap is known to have room for. */
  bytes: number;
  allowed: number;
  isStopped: boolean;
}

const expansions = new WeakMap<PluginContext, Expansion>();

export function expandWord(word: Word, context: PluginContext): readonly Word[] | undefined {
  if (!isReference(word.text)) return undefined;
  if (word.text.startsWith("@@")) return [{ text: word.text.slice(1), origin: word.origin, final: true }];
  const expansion = expansions.get(context) ?? {
    files: new Map(),
    sizes: new Map(),
    count: 0,
    bytes: 0,
    allowed: 0,
    isStopped: false,
  };
  expansions.set(context, expansion);
  return expansion.isStopped ? [] : expand(word, expansion, context);
}

function expand(
  { text, origin, within }: Reference,
  expansion: Expansion,
  context: PluginContext,
): readonly Word[] {
  const shown = text.slice(1);
  const path = resolvePath(
    within && !isStream(within.path) ? paths().dirname(within.path) : context.cwd,
    shown,
  );
  let known = expansion.files.get(path);
  if (known === "failed") return [];
  let file: TextFile | undefined;
  try {
    if (!known) {
      file = open(path, shown);
      known = { identity: realPath(path), words: wordsOf(file, context) };
      expansion.files.set(path, known);
    }
    const inclusion = { identity: known.identity, path, depth: (within?.depth ?? 0) + 1, outer: within };
    expansion.count += known.words.length;
    for (const word of known.words) expansion.bytes += bytesToParse(word.text);
    check(inclusion, shown, expansion);
    return known.words.map((word): Reference =>
      isReference(word.text) ? { ...word, within: inclusion } : word,
    );
  } catch (error) {
    const issue = issueOf(error, wordingOf(context.messages), file, origin);
    context.report(issue);
    expansion.files.set(path, "failed");
    expansion.isStopped = issue.code === "limit";
    return [];
  }
}

function open(path: string, shown: string): TextFile {
  const code = errorOf(() => fs().statSync(path));
  if (path !== STDIN && (code === "ENOENT" || code === "ENOTDIR"))
    refuseFile((messages) => messages.withHint(messages.notFound(quote(shown)), messages.escapeAtSign));
  return readTextFile(path, shown);
}

function wordsOf(file: TextFile, context: PluginContext): Word[] {
  let isRead = false;
  // The core hides the lines on which it finds a secret. In a file that it never sees, any line may hold one.
  context.showLines(file.path, (line) => {
    const { start, end } = file.spanOf(line);
    const text = file.source.slice(start, end);
    const isSafe = (isRead && !/\s#/.test(text)) || !secrecyOf(context.command).mayHaveSecrets;
    return isSafe ? text : isRead ? text.replace(/\s#.*/s, "") : undefined;
  });
  // Once without keeping anything, so that too many words are refused before they fill the memory.
  let bytes = 0;
  eachWord(file.source, (text) => (bytes += BYTES_TO_HOLD + bytesToParse(text)));
  checkMemory(file.source, bytes);
  const words: Word[] = [];
  eachWord(file.source, (text, offset, isQuoted) => {
    const origin = file.originAt(offset);
    words.push(isQuoted && isReference(text) ? { text, origin, final: true } : { text, origin });
  });
  isRead = true;
  return words;
}

// Past this many words, nested files are measured ahead, so that an explosion is refused before it is built.
const LOOK_AHEAD_FROM = 20_000;

function check(inclusion: Inclusion, shown: string, expansion: Expansion): void {
  const { count, sizes } = expansion;
  let outermost = inclusion;
  while (outermost.outer) {
    outermost = outermost.outer;
    if (outermost.identity === inclusion.identity)
      refuseFile((messages) => messages.includesItself(quote(shown)));
  }
  if (inclusion.depth > LIMITS.nesting)
    refuseFile((messages) => messages.tooDeep(LIMITS.nesting), undefined, "limit");
  const ahead = inclusion.outer && count > LOOK_AHEAD_FROM ? expandedSize(outermost.path, sizes) : 0;
  // References count too, or files that name only empty files could multiply without end.
  if (Math.max(count, ahead) > LIMITS.words)
    refuseFile((messages) => messages.tooManyWords(LIMITS.words), undefined, "limit");
  // Files add up. Asking is slow, so each answer covers a little more than is needed.
  if (expansion.bytes > expansion.allowed) checkMemory("", (expansion.allowed = 1.05 * expansion.bytes));
}
