import type { Issue } from "../../common/issue";
import type { Io } from "../../runtime/io";
import defer * as checking from "./issues";

export interface IssuesSettings extends Pick<Io, "cwd" | "env" | "messages"> {
  /** Also checks the subcommands that the instance holds, and those below them. */
  deep?: boolean;
}

/** What is wrong with the values that an instance holds now, by its types, its rules and its `validate`s. */
export function issuesOf(instance: object, settings: IssuesSettings = {}): Issue[] {
  return checking.issuesIn(instance, settings);
}
