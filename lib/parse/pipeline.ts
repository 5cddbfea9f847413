/** A parse from start to end. It stays synchronous unless a stage has something to wait for. */
import type { Waiting } from "../common/awaitable";
import { check } from "./check/check";
import { commit, hydrate } from "./hydrate/hydrate";
import { applyEnv, applyPluginLayers } from "./layers/layers";
import { activateRootPlugins, finish, intercept } from "./plugins";
import { inheritOptions } from "./resolve/inherit";
import { resolve } from "./resolve/resolve";
import { scan } from "./scan/scan";
import { hasIssues, type Parse } from "./state";

type Stage = (parse: Parse) => Waiting;

/** Even a stage with nothing to do would pay for its closures. */
const ifPlugins =
  (stage: Stage): Stage =>
  (parse) =>
    parse.plugins.length ? stage(parse) : undefined;

const STAGES: readonly Stage[] = [
  activateRootPlugins,
  ifPlugins(intercept),
  scan,
  resolve,
  inheritOptions,
  applyEnv,
  ifPlugins(applyPluginLayers),
  check,
  hydrate,
  ifPlugins(finish),
  commit,
];

// The stages before this one go on after an issue, so that all mistakes are found at once.
const FIRST_CLEAN_STAGE = STAGES.indexOf(hydrate);

export function runStages(parse: Parse, from = 0): Waiting {
  for (let index = from; index < STAGES.length; index++) {
    if (parse.request || parse.exit || (index >= FIRST_CLEAN_STAGE && hasIssues(parse))) break;
    const waiting = (STAGES[index] as Stage)(parse);
    if (waiting) return waiting.then(() => runStages(parse, index + 1));
  }
  return undefined;
}
