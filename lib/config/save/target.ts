/** The file to be saved, and its place among the files that the program reads. */
import { fs } from "../../common/builtins";
import { quote } from "../../common/escape";
import type { Table } from "../document";
import { formatOf } from "../files/formats";
import { isPresent, realPath } from "../files/locations";
import { readTextFile, textFile, type TextFile } from "../files/text-file";
import { syntaxOf, type ConfigFormat } from "../format";
import type { Key } from "../keys";
import { faultOf, refuseFile } from "../messages";
import type { Residence } from "./home";
import { NO_SNAPSHOT, type Snapshot } from "./snapshot";

export interface Standing {
  /** The paths under which a parse reads the file. None, if it is only a copy. */
  readonly aliases: readonly string[];
  readonly isUntouched: Snapshot;
  /** What the files that rank below it hold now. */
  readonly weaker: readonly Table[];
}

export function standingOf(
  path: string,
  home: Omit<Residence, "top"> | undefined,
  keys: readonly Key[],
): Standing {
  const real = realPath(path);
  const files = home?.files() ?? [];
  const aliases = files.filter((known) => realPath(known) === real);
  if (!home || !aliases.length) return { aliases, isUntouched: NO_SNAPSHOT, weaker: [] };
  const below = files.slice(
    0,
    files.findLastIndex((known) => aliases.includes(known)),
  );
  return {
    aliases,
    isUntouched: (isPresent(path) ? home.saved.get(real) : undefined) ?? home.parsed,
    weaker: below
      .filter((known) => !aliases.includes(known) && isPresent(known))
      .flatMap((known) => contentsOf(known, home.formats, keys)),
  };
}

function contentsOf(path: string, formats: readonly ConfigFormat[], keys: readonly Key[]): Table[] {
  try {
    const file = open(path);
    return [syntaxOf(formatOf(path, file.text, formats)).read(file.source, keys)];
  } catch (error) {
    // Another file's fault must not stop this save. The next parse reports it.
    faultOf(error);
    return [];
  }
}

export function open(path: string): TextFile {
  if (!isPresent(path)) return textFile(path, { text: "", encoding: { name: "utf-8", hasMark: false } });
  // A pipe would block the reading, and a device must not be replaced.
  if (fs().existsSync(path) && !fs().statSync(path).isFile())
    refuseFile((messages) => messages.notAFile(quote(path)));
  return readTextFile(path, path);
}
