/** The one file that an action changes or shows. */
import { paths } from "../../common/builtins";
import { startsAtHome } from "../../common/files/resolve-path";
import { isPresent, locate } from "../files/locations";
import { projectFiles } from "../files/project";
import { namedFiles, userFile, type Search } from "../files/search";
import { isShared } from "../format";
import { fail, type Session } from "./session";

/** The options that choose a file. */
export class Choice {
  user = false;
  project = false;
  /** The files that were named, weakest first. */
  config: string[] = [];
}

export interface Target {
  readonly path: string;
  readonly isProject?: boolean;
}

/** The file that was named, else the project's if there is one, else the user's. It need not exist. */
export function targetOf(session: Session, choice: Choice, search: Search = session.search): Target {
  const { context, messages, option } = session;
  const typed = choice.config.map((text) => ({ text, origin: { kind: "default" } as const }));
  const named = option.length ? namedFiles(typed, option, context).at(-1) : undefined;
  if (named && !choice.user && !choice.project) return named;

  const { present, fresh } = inProject(search, session);
  const user = userPath(search, session);
  const project = choice.user ? undefined : (present ?? (choice.project || !user ? fresh : undefined));
  if (project) return { path: project, isProject: true };
  return user && !choice.project
    ? { path: user }
    : fail(session, choice.project ? messages.noProjectFile : messages.noUserFile);
}

/** As `targetOf`, but a file that other tools own gives way to a new one of the program's own, where it can have one. */
export function targetToCreate(session: Session, choice: Choice, search: Search): Target {
  const target = targetOf(session, choice, search);
  const isOthers = search.formats.some((format) => isShared(format) && format.shared.isAt(target.path));
  const { fresh } = inProject(search, session);
  return isOthers && target.isProject && fresh ? { ...target, path: fresh } : target;
}

/** One of `paths` that moves with the working directory is the project's, and any other the user's. */
const isRelative = (path: string): boolean => !startsAtHome(path) && !paths().isAbsolute(path);

function userPath(search: Search, { context }: Session): string | undefined {
  const listed = (search.paths ?? []).flatMap((path) =>
    isRelative(path) ? [] : (locate(path, context) ?? []),
  );
  return search.name ? userFile(search, context) : listed.at(-1);
}

/** The strongest of the project's files, and where a new one would hide none of the others. */
function inProject({ name, formats, paths: all = [] }: Search, { context }: Session) {
  const listed = all.filter(isRelative).flatMap((path) => locate(path, context) ?? []);
  const found = projectFiles(name, formats, context);
  const own = `${name}.config${formats[0]?.extensions[0]}`;
  // In the home folder, `~/.apprc` is found as a project's file too.
  const isUsers = (path: string) => !!name && path.startsWith(locate(`~/.${name}rc`, context) ?? "\0");
  return {
    present: [...found.paths, ...listed].findLast(
      (path) => !found.missing.includes(path) && !isUsers(path) && isPresent(path),
    ),
    fresh: name
      ? found.paths.find((path) => path.endsWith(own))
      : (listed.at(-1) ?? found.paths.findLast(isPresent)),
  };
}

/** The words that make the program read the files that were named. */
export const wordsFor = ({ option: [name = ""], context }: Session, { config }: Choice): string[] =>
  config.flatMap((path) => [name, path === "-" ? path : (locate(path, context) ?? path)]);
