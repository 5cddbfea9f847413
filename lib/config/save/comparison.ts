import type { Assignment } from "../../parse/draft";
import type { Entry, Node, Pair } from "../document";
import type { Scope } from "../scope";
import type { Edit } from "./plan";
import { writtenNodeOf } from "./value-edits";

/** A section of the instance, and the parts of the file that stand for it. */
export interface Comparison {
  readonly scope: Scope;
  readonly nodes: readonly Node[];
  readonly names: readonly string[];
  /** Whether the section exists only if one of its keys is written, as an optional group does. */
  readonly mustShow?: boolean;
  /** The same section in the files that rank below this one. */
  readonly weaker: readonly Node[];
  /**
   * What this file gave the elements of a repeated group. Set within an element that may stand where another
   * stood, and so must take its own keys along and not get that one's.
   */
  readonly movable?: ReadonlySet<Assignment> | undefined;
}

/** Edits to what the file has, and the keys that it lacks, for whoever knows where those can go. */
export interface Changes {
  readonly edits: Edit[];
  readonly missing: Pair[];
}

export const NONE: Changes = { edits: [], missing: [] };

/** The entries of one key, in the file and in those that rank below it. */
export interface Found {
  readonly entries: readonly Entry[];
  readonly weaker: readonly Entry[];
}

export const removalOf = (name: string, entries: readonly Entry[]): Changes => ({
  edits: entries.map((entry) => ({ kind: "remove", name, node: writtenNodeOf(entry) })),
  missing: [],
});
