import type { Node, Pair } from "../document";
import type { Scope } from "../scope";
import type { Edit } from "./plan";

/** A section of the instance, and the parts of the file that stand for it. */
export interface Comparison {
  readonly scope: Scope;
  readonly nodes: readonly Node[];
  readonly names: readonly string[];
  /** Whether the section exists only if one of its keys is written, as an optional group does. */
  readonly mustShow?: boolean;
  /** Whether it is part of an element that may stand where another stood, and must not get that one's keys. */
  readonly mayHaveMoved?: boolean;
}

/** Edits to what the file has, and the keys that it lacks, for whoever knows where those can go. */
export interface Changes {
  readonly edits: Edit[];
  readonly missing: Pair[];
}

export const NONE: Changes = { edits: [], missing: [] };
