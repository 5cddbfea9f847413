/** Keeps secrets out of the lines that reports show. */
import { MASK } from "../../common/escape";
import { childrenOf, type Entry, type Node, type Span } from "../document";
import type { TextFile } from "../files/text-file";
import { fold, type Key } from "../keys";
import { keysBelow } from "./sections";

export interface Masks {
  /** For the value of a secret. */
  readonly hide: (node: Node) => void;
  /** For a value that no field took, and that may have been meant for a secret. */
  readonly doubt: (node: Node) => void;
  /** What may be shown of an unknown key, which may really be a secret or a further line of one. */
  readonly unknownKey: (entry: Entry) => string;
  /** A line of a file that parsed, up to the first value that is hidden. */
  readonly lineAt: (line: number) => string;
}

export function newMasks(file: TextFile, keys: readonly Key[]): Masks {
  const [hidden, doubted]: [Node[], Node[]] = [[], []];
  let spans: Span[] | undefined;
  let known: Census | undefined;
  const census = () => (known ??= censusOf(keys));
  return {
    unknownKey({ key, start, value }) {
      const isLoose =
        value.kind === "scalar" &&
        (value.type === "absent" || (value.type === "plain" && /^=*$/.test(value.text)));
      // In `password abc=`, the sign belongs to the secret.
      const [label = "", name = ""] = /^(\S+)\s+/.exec(key) ?? [];
      const lacksSign = census().secret.has(fold(name));
      if (!census().mayHaveSecrets || (!isLoose && !lacksSign && !key.includes(":"))) return key;
      const shown = lacksSign ? label : key.slice(0, key.indexOf(":") + 1);
      hidden.push({ kind: "scalar", type: "plain", text: key, start: start + shown.length, end: value.end });
      return shown + MASK;
    },
    hide: (node) => void hidden.push(node),
    doubt: (node) => void doubted.push(node),
    lineAt(line) {
      spans ??= scalarsIn([...hidden, ...(census().mayHaveSecrets ? doubted : [])]);
      const { start, end } = file.spanOf(line);
      // A secret's key may also stand where it sets nothing, as in a comment.
      const label = [...file.source.slice(start, end).matchAll(LABEL)].find(
        ([, name = ""]) => census().secret.has(fold(name)) && !census().open.has(fold(name)),
      );
      const from = spans.reduce(
        (first, span) => (span.end > start ? Math.min(first, span.start) : first),
        label ? start + label.index + label[0].length : end,
      );
      // The rest goes too, since a comment beside a secret may hold the one before it.
      return from < end
        ? file.source.slice(start, Math.max(start, from)) + MASK
        : file.source.slice(start, end);
    },
  };
}

function scalarsIn(nodes: readonly Node[]): Span[] {
  // A set grows while it is walked, and takes what aliases share only once.
  const all = new Set(nodes);
  for (const node of all) for (const inner of node.anchor ? [node.anchor] : childrenOf(node)) all.add(inner);
  return [...all].filter((node) => node.kind === "scalar" && node.end > node.start);
}

const LABEL = /(?<![\w-])([\w-]+)["']?[ \t]*[=:][ \t]*/g;
const HEADER = /^\s*\[[\w\s.[\]-]*$/;
const KEY = /^[\s{,]*(?:- +)?["']?([\w.$-]+)["']?\s*[=:]\s*/;

/** A line of a file that did not parse. Nothing says what its text was meant for, except the key before it. */
export function maskUnparsed(file: TextFile, keys: readonly Key[], line: number): string {
  const { start, end } = file.spanOf(line);
  const text = file.source.slice(start, end);
  const { mayHaveSecrets, open, secret } = censusOf(keys);
  if (!mayHaveSecrets || HEADER.test(text) || !/\w/.test(text)) return text;
  const [label = "", key = ""] = KEY.exec(text) ?? [];
  const name = fold(key.slice(key.lastIndexOf(".") + 1));
  const holdsMoreKeys = /\{|["']\s*[:=]|\w\s*=|\w:\s/.test(text.slice(label.length));
  if (open.has(name) && !secret.has(name) && !holdsMoreKeys) return text;
  // What looks like a key may be a line of a long secret.
  return (open.has(name) || secret.has(name) ? label : "") + MASK;
}

interface Census {
  /** A lazy command that is not loaded may have any. */
  mayHaveSecrets: boolean;
  /** The folded keys of the fields, in any section, that are not secret, and of those that are. */
  readonly open: Set<string>;
  readonly secret: Set<string>;
}

function censusOf(top: readonly Key[]): Census {
  const census: Census = { mayHaveSecrets: false, open: new Set(), secret: new Set() };
  // A command may be among its own subcommands.
  const seen = new Set<unknown>();
  const visit = (key: Key): void => {
    if (key.kind === "field") {
      census.mayHaveSecrets ||= key.field.secret;
      for (const name of [key.name, ...key.aliases])
        census[key.field.secret ? "secret" : "open"].add(fold(name));
    } else if (key.kind === "group" || !seen.has(key.entry.source)) {
      if (key.kind === "command") seen.add(key.entry.source);
      const keys = keysBelow(key);
      census.mayHaveSecrets ||= !keys;
      keys?.forEach(visit);
    }
  };
  top.forEach(visit);
  return census;
}
