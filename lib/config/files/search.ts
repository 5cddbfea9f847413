/** The files that one parse reads, in their order. */
import { paths } from "../../common/builtins";
import { upperSnakeCase } from "../../common/casing";
import type { Origin } from "../../common/issue";
import type { PluginContext, Word } from "../../plugin";
import type { ConfigFormat } from "../format";
import {
  isPresent,
  locate,
  systemFiles,
  userFiles,
  userFolders,
  withExtensions,
  type Place,
} from "./locations";
import { projectFiles, type ProjectFiles } from "./project";
import { STDIN } from "./text-file";

export interface Search {
  readonly name?: string;
  readonly paths?: readonly string[];
  readonly formats: readonly ConfigFormat[];
}

/** A file to read. */
export interface Source {
  readonly path: string;
  /** What messages call it. */
  readonly shown: string;
  /** What to blame if it cannot be read. */
  readonly origin: Origin;
  /** Whether it was only found, and the user did not ask for it. */
  readonly isOptional?: boolean;
  /** Whether it may be meant for something else, so that a failure to parse it is only a warning. */
  readonly isTentative?: boolean;
}

interface Places extends ProjectFiles {
  /** The places that a program may use for files of its own, or that its user cannot mend. */
  readonly tentative: readonly string[];
}

/** The files to look for, weakest first, and each once. */
export function searchPaths({ name, paths: given = [], formats }: Search, place: Place): Places {
  const project = projectFiles(name, formats, place);
  const system = name ? systemFiles(name, formats, place) : [];
  const user = name ? userFiles(name, formats, place) : [];
  const listed = given.flatMap((path) => locate(path, place) ?? []);
  const all = [...new Set([...system, ...user, ...project.paths]), ...listed];
  return {
    paths: all.filter((path, index) => all.lastIndexOf(path) === index),
    distrusted: project.distrusted.filter((path) => !all.includes(path)),
    missing: project.missing,
    tentative: [...system, ...user].filter(
      (path) => !listed.includes(path) && (!user.includes(path) || paths().basename(path) === "config"),
    ),
  };
}

/** The files that were `typed` after the option or, failing that, its variable. Weakest first, and each once. */
export function namedFiles(
  typed: readonly Word[],
  optionNames: readonly string[],
  context: PluginContext,
  formats: readonly ConfigFormat[] = [],
): Source[] {
  const sourceAt = (shown: string, origin: Origin, cwd = context.cwd): Source => {
    const path = shown === "-" ? STDIN : (locate(shown, { env: context.env, cwd }) ?? shown);
    return { path, shown, origin };
  };
  if (typed.length) {
    // The option's type has refused what is no path.
    const all = typed.flatMap(({ text, origin }) => (/^[^\0]+$/.test(text) ? sourceAt(text, origin) : []));
    return all.filter(({ path }, index) => all.findLastIndex((other) => other.path === path) === index);
  }
  const long = optionNames.find((name) => name.startsWith("--")) ?? "config";
  const name = context.variableFor(upperSnakeCase(long));
  const variable = name ? context.variable(name) : undefined;
  if (variable?.issue) context.report(variable.issue);
  if (!variable?.value || variable.issue) return [];
  const { value, origin } = variable;
  const cwd = origin.kind === "file" ? paths().dirname(origin.path) : undefined;
  // A program may read the variable itself, as in `APP_CONFIG=production`.
  const isTentative = value !== "-" && !withExtensions("", formats).some((end) => value.endsWith(end));
  return [{ ...sourceAt(value, origin, cwd), isTentative }];
}

/** Where `saveConfig` writes when nothing names a file. */
export function userFile(
  { name, paths: listed, formats }: Search,
  place: Place,
  ignored: readonly string[] = [],
): string | undefined {
  const last = listed?.at(-1);
  if (!name) return last ? locate(last, place) : sharedFile(formats, place);
  const folder = userFolders(name, place).at(-1);
  return (
    userFiles(name, formats, place).findLast((path) => !ignored.includes(path) && isPresent(path)) ??
    (folder && paths().join(folder, `config${formats[0]?.extensions[0]}`))
  );
}

/** The strongest that has the program's section, else the strongest that exists. */
function sharedFile(formats: readonly ConfigFormat[], place: Place): string | undefined {
  const { paths, missing } = projectFiles(undefined, formats, place);
  return paths.findLast((path) => !missing.includes(path)) ?? paths.findLast(isPresent);
}
