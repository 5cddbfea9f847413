/** What `configFile` knew while parsing, kept for `saveConfig`. */
import type { Draft } from "../../parse/draft";
import { subcommandsIn } from "../../parse/inspect";
import { recall } from "../../parse/record";
import type { Surroundings } from "../../parse/state";
import type { ConfigFormat } from "../format";

export interface Home extends Surroundings {
  readonly formats: readonly ConfigFormat[];
  /** The file to write when none is named. */
  readonly path: () => string | undefined;
}

interface Residence extends Home {
  /** Of the command whose keys are at the top of the file. */
  readonly top: Draft;
}

// By draft, since an instance that the caller passed in takes the parsed one's place afterwards.
const homes = new WeakMap<Draft, Residence>();

export function rememberHome(instance: object, home: Home): void {
  const residence = { ...home, top: recall(instance) as Draft };
  const settle = (command: object) => {
    homes.set(recall(command) as Draft, residence);
    subcommandsIn(command).forEach(settle);
  };
  settle(instance);
}

export function homeOf(instance: object): (Home & { readonly top: object }) | undefined {
  const draft = recall(instance);
  const residence = draft && homes.get(draft);
  return residence && { ...residence, top: residence.top.instance as object };
}
