/** What `configFile` knew while parsing, kept for `saveConfig`. */
import type { EnvVariable, PluginContext } from "../../plugin";
import { fieldsIn, sourcesOf, type Sources, type Surroundings } from "../../seam/index";
import type { ConfigFormat } from "../format";
import { isPersisted } from "../keys";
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
const homes = new WeakMap<Sources, Omit<ParseRecord, "messages"> & { readonly context: PluginContext }>();

const withSubcommands = (command: Sources): Sources[] => [
  command,
  ...command.subcommands().flatMap(withSubcommands),
];

export function rememberHome(instance: object, context: PluginContext, home: Omit<Home, "messages">): void {
  const top = sourcesOf(instance) as Sources;
  const commands = withSubcommands(top);
  const canSave = commands.some(({ shape }) => fieldsIn(shape).some(isPersisted));
  const parsed = canSave ? snapshotOfParse(scopeOf(instance)) : new Map();
  const record = { ...home, context, top, parsed, saved: new Map<string, Snapshot>() };
  for (const command of commands) homes.set(command, record);
}

export function homeOf(instance: object): (Omit<ParseRecord, "top"> & { readonly top: object }) | undefined {
  const sources = sourcesOf(instance);
  const record = sources && homes.get(sources);
  // The sentences are loaded only now, since most programs never save.
  return record && { ...record, top: record.top.instance as object, messages: record.context.messages };
}
