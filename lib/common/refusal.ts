import { messageOf } from "./errors";
import type { IssueCode } from "./issue";
import { english, type Messages } from "./messages";

export type Reason = (messages: Messages) => string;

/** Why a type refuses a text. The reason is worded later, by the catalogue of whoever parses. */
export interface Refusal {
  readonly reason: Reason;
  readonly code: IssueCode;
  /** The item of a list, tuple or map that is at fault. */
  readonly item?: { readonly index: number; readonly text: string | undefined };
}

export function throwRefusal(refusal: Refusal): never {
  throw Object.assign(new Error(refusal.reason(english)), { refusal });
}

export function refuse(reason: Reason, code: IssueCode = "invalid-value"): never {
  throwRefusal({ reason, code });
}

export function refuseExpecting(what: Reason): never {
  refuse((messages) => messages.expected(what(messages)));
}

/** Any error from a `parse` function is a refusal: that is how `t.custom` refuses. */
export function refusalOf(error: unknown): Refusal {
  const refusal = (error as { refusal?: Refusal } | null | undefined)?.refusal;
  return refusal ?? { reason: () => messageOf(error), code: "invalid-value" };
}
