/** What `configFile` knew while parsing, kept for `saveConfig`. */
import type { Draft } from "../../parse/draft";
import { subcommandsIn } from "../../instance/inspect";
import { recall } from "../../parse/hydrate/provenance";
import type { Surroundings } from "../../parse/state";
import type { ConfigFormat } from "../format";
import { scopeOf } from "../scope";
import { snapshotOfParse, type Snapshot } from "./snapshot";

export interface Home extends Surroundings {
  readonly formats: readonly ConfigFormat[];
  /** The file to write when none is named. */
  readonly path: () => string | undefined;
  /** The files that a parse reads if they exist, weakest first. */
  readonly files: () => readonly string[];
}

export interface ParseRecord extends Home {
  /** Of the command whose keys are at the top of the file. */
  readonly top: Draft;
  readonly parsed: Snapshot;
  /** By the file's real path. */
  readonly saved: Map<string, Snapshot>;
}

// By draft, since an instance that the caller passed in takes the parsed one's place afterwards.
const homes = new WeakMap<Draft, ParseRecord>();

export function rememberHome(instance: object, home: Home): void {
  const parsed = snapshotOfParse(scopeOf(instance));
  const record: ParseRecord = { ...home, top: recall(instance) as Draft, parsed, saved: new Map() };
  const settle = (command: object) => {
    homes.set(recall(command) as Draft, record);
    subcommandsIn(command).forEach(settle);
  };
  settle(instance);
}

export function homeOf(instance: object): (Omit<ParseRecord, "top"> & { readonly top: object }) | undefined {
  const draft = recall(instance);
  const record = draft && homes.get(draft);
  return record && { ...record, top: record.top.instance as object };
}
