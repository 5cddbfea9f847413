/** What can stand at the cursor, before any shell's quoting. */

export interface Candidate {
  readonly kind: "command" | "option" | "value";
  /** The start of the word that is not part of the value: the `--mode=` of `--mode=fast`. */
  readonly lead: string;
  /** The rest of the word, and what a list shows. */
  readonly text: string;
  readonly description?: string | undefined;
  /** Whether the word goes on, so that no space may follow. */
  readonly isPartial?: boolean;
}

/** A path may follow `lead`. */
export interface Paths {
  readonly kind: "files" | "folders";
  readonly lead: string;
}

/** A `complete` function threw. */
export interface Failure {
  readonly kind: "failure";
  readonly message: string;
}

export type Offer = Candidate | Paths | Failure;

export const isCandidate = (offer: Offer): offer is Candidate => "text" in offer;

export const isPaths = (offer: Offer): offer is Paths => offer.kind === "files" || offer.kind === "folders";

export const wordOf = ({ lead, text }: Candidate): string => lead + text;
