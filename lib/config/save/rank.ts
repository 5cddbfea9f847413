/** The file to be saved, and its place among the files that the program reads. */
import { fs } from "../../common/builtins";
import type { Table } from "../document";
import { formatOf } from "../files/formats";
import { isPresent, realPath } from "../files/locations";
import { readTextFile } from "../files/text-file";
import { syntaxOf, type ConfigFormat } from "../format";
import type { Key } from "../keys";
import { faultOf } from "../messages";
import { orUndefined } from "../../common/or-undefined";
import type { ParseRecord } from "./home";
import { NO_SNAPSHOT, type Snapshot } from "./snapshot";

export interface FileRank {
  /** The paths under which a parse reads the file. None, if it is only a copy. */
  readonly aliases: readonly string[];
  /** The settings as they were when the file last agreed with them. */
  readonly snapshot: Snapshot;
  /** What the files that rank below it hold now. */
  readonly weaker: readonly Table[];
}

export function rankOf(
  path: string,
  home: Omit<ParseRecord, "top"> | undefined,
  keys: readonly Key[],
): FileRank {
  const real = realPath(path);
  const files = home?.files() ?? [];
  const aliases = files.filter((known) => realPath(known) === real);
  if (!home || !aliases.length) return { aliases, snapshot: NO_SNAPSHOT, weaker: [] };
  const below = files.slice(
    0,
    files.findLastIndex((known) => aliases.includes(known)),
  );
  return {
    aliases,
    snapshot: (isPresent(path) ? home.saved.get(real) : undefined) ?? home.parsed,
    weaker: below
      .filter((known) => !aliases.includes(known) && isFile(known))
      .flatMap((known) => contentsOf(known, home.formats, keys)),
  };
}

/** A pipe has been read already, and would block. */
const isFile = (path: string): boolean => !!orUndefined(() => fs().statSync(path).isFile());

function contentsOf(path: string, formats: readonly ConfigFormat[], keys: readonly Key[]): Table[] {
  try {
    const file = readTextFile(path, path);
    return [syntaxOf(formatOf(path, file.text, formats)).read(file.source, keys)];
  } catch (error) {
    // Another file's fault must not stop this save. The next parse reports it.
    faultOf(error);
    return [];
  }
}
