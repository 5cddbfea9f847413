/** The files that one parse reads, in their order. */
import { paths } from "../../common/builtins";
import { upperSnakeCase } from "../../common/casing";
import type { Origin } from "../../common/issue";
import type { PluginContext, Word } from "../../plugin";
import type { ConfigFormat } from "../format";
import { isPresent, locate, systemFiles, userFiles, userFolders, type Place } from "./locations";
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
}

/** The files to look for, weakest first, and each once. */
export function searchPaths({ name, paths = [], formats }: Search, place: Place): ProjectFiles {
  const project = projectFiles(name, formats, place);
  const usual = name ? [...systemFiles(name, formats, place), ...userFiles(name, formats, place)] : [];
  const listed = paths.flatMap((path) => locate(path, place) ?? []);
  const all = [...new Set([...usual, ...project.paths]), ...listed];
  return {
    paths: all.filter((path, index) => all.lastIndexOf(path) === index),
    distrusted: project.distrusted.filter((path) => !all.includes(path)),
    unused: project.unused,
  };
}

/** The files that were `typed` after the option or, failing that, its variable. Weakest first, and each once. */
export function namedFiles(
  typed: readonly Word[],
  optionNames: readonly string[],
  context: PluginContext,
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
  return [sourceAt(value, origin, origin.kind === "file" ? paths().dirname(origin.path) : undefined)];
}

/** Where `saveConfig` writes when nothing names a file. */
export function userFile({ name, paths: listed, formats }: Search, place: Place): string | undefined {
  const last = listed?.at(-1);
  if (!name) return last ? locate(last, place) : sharedFile(formats, place);
  const folder = userFolders(name, place).at(-1);
  return (
    userFiles(name, formats, place).findLast(isPresent) ??
    (folder && paths().join(folder, `config${formats[0]?.extensions[0]}`))
  );
}

/** The strongest that has the program's section, else the strongest that exists. */
function sharedFile(formats: readonly ConfigFormat[], place: Place): string | undefined {
  const { paths, unused } = projectFiles(undefined, formats, place);
  return paths.findLast((path) => !unused.includes(path)) ?? paths.findLast(isPresent);
}
