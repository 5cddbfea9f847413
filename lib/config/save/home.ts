/** What `configFile` knew while parsing, kept for `saveConfig`. */
import type { EnvVariable } from "../../plugin";
import { sourcesOf, type Sources, type Surroundings } from "../../seam/index";
import type { ConfigFormat } from "../format";
import { scopeOf } from "../scope";
import { snapshotOfParse, type Snapshot } from "./snapshot";

export interface Home extends Surroundings {
  readonly formats: readonly ConfigFormat[];
  /** The file to write when none is named. */
  readonly path: () => string | undefined;
  /** The files that a parse reads if they exist, weakest first. */
  readonly files: () => readonly string[];
  /** The variables that references in files have read. */
  readonly variables: () => readonly EnvVariable[];
}

export interface ParseRecord extends Home {
  /** Of the command whose keys are at the top of the file. */
  readonly top: Sources;
  readonly parsed: Snapshot;
  /** By the file's real path. */
  readonly saved: Map<string, Snapshot>;
}

// By their sources, since an instance that the caller passed in takes the parsed one's place afterwards.
const homes = new WeakMap<Sources, ParseRecord>();

export function rememberHome(instance: object, home: Home): void {
  const parsed = snapshotOfParse(scopeOf(instance));
  const top = sourcesOf(instance) as Sources;
  const record: ParseRecord = { ...home, top, parsed, saved: new Map() };
  const settle = (command: Sources) => {
    homes.set(command, record);
    command.subcommands().forEach(settle);
  };
  settle(top);
}

export function homeOf(instance: object): (Omit<ParseRecord, "top"> & { readonly top: object }) | undefined {
  const sources = sourcesOf(instance);
  const record = sources && homes.get(sources);
  return record && { ...record, top: record.top.instance as object };
}
