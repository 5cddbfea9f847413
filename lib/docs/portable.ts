import { paths } from "../common/builtins";
import { literalPattern } from "./literal-pattern";

/** A default's text, with the working directory as `.` and the home folder as `~`: both differ by machine. */
export function portable(text: string): string {
  const folders: [string, string][] = [
    [orRoot(() => process.cwd()), "."],
    [orRoot(() => process.getBuiltinModule("node:os").homedir()), "~"],
  ];
  return folders
    .filter(([folder]) => paths().dirname(folder) !== folder)
    .sort(([a], [b]) => b.length - a.length)
    .reduce((result, [folder, sign]) => result.replace(atStartOfPath(folder), sign), text);
}

/** The working directory may have been deleted, and a user may have no home. The root is never replaced. */
function orRoot(folder: () => string): string {
  try {
    return folder();
  } catch {
    return "/";
  }
}

function atStartOfPath(folder: string): RegExp {
  return new RegExp(`(?<=^|[\\s'",:;=]|file://)${literalPattern(folder)}(?=$|[\\s'",:;/\\\\])`, "g");
}
