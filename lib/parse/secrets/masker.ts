/** The one way out for text about a parse. It masks known secrets, and whatever follows a secret's name. */
import type { Origin } from "../../common/issue";
import { vocabularyOf } from "../../model/secrets";
import type { Parse } from "../state";
import { withMasks } from "./masking";

export interface Masker {
  /** A sentence, safe to show. With its origin, what is hidden in that word or line is hidden here too. */
  readonly message: (text: string, origin?: Origin) => string;
  /** The word at an index of argv, safe to show. */
  readonly wordAt: (index: number) => string;
  /** A line of a file, safe to show, unless it is unknown or gave a secret. */
  readonly lineAt: (path: string, line: number) => string | undefined;
}

/** Make it once the parse is over, when every secret is known. */
export function maskerOf(parse: Parse): Masker {
  const { words, frames, root, diagnostics } = parse;
  const unmasked: Masker = {
    message: (text) => text,
    wordAt: (index) => words.argv[index] ?? "",
    lineAt: (path, line) => diagnostics?.lines.get(path)?.(line),
  };
  const fields = frames.flatMap(({ node }) => node.model.fields);
  const vocabulary = vocabularyOf(root.node.model.shape.type, fields);
  return vocabulary.mayHaveSecrets || diagnostics?.concealed.length
    ? withMasks(unmasked, parse, vocabulary)
    : unmasked;
}
