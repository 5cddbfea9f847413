import { fieldsIn } from "../../model/members";
import type { Member, Shape } from "../../model/model";
import type { Parse } from "../state";

/** Whether an issue already reported may be why it has no value: a misspelling, or words or a file left unread. */
export function isExcused({ diagnostics }: Parse, member: Member | Shape): boolean {
  if (!diagnostics) return false;
  return diagnostics.isIncomplete || fieldsIn(member).some((field) => diagnostics.excused.has(field));
}
