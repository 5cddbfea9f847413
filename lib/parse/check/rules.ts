/** The checks that only some declarations ask for. */
export { reportIfNeeded } from "./conditions";
export { settleClasses, settleDeclaredConflicts, settleMembers } from "./conflicts";
export { checkValue, warnDeprecated } from "./values";
