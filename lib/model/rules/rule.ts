import type { CommandModel } from "../model";

/** One small function, which returns the fix for what it finds, or nothing. */
export type Rule<Subject> = (subject: Subject, model: CommandModel) => string | false | undefined;
