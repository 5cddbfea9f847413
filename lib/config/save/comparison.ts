/** What the comparison of an instance with a file goes by. */
import type { EnvVariable } from "../../plugin";
import type { Field, Given } from "../../seam/index";
import type { FileContext } from "../diff/data";
import type { Entry, Node } from "../document";
import type { Scope } from "../scope";
import type { Selection } from "./selection";
import type { FileRank } from "./rank";

/** One save into one file. */
export interface Saving extends FileContext, FileRank {
  readonly selection: Selection;
  /** The variables that references have read, and the secrets among their values. */
  readonly variables: readonly EnvVariable[];
  readonly secrets: readonly string[];
  /** The fields in whose values it has written a secret so far. */
  readonly secretFields: Set<Field>;
}

/** A section of the instance, and the parts of the file that stand for it. */
export interface Comparison {
  readonly scope: Scope;
  readonly nodes: readonly Node[];
  readonly names: readonly string[];
  /** Whether the section exists only if one of its keys is written, as an optional group does. */
  readonly needsAKey?: boolean;
  /** The same section in the files that rank below this one. */
  readonly weaker: readonly Node[];
  /**
   * The values that this file gave the elements of a repeated group. It is set for an element that may now stand
   * in another's section: that section must then hold this element's values, `persist` or not, and no others.
   */
  readonly elementValues?: ReadonlySet<Given> | undefined;
}

/** The entries of one key, in the file and in those that rank below it. */
export interface KeyEntries {
  readonly entries: readonly Entry[];
  readonly weaker: readonly Entry[];
}
