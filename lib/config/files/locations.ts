/** Where config files are. */
import { fs, paths } from "../../common/builtins";
import { homeFolder, resolvePath, startsAtHome } from "../../common/files/resolve-path";
import type { Surroundings } from "../../seam/index";
import type { ConfigFormat } from "../format";

export type Place = Pick<Surroundings, "env" | "cwd">;

/** An absolute path. `~/` is the home folder; `undefined` if there is none. */
export function locate(path: string, place: Place): string | undefined {
  const home = homeFolder(place.env);
  return startsAtHome(path) && !home ? undefined : resolvePath(place.cwd, path, home);
}

/** The code of the error that an action on a file ends in, if any. */
export function errorOf(action: () => unknown): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    return (error as { code?: string }).code;
  }
}

export const isDenial = (code: string | undefined): boolean => code === "EACCES" || code === "EPERM";

export const isUnreadable = (path: string): boolean =>
  isDenial(errorOf(() => fs().closeSync(fs().openSync(path, "r"))));

/** Whether there is something to read. Nothing is, in a folder that cannot be entered. */
export function isPresent(path: string): boolean {
  try {
    return fs().statSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    // A link that cannot be followed counts, so that reading it says why not.
    return !errorOf(() => fs().lstatSync(path));
  }
}

/** One name for a file, whichever links lead to it. One that is not there yet goes by its folder's. */
export function realPath(path: string): string {
  try {
    // Only the native one also settles the case of a name, where the system ignores that.
    return fs().realpathSync.native(path);
  } catch {
    const { dir, base } = paths().parse(path);
    return base ? paths().join(realPath(dir), base) : path;
  }
}

export const withExtensions = (stem: string, formats: readonly ConfigFormat[]): string[] =>
  formats.flatMap(({ extensions }) => extensions.map((extension) => stem + extension));

/** The XDG specification has a relative path in its variables ignored. */
const absolute = (...folders: (string | undefined)[]): string[] =>
  folders.flatMap((folder) => (folder && paths().isAbsolute(folder) ? resolvePath("", folder) : []));

/** The folders for a user's files, weakest first. A new file goes into the last. */
export function userFolders(name: string, place: Place): string[] {
  const { XDG_CONFIG_HOME, APPDATA } = place.env;
  const [chosen] = absolute(XDG_CONFIG_HOME, process.platform === "win32" ? APPDATA : undefined);
  // Off Windows, `APPDATA` comes from WSL or Wine and hides nothing, but 1.0.0 saved files there.
  const bases = chosen ? [chosen] : absolute(APPDATA, locate("~/.config", place));
  return bases.map((base) => paths().join(base, name));
}

function filesIn(folder: string, formats: readonly ConfigFormat[]): string[] {
  const stem = paths().join(folder, "config");
  // A folder of that name is the program's own business.
  const isFolder = fs().existsSync(stem) && fs().statSync(stem).isDirectory();
  return [...(isFolder ? [] : [stem]), ...withExtensions(stem, formats)];
}

/** Where an administrator's files may be, weakest first. */
export function systemFiles(name: string, formats: readonly ConfigFormat[], { env }: Place): string[] {
  const folders = env.XDG_CONFIG_DIRS || (process.platform === "win32" ? "" : "/etc/xdg");
  return absolute(...folders.split(paths().delimiter))
    .reverse()
    .flatMap((base) => filesIn(paths().join(base, name), formats));
}

export function rcFiles(name: string, folder: string, formats: readonly ConfigFormat[]): string[] {
  const stem = paths().join(folder, `.${name}rc`);
  return [stem, ...withExtensions(stem, formats)];
}

/** Where the user's files may be, weakest first. */
export function userFiles(name: string, formats: readonly ConfigFormat[], place: Place): string[] {
  const home = locate("~/", place);
  return [
    ...(home ? rcFiles(name, home, formats) : []),
    ...userFolders(name, place).flatMap((folder) => filesIn(folder, formats)),
  ];
}
