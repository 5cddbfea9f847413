/** Lists paths for the shells that cannot be asked to list them after any start of a word. */
import { fs, paths } from "../common/builtins";
import { resolvePath } from "../common/files/resolve-path";
import type { PluginContext } from "../index";
import { isPaths, type Candidate, type Offer, type Paths } from "./offer";

/** How a shell treats the paths that it completes itself. */
export interface PathRules {
  /** Whether it will expand a leading `~`. */
  readonly expandsTilde: boolean;
  /** Which of a folder's names the typed start of one may stand for. */
  readonly matching: (names: readonly string[], start: string) => string[];
}

/** Replaces each call for paths by the paths. */
export function withPathsListed(
  offers: readonly Offer[],
  word: string,
  rules: PathRules,
  context: PluginContext,
): Offer[] {
  return offers.flatMap<Offer>((offer) => (isPaths(offer) ? listPaths(offer, word, rules, context) : offer));
}

function listPaths(
  { kind, lead }: Paths,
  word: string,
  { expandsTilde, matching }: PathRules,
  { env, cwd }: PluginContext,
): Candidate[] {
  const typed = word.slice(lead.length).replace(/^~$/, "~/");
  const start = typed.slice(typed.lastIndexOf("/") + 1);
  const typedFolder = typed.slice(0, typed.length - start.length);
  const withHome = typedFolder.replace(/^~(?=\/)/, (tilde) => env.HOME ?? tilde);
  const expanded = withHome.replace(
    /\$(?:(\w+)|\{(\w+)\})/g,
    (whole, name?: string, braced?: string) => env[name ?? braced ?? ""] ?? whole,
  );
  // Quotes are gone by now, so a folder that really has a `$` in its name is known only by being there.
  const literal = resolvePath(cwd, withHome);
  const folder = fs().existsSync(literal) ? literal : resolvePath(cwd, expanded);
  // The program would get the `~` of `--out=~/x` as it stands, so that one is spelled out.
  const before = lead + (expandsTilde && !lead ? typedFolder : withHome);

  const entries = [...entriesOf(folder), ...(start === ".." ? [{ name: "..", isFolder: true }] : [])]
    .filter(({ name }) => start.startsWith(".") || !name.startsWith("."))
    .filter(({ isFolder }) => isFolder || kind === "files");
  const matches = new Set(
    matching(
      entries.map(({ name }) => name),
      start,
    ),
  );
  return entries
    .filter(({ name }) => matches.has(name))
    .map(({ name, isFolder }) => ({
      kind: "value",
      lead: !word && name.startsWith("-") ? "./" : before,
      text: isFolder ? `${name}/` : name,
      isPartial: isFolder,
    }));
}

function entriesOf(folder: string): { name: string; isFolder: boolean }[] {
  return unlessUnreadable([], () => fs().readdirSync(folder, { withFileTypes: true })).map((entry) => ({
    name: entry.name,
    isFolder: entry.isSymbolicLink()
      ? unlessUnreadable(false, () => fs().statSync(paths().join(folder, entry.name)).isDirectory())
      : entry.isDirectory(),
  }));
}

function unlessUnreadable<T>(fallback: T, read: () => T): T {
  try {
    return read();
  } catch {
    return fallback;
  }
}
