import type { Container, Data, Node } from "../document";
import type { Splice } from "./splice";

/** A format's way of editing its files. Each method gives the splices for one change. */
export interface Editor {
  readonly punctuation: Punctuation;
  readonly hasNull: boolean;
  replace(source: Source, node: Node, data: Data): Splice[];
  add(source: Source, container: Container, additions: readonly Addition[]): Splice[];
  remove(source: Source, container: Container, children: ReadonlySet<Node>): Splice[];
}

export interface Punctuation {
  /** Matches a text that starts with a comment. */
  readonly commentStart: RegExp;
  /** Where a key or item begins, if something of its own can stand before it, as an anchor does in YAML. */
  readonly startOf?: (text: string, offset: number) => number;
}

export interface Source {
  readonly text: string;
  /** Whether the file's encoding calls for escapes in place of other characters. */
  readonly isAsciiOnly: boolean;
}

/** An entry for a table or, with no key, an item for a list. */
export interface Addition {
  readonly key?: string;
  readonly value: Data;
}
