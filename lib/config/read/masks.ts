/** Hides what only a file's structure shows to be a secret. What follows a secret's name is masked by the core. */
import type { Class } from "../../common/class";
import { MASK } from "../../common/escape";
import { secrecyOf } from "../../seam/index";
import { childrenOf, type Entry, type Node, type Span } from "../document";
import type { TextFile } from "../files/text-file";

export interface Masks {
  /** For the value of a secret. */
  readonly hide: (node: Node) => void;
  /** For a value that no field took, and that may have been meant for a secret. */
  readonly mayHide: (node: Node) => void;
  /** What may be shown of an unknown key, which may really be a secret or a further line of one. */
  readonly unknownKey: (entry: Entry) => string;
  /** A line of a file that parsed, up to the first value that is hidden. */
  readonly lineAt: (line: number) => string;
}

export function newMasks(file: TextFile, command: Class): Masks {
  const [hidden, unclaimed]: [Node[], Node[]] = [[], []];
  let spans: Span[] | undefined;
  let known: boolean | undefined;
  const isWary = () => (known ??= secrecyOf(command).mayHaveSecrets);
  return {
    unknownKey({ key, start, value }) {
      const isLoose =
        value.kind === "scalar" &&
        (value.type === "absent" || (value.type === "plain" && /^\W*$/.test(value.text)));
      if (!isWary() || (!isLoose && !key.includes(":"))) return key;
      const shown = key.slice(0, key.indexOf(":") + 1);
      hidden.push({ kind: "scalar", type: "plain", text: key, start: start + shown.length, end: value.end });
      return shown + MASK;
    },
    hide: (node) => void hidden.push(node),
    mayHide: (node) => void unclaimed.push(node),
    lineAt(line) {
      spans ??= scalarsIn([...hidden, ...(isWary() ? unclaimed : [])]);
      const { start, end } = file.spanOf(line);
      const from = spans.reduce(
        (first, span) => (span.end > start ? Math.min(first, span.start) : first),
        end,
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

const HEADER = /^\s*\[[\w\s.[\]-]*$/;
const KEY = /^[\s{,]*(?:- +)?["']?([\w.$-]+)["']?\s*[=:]\s*/;

/** A line of a file that did not parse. Nothing says what its text was meant for, except the key before it. */
export function maskUnparsed(file: TextFile, command: Class, line: number): string {
  const { start, end } = file.spanOf(line);
  const text = file.source.slice(start, end);
  const { mayHaveSecrets, kindOf } = secrecyOf(command);
  if (!mayHaveSecrets || HEADER.test(text) || !/\w/.test(text)) return text;
  const [label = "", key = ""] = KEY.exec(text) ?? [];
  const kind = kindOf(key.slice(key.lastIndexOf(".") + 1));
  const holdsMoreKeys = /\{|["']\s*[:=]|\w\s*=|\w:\s/.test(text.slice(label.length));
  if (kind === "open" && !holdsMoreKeys) return text;
  // What looks like a key may be a line of a long secret.
  return (kind ? label : "") + MASK;
}
