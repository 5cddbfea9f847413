import type { Container, Data, Node, Table } from "../document";
import type { Splice } from "./splice";

/** A format's way of editing its files. Each method gives the splices for one change. */
export interface Editor {
  readonly punctuation: Punctuation;
  readonly hasNull: boolean;
  replace(source: Source, node: Node, data: Data): Splice[];
  add(source: Source, container: Container, additions: readonly Addition[]): Splice[];
  remove(source: Source, container: Container, children: ReadonlySet<Node>): Splice[];
  /** Splices to the edited text, for a format in which an edit can change the meaning of what it did not touch. */
  readonly mend?: (revision: Revision) => Splice[];
}

/** A file before and after one round of edits. */
export interface Revision {
  readonly before: { readonly text: string; readonly root: Table };
  readonly after: Revision["before"];
  /** Where ascending offsets into the old text are in the new one. `undefined` for one that was overwritten. */
  readonly move: (offsets: readonly number[]) => (number | undefined)[];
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
