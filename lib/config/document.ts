/** What every format reads a file into, and what saving hands it to write. */
import type { Reason } from "./messages";

/**
 * A value stays text until its field's type reads it, so `00070` and large integers lose nothing.
 * `plain`, `quoted`, `escaped` (`e"…"`) and `absent` (a key alone on its line) are INI's, which has no types.
 */
export type ScalarType = "string" | "number" | "boolean" | "null" | "plain" | "quoted" | "escaped" | "absent";

export type Data = (
  | { readonly kind: "scalar"; readonly type: ScalarType; readonly text: string }
  | { readonly kind: "list"; readonly items: readonly Data[] }
  | { readonly kind: "table"; readonly entries: readonly Pair[] }
) & {
  /** Whether it gets lines of its own, where the format has a choice. */
  readonly isSection?: boolean;
  /** The whole value as one text, for a format that has no other way to write it. */
  readonly flat?: () => string;
};

export type ScalarData = Extract<Data, { kind: "scalar" }>;

export interface Pair {
  readonly key: string;
  readonly value: Data;
}

/** Offsets into the file's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** In brackets, by indentation, under headers, or with no text of its own (an alias, or the `a` of `"a.b"`). */
export type Layout = "flow" | "block" | "section" | "implied";

interface Located extends Span {
  /** Whether an edit here would also change something else, as in a YAML anchor. */
  isFrozen?: boolean;
  /** For an alias, what it stands for. */
  readonly anchor?: Node;
  /** Where the `:` or `-` before a YAML value ends. */
  readonly lead?: number;
  /** Why it may not mean what its writer thought. It is given when the value's key is read. */
  warning?: Reason;
  /** For an INI list of several lines, and its items: whether a text reads as one item there without quotes. */
  readonly takesBare?: (text: string) => boolean;
}

export interface Scalar extends Located {
  readonly kind: "scalar";
  readonly type: ScalarType;
  readonly text: string;
}

export interface List extends Located {
  readonly kind: "list";
  readonly layout: Layout;
  readonly items: Node[];
  readonly place?: Place;
}

export interface Table extends Located {
  readonly kind: "table";
  readonly layout: Layout;
  /** In the order of the file. A key may repeat. */
  readonly entries: Entry[];
  readonly place?: Place;
}

export interface Entry {
  readonly key: string;
  /** Where the key starts. */
  readonly start: number;
  readonly value: Node;
  /** Whether a YAML merge key brought it here, so that the table's own keys override it. */
  readonly isInherited?: boolean;
  /** For `tls-cert` or `tls.cert`, matched as `cert`: the key in the file, and how many sections it stands for. */
  readonly written?: { readonly key: string; readonly sections: number };
}

export type Node = Scalar | List | Table;
export type Container = List | Table;

/** Where additions go in a table or list whose layout is `section`. */
export interface Place {
  /** The keys of its header. */
  readonly path: readonly string[];
  /** The run of lines that holds its keys, and the dotted prefix they have there. Unset if only implied by `[a.b]`. */
  body: { readonly stretch: Stretch; readonly prefix: readonly string[] } | undefined;
  /** The last run of lines that holds a part of it. */
  last: Stretch;
}

/** A header and the keys below it. */
export interface Stretch {
  end: number;
}

export const childrenOf = (node: Node): readonly Node[] =>
  node.kind === "scalar" ? [] : node.kind === "list" ? node.items : node.entries.map(({ value }) => value);

export const flatText = (data: Data): string => data.flat?.() ?? (data.kind === "scalar" ? data.text : "");

export const isNull = (data: Data): boolean => data.kind === "scalar" && data.type === "null";
