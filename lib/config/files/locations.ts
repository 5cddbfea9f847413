/** Where config files are, and which format each has. */
import { fs, paths } from "../../common/builtins";
import { quote } from "../../common/escape";
import type { Surroundings } from "../../parse/state";
import { homeFolder, startsAtHome } from "../../values/paths";
import type { ConfigFormat } from "../format";
import { refuseFile } from "../messages";
import { json } from "../syntax/json";

type Place = Pick<Surroundings, "env" | "cwd">;

/** An absolute path. `~/` is the home folder; `undefined` if there is none. */
export function locate(path: string, place: Place): string | undefined {
  if (!startsAtHome(path)) return paths().resolve(place.cwd, path);
  const home = homeFolder(place.env);
  return home && paths().resolve(place.cwd, home, path.slice(2));
}

/** Whether there is something to read. What cannot be looked at counts, so that reading it says why not. */
export function isPresent(path: string): boolean {
  try {
    return fs().statSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch (error) {
    return (error as { code?: string }).code !== "ENOTDIR";
  }
}

/** One name for a file, whichever links lead to it. One that is not there yet goes by its folder's. */
export function realPath(path: string): string {
  try {
    return fs().realpathSync(path);
  } catch {
    const { dir, base } = paths().parse(path);
    return base ? paths().join(realPath(dir), base) : path;
  }
}

const withExtensions = (stem: string, formats: readonly ConfigFormat[]): string[] =>
  formats.flatMap(({ extensions }) => extensions.map((extension) => stem + extension));

/** The folder of a program's own files. The XDG specification has a relative `XDG_CONFIG_HOME` ignored. */
export function userFolder(name: string, place: Place): string | undefined {
  const base = [place.env.XDG_CONFIG_HOME, place.env.APPDATA].find(
    (path) => path && paths().isAbsolute(path),
  );
  return base ? paths().join(base, name) : locate(`~/.config/${name}`, place);
}

function rcFiles(name: string, folder: string, formats: readonly ConfigFormat[]): string[] {
  const stem = paths().join(folder, `.${name}rc`);
  return [stem, ...withExtensions(stem, formats)];
}

/** What `userFiles` and `projectFiles` look for, as a manual names it. Saved descriptions hold these texts. */
export const usualPlaces = (name: string): string[] => [
  `~/.${name}rc`,
  `~/.${name}rc.*`,
  `$XDG_CONFIG_HOME/${name}/config.*`,
  `./.${name}rc`,
  `./.${name}rc.*`,
  `./${name}.config.*`,
];

/** Where the user's files may be, weakest first. */
export function userFiles(name: string, formats: readonly ConfigFormat[], place: Place): string[] {
  const [home, folder] = [locate("~/", place), userFolder(name, place)];
  return [
    ...(home ? rcFiles(name, home, formats) : []),
    ...(folder ? withExtensions(paths().join(folder, "config"), formats) : []),
  ];
}

/** Where the project's files may be: the nearest folder that has any hides those above it. */
export function projectFiles(name: string, formats: readonly ConfigFormat[], place: Place): string[] {
  const files: string[] = [];
  for (const folder of projectFolders(paths().resolve(place.cwd))) {
    const here = [
      ...rcFiles(name, folder, formats),
      ...withExtensions(paths().join(folder, `${name}.config`), formats),
    ];
    files.unshift(...here);
    if (here.some(isPresent)) break;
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

/** By extension. A file with none, such as `.apprc` or a pipe, is JSON if it looks so, else the first format. */
export function formatOf(path: string, text: string, formats: readonly ConfigFormat[]): ConfigFormat {
  const name = paths().basename(path).toLowerCase();
  const format =
    formats.find(({ extensions }) =>
      extensions.some((extension) => name.endsWith(extension.toLowerCase())),
    ) ??
    (paths().extname(name)
      ? undefined
      : (formats.find(({ syntax }) => syntax === json.syntax && /^\s*(\{|\/[/*])/.test(text)) ?? formats[0]));
  const known = formats.flatMap(({ extensions }) => extensions);
  return format ?? refuseFile((messages) => messages.unknownFormat(quote(path), messages.choices(known)));
}
