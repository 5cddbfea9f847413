/** The config files of the project that the working directory is in. */
import { fs, paths } from "../../common/builtins";
import { isShared, type ConfigFormat } from "../format";
import { isPresent, rcFiles, withExtensions, type Place } from "./locations";

export interface ProjectFiles {
  /** Where they may be, weakest first. The nearest folder that has any hides those above it. */
  readonly paths: string[];
  /** Those above the working directory that are passed over, since another user could have put them there. */
  readonly distrusted: string[];
  /** Those of `paths` that are not there, and the shared files that have no section for the program. */
  readonly missing: string[];
}

export function projectFiles(
  name: string | undefined,
  formats: readonly ConfigFormat[],
  place: Place,
): ProjectFiles {
  const files: ProjectFiles = { paths: [], distrusted: [], missing: [] };
  const shared = formats.filter(isShared).map((format) => format.shared);
  const folders = name || shared.length ? projectFolders(paths().resolve(place.cwd)) : [];
  const root = folders.at(-1) as string;
  for (const folder of folders) {
    const here = shared.map(({ file }) => paths().join(folder, file));
    if (name)
      here.push(
        ...rcFiles(name, folder, formats),
        ...withExtensions(paths().join(folder, `${name}.config`), formats),
      );
    const present = here.filter((path, index) => (shared[index]?.isUsed(path) ?? true) && isPresent(path));
    files.missing.push(...here.filter((path) => !present.includes(path)));
    const isTrusted = (file: string) =>
      folder === folders[0] || [file, root, paths().join(root, ".git")].every((path) => isOwned(path, place));
    const distrusted = present.filter((file) => !isTrusted(file));
    files.distrusted.push(...distrusted);
    files.paths.unshift(...here.filter((file) => !distrusted.includes(file)));
    if (present.length > distrusted.length) break;
  }
  return files;
}

/** Up to the root of a Git repository, and no further: a folder above may be anyone's. */
function projectFolders(cwd: string): string[] {
  const folders: string[] = [];
  for (let folder = cwd; folder !== folders.at(-1); folder = paths().dirname(folder)) {
    folders.push(folder);
    if (fs().existsSync(paths().join(folder, ".git"))) return folders;
  }
  return [cwd];
}

/** By the user, by root, or by the user who ran `sudo`. Windows has no such numbers, and gives 0 for all. */
function isOwned(path: string, { env }: Place): boolean {
  const user = process.geteuid?.() ?? 0;
  const owner = fs().lstatSync(path, { throwIfNoEntry: false })?.uid;
  return owner === user || owner === 0 || (user === 0 && String(owner) === env.SUDO_UID);
}
